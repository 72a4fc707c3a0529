"""Writes the tables in packages/formats/src/crs from PROJ's database: `pip install pyproj`, then run this from the root.

The files' headers give their layout. It takes a few minutes, and needs no grids and no network.
"""

import re
import sqlite3
import unicodedata
import warnings
from pathlib import Path

import numpy as np
import pyproj
from pyproj.transformer import TransformerGroup

warnings.simplefilter("ignore")
pyproj.network.set_network_enabled(False)
DATABASE = sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")
FOLDER = Path("packages/formats/src/crs")
ARC_SECOND = np.pi / 180 / 3600
WGS84 = pyproj.CRS(4326).ellipsoid


def write(name, layout, tables):
    version = dict(DATABASE.execute("SELECT * FROM metadata"))
    text = (
        f"// Written by scripts/crs-tables.py from the database of PROJ {version['PROJ.VERSION']} (MIT). It holds the EPSG\n"
        f"// Dataset {version['EPSG.VERSION']}, © IOGP (https://epsg.org/terms-of-use.html), and Esri's codes (Apache-2.0).\n"
        + "".join(f"// {line}\n" for line in layout)
    )
    for constant, rows in tables.items():
        body = "\n".join(rows)
        assert not re.search(r"[`\\]|\$\{", body)
        text += f"\nexport const {constant}: string = `\n{body}\n`;\n"
    (FOLDER / name).write_text(text)


def systems(*kinds):
    for authority in ("EPSG", "ESRI"):
        infos = pyproj.database.query_crs_info(authority, kinds, allow_deprecated=True)
        for code in sorted({int(info.code) for info in infos if info.code.isdigit()}):
            yield authority, code, pyproj.CRS.from_authority(authority, code)


def wkt_of(crs):
    try:
        wkt = crs.to_wkt("WKT1_GDAL", output_axis_rule=True)
    except pyproj.exceptions.CRSError:
        wkt = None
    is_on_sphere = crs.coordinate_operation and crs.coordinate_operation.method_name == "Orthographic (Spherical)"
    if wkt and "custom_proj4" not in wkt and not is_on_sphere:
        return wkt
    plain = {key: value for key, value in crs.to_json_dict().items() if key not in ("scope", "area", "bbox", "usages", "remarks")}
    return pyproj.CRS.from_json_dict(plain).to_wkt("WKT2_2015")


def write_systems():
    pieces, rows = {}, []

    def piece(text):
        return str(pieces.setdefault(text, len(pieces)))

    for authority, code, crs in systems("GEOGRAPHIC_2D_CRS", "GEOGRAPHIC_3D_CRS", "PROJECTED_CRS", "COMPOUND_CRS"):
        flat = crs.sub_crs_list[0] if crs.is_compound else crs.to_2d()
        if not flat.is_geographic and not flat.is_projected:
            continue
        key = f"{'' if authority == 'EPSG' else 'E'}{code}"
        own = flat.to_json_dict().get("id")
        if own and (own["authority"], own["code"]) != (authority, code):
            rows.append(f"{key}|{'' if own['authority'] == 'EPSG' else 'E'}{own['code']}")
            continue
        wkt = re.sub(r',(AUTHORITY|ID)\["\w+","?\d+"?\]\]$', "]", wkt_of(flat))
        keyword, name, rest = re.fullmatch(r'(\w+)\["((?:[^"]|"")*)",(.*)\]', wkt, re.S).groups()
        base, rest = re.fullmatch(r"(.*?)((?:,PROJECTION\[|,CONVERSION\[).*)?", rest, re.S).groups("")
        value = r'(PARAMETER\["[^"]*",)([-+.\deE]+)'
        values = " ".join(number for _, number in re.findall(value, rest))
        template = re.sub(value, r"\1%", rest)
        assert "|" not in wkt and "%" not in rest
        rows.append("|".join([key, name, piece(f'{keyword}["%",{base}'), piece(template), values]))
    write("systems.generated.ts", [
        "A system is `code|name|head|tail|values`, or `code|code of its horizontal part`. Esri's codes start with E.",
        "Its WKT is two PIECES, by their numbers from 0, with the name and then the values in place of each %.",
    ], {"PIECES": pieces, "SYSTEMS": rows})


def plain_name(name):
    """As `plainName` in wkt-tree.ts."""
    text = re.sub(r"^(d|gcs)_", "", unicodedata.normalize("NFKD", name).lower())
    return re.sub(r"[^a-z\d]", "", re.sub(r"[ _](of|ensemble)(?![a-z])", "", text))


def geocentric(lon, lat, ellipsoid):
    a, b = ellipsoid.semi_major_metre, ellipsoid.semi_minor_metre
    lon, lat = np.radians([lon, lat])
    normal = a * a / np.hypot(a * np.cos(lat), b * np.sin(lat))
    return normal * np.array([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), (b / a) ** 2 * np.sin(lat)])


def displacement(shift, point):
    return shift[:3] + np.cross(shift[3:6] * ARC_SECOND, point) + shift[6] * 1e-6 * point


def helmert_of(pipeline):
    """The sum of a pipeline's Helmert steps, as TOWGS84 has it."""
    total = np.zeros(7)
    for step in pipeline.split("step"):
        words = dict((word + "=").split("=")[:2] for word in step.split())
        if words.get("proj") not in ("helmert", "molobadekas"):
            continue
        shift = np.array([float(words.get(key, 0)) for key in ("x", "y", "z", "rx", "ry", "rz", "s")])
        if words.get("convention") == "coordinate_frame":
            shift[3:6] *= -1
        shift[:3] = displacement(shift, -np.array([float(words.get(key, 0)) for key in ("px", "py", "pz")]))
        total += -shift if "inv" in words else shift
    return total


def shift_of(way, crs):
    """One Helmert shift that does what PROJ does in the middle of the area, and its error in the corners."""
    shift = helmert_of(way.definition)
    west, south, east, north = way.area_of_use.bounds
    east += 360 * (east < west)
    degrees = np.degrees(crs.axis_info[0].unit_conversion_factor)
    meridian = np.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)

    def miss(lon, lat):
        there = geocentric(*way.transform((lon - meridian) / degrees, lat / degrees), WGS84)
        here = geocentric(lon, lat, crs.ellipsoid)
        error = there - here - displacement(shift, here)
        up = there / [1, 1, (WGS84.semi_minor_metre / WGS84.semi_major_metre) ** 2]
        return error - up * (error @ up) / (up @ up)

    middle = miss((west + east) / 2, (south + north) / 2)
    if np.linalg.norm(middle) > 0.05:
        shift[:3] += middle
    return shift, max(np.linalg.norm(miss(lon, np.clip(lat, -89, 89))) for lon in (west, east) for lat in (south, north))


def numbers(values, digits):
    return " ".join(np.format_float_positional(round(value, digits) + 0.0, trim="-") for value in values)


def ways_of(crs):
    """The shifts and the grids from a system to WGS 84. The most accurate comes first, and then the most local."""
    try:
        group = TransformerGroup(crs, 4326, always_xy=True, allow_ballpark=False)
    except (IndexError, pyproj.exceptions.ProjError):
        return [], []
    shifts, grids = {}, {}
    for way in group.transformers:
        if not way.area_of_use:
            continue
        shift, error = shift_of(way, crs)
        if np.isfinite(error):
            accuracy = way.accuracy + error if way.accuracy >= 0 else 999
            shifts.setdefault(way.area_of_use.bounds, []).append((round(accuracy, 1), numbers(shift if shift[3:].any() else shift[:3], 6)))
    for way in group.unavailable_operations:
        if way.area_of_use and way.grids and way.accuracy >= 0:
            grids.setdefault(way.area_of_use.bounds, []).append((way.accuracy, way.grids[0].short_name))

    def listed(ways):
        best = [(*min(rivals, key=lambda rival: rival[0]), box) for box, rivals in ways.items()]
        best.sort(key=lambda way: (way[0], ((way[2][2] - way[2][0]) % 360 or 360) * (way[2][3] - way[2][1])))
        return [f"{numbers([*box, accuracy], 2)} {rest}" for accuracy, rest, box in best]

    return listed(shifts), listed(grids)


def unusual_axes():
    for authority, code, crs in systems("PROJECTED_CRS"):
        axes = "".join(axis.direction[0] for axis in crs.axis_info[:2])
        if axes not in ("en", "ne", "nn", "ss"):
            aliases = DATABASE.execute("SELECT alt_name FROM alias_name WHERE (table_name, auth_name, code) = ('projected_crs', ?, ?)", (authority, code))
            yield from (f"{plain_name(name)} {axes}" for name in [crs.name, *(name for name, in aliases)])


def write_datums():
    datums = {}
    for authority, code, crs in sorted(systems("GEOGRAPHIC_2D_CRS"), key=lambda entry: entry[2].is_deprecated):
        key = DATABASE.execute("SELECT datum_auth_name, datum_code FROM geodetic_crs WHERE auth_name = ? AND code = ?", (authority, code)).fetchone()
        if not key or not 6.3e6 < crs.ellipsoid.semi_major_metre < 6.4e6:
            continue
        names, _, ways = datum = datums.setdefault(key, [{}, crs.ellipsoid, ([], [])])
        aliases = "SELECT alt_name FROM alias_name WHERE (table_name, auth_name, code) IN (VALUES ('geodetic_datum', ?, ?), ('geodetic_crs', ?, ?))"
        names.update(dict.fromkeys(map(plain_name, [crs.datum.name, crs.name, *(name for name, in DATABASE.execute(aliases, (*key, authority, code)))])))
        if not ways[0]:
            datum[2] = ways_of(crs)
    rows = [
        "|".join([str(code) if authority == "EPSG" else "", " ".join(names), numbers([ellipsoid.semi_major_metre, ellipsoid.semi_minor_metre], 1), *map(";".join, ways)])
        for (authority, code), (names, ellipsoid, ways) in datums.items()
    ]
    write("datums.generated.ts", [
        "A datum is `EPSG code|names|semi-axes|shifts|grids`. Each shift or grid to WGS 84 is `west south east north accuracy`,",
        "and then the values of TOWGS84 or the grid's name. An accuracy of 999 is unknown.",
        "AXES has the names of the systems that count westwards or southwards, with their axes' directions.",
    ], {"DATUMS": rows, "AXES": sorted(set(unusual_axes()))})


write_systems()
write_datums()
