// GeoParquet states its coordinate system in PROJJSON, which has the content of WKT 2.
import type { Description } from "../crs/description.ts";
import { lonLat } from "../crs.ts";
import type { Crs } from "../types.ts";
import { wktOf } from "./crs-wkt.ts";

type Values = Record<string, number>;
/** EPSG's name and code of a parameter, by PROJ's key. */
type Names = Record<string, readonly [name: string, code: number]>;

const OFFSET: Names = { x_0: ["False easting", 8806], y_0: ["False northing", 8807] };
const MERIDIAN: Names = { lon_0: ["Longitude of natural origin", 8802], ...OFFSET };
const ORIGIN: Names = { lat_0: ["Latitude of natural origin", 8801], ...MERIDIAN };
const SCALED: Names = { ...ORIGIN, k_0: ["Scale factor at natural origin", 8805] };
const CYLINDER: Names = { lat_ts: ["Latitude of 1st standard parallel", 8823], ...MERIDIAN };
const CONE: Names = {
  lat_0: ["Latitude of false origin", 8821],
  lon_0: ["Longitude of false origin", 8822],
  lat_1: ["Latitude of 1st standard parallel", 8823],
  lat_2: ["Latitude of 2nd standard parallel", 8824],
  x_0: ["Easting at false origin", 8826],
  y_0: ["Northing at false origin", 8827],
};
const POLE: Names = {
  lat_ts: ["Latitude of standard parallel", 8832],
  lon_0: ["Longitude of origin", 8833],
  ...OFFSET,
};
const TILTED: Names = {
  lat_0: ["Latitude of projection centre", 8811],
  lonc: ["Longitude of projection centre", 8812],
  alpha: ["Azimuth at projection centre", 8813],
  k_0: ["Scale factor at projection centre", 8815],
};
const OBLIQUE: Names = { ...TILTED, gamma: ["Angle from Rectified to Skew Grid", 8814] };
const CENTRED: Names = {
  ...OBLIQUE,
  x_0: ["Easting at projection centre", 8816],
  y_0: ["Northing at projection centre", 8817],
};

type Method = readonly [name: string, code: number, parameters: Names];

const PLAIN_METHODS: Record<string, Method> = {
  tmerc: ["Transverse Mercator", 9807, SCALED],
  sterea: ["Oblique Stereographic", 9809, SCALED],
  aea: ["Albers Equal Area", 9822, CONE],
  cass: ["Cassini-Soldner", 9806, ORIGIN],
  laea: ["Lambert Azimuthal Equal Area", 9820, ORIGIN],
  poly: ["American Polyconic", 9818, ORIGIN],
  labrd: ["Laborde Oblique Mercator", 9813, { ...TILTED, ...OFFSET }],
  nzmg: ["New Zealand Map Grid", 9811, ORIGIN],
  cea: ["Lambert Cylindrical Equal Area", 9835, CYLINDER],
  somerc: ["Hotine Oblique Mercator (variant B)", 9815, CENTRED],
  omerc: ["Hotine Oblique Mercator (variant B)", 9815, CENTRED],
  "omerc no_uoff": ["Hotine Oblique Mercator (variant A)", 9812, { ...OBLIQUE, ...OFFSET }],
};

/** Undefined for a method that is not among the common ones. */
function methodOf(name: string, values: Values, isOnSphere: boolean): Method | undefined {
  const { lat_0 = 0, lat_1, lat_2, lat_ts, k_0 = 1 } = values;
  if (isOnSphere)
    return name === "merc" ? ["Popular Visualisation Pseudo Mercator", 1024, ORIGIN] : undefined;
  if (name === "merc")
    return lat_ts ? ["Mercator (variant B)", 9805, CYLINDER] : ["Mercator (variant A)", 9804, SCALED];
  if (name === "lcc" && lat_1 === lat_0 && lat_2 === lat_0)
    return ["Lambert Conic Conformal (1SP)", 9801, SCALED];
  if (name === "lcc" && k_0 === 1) return ["Lambert Conic Conformal (2SP)", 9802, CONE];
  if (name === "stere" && Math.abs(lat_0) === 90) {
    return (lat_ts ?? lat_0) === lat_0
      ? ["Polar Stereographic (variant A)", 9810, SCALED]
      : ["Polar Stereographic (variant B)", 9829, POLE];
  }
  return PLAIN_METHODS[name];
}

const epsg = (code: number) => ({ authority: "EPSG", code });

function conversionOf(projection: string, { datum }: Description) {
  const words = projection.split(" ").map((word) => word.slice(1).split("="));
  const name = words
    .flatMap(([key, value]) => (key === "proj" ? value : value === undefined ? key : []))
    .join(" ");
  const { a, b, rf, proj, ...stated }: Values = Object.fromEntries(
    words.filter((word) => word.length === 2).map(([key, value]) => [key, Number(value)]),
  );
  const [method, code, names] = methodOf(name, stated, a === b && datum.a !== datum.b) ?? [];
  const values: Values = { k_0: 1, alpha: 90, gamma: 90, lonc: stated.lon_0, ...stated };
  const unitOf = (key: string) => (/^[xyh]_0$/.test(key) ? "metre" : key === "k_0" ? "unity" : "degree");
  const parameter = (key: string) => ({ value: values[key] ?? 0, unit: unitOf(key) });
  // PROJ writes a method that EPSG lacks in this way, and reads it back.
  if (!names || !code) {
    const sphere = a === b && datum.a !== datum.b ? ` R=${a}` : "";
    const parameters = Object.keys(stated).map((key) => ({ name: key, ...parameter(key) }));
    return { name: "unnamed", method: { name: `PROJ ${name}${sphere}` }, parameters };
  }
  const parameters = Object.entries(names).map(([key, [name, id]]) => ({
    name,
    ...parameter(key),
    id: epsg(id),
  }));
  return { name: "unnamed", method: { name: method, id: epsg(code) }, parameters };
}

const DIRECTIONS: Record<string, string> = { e: "east", n: "north", w: "west", s: "south" };

function axesOf(letters: string, subtype: "ellipsoidal" | "Cartesian", unit: unknown) {
  const axis = Array.from(letters, (letter) => {
    const direction = DIRECTIONS[letter];
    const angle = /[ew]/.test(letter) ? "Longitude" : "Latitude";
    const name = subtype === "ellipsoidal" ? angle : `${letter.toUpperCase()}${direction.slice(1)}ing`;
    return { name, abbreviation: name.slice(0, subtype === "ellipsoidal" ? 3 : 1), direction, unit };
  });
  return { subtype, axis };
}

/** Undefined for lon/lat, which is the default, and null for a system that is not known. */
export async function projJsonOf(crs: Crs): Promise<object | null | undefined> {
  if (crs.code === lonLat.code) return undefined;
  if (crs.definition?.startsWith("{")) return JSON.parse(crs.definition);
  const wkt = await wktOf(crs, "GeoParquet");
  const description = wkt && (await import("../crs/description.ts")).describeWkt(wkt);
  if (!description) return null;
  const { name, datum, meridian, projection, unit, axes } = description;
  const [authority, code] = crs.code?.split(":") ?? [];
  const id = code ? { authority, code: Number(code) } : undefined;
  const flattening = Number((datum.a / (datum.a - datum.b)).toPrecision(12));
  const figure =
    datum.a === datum.b ? { radius: datum.a } : { semi_major_axis: datum.a, inverse_flattening: flattening };
  const isInDegrees = projection !== undefined || unit === 1;
  const angleUnit = isInDegrees
    ? "degree"
    : { type: "AngularUnit", name: "unknown", conversion_factor: (unit * Math.PI) / 180 };
  const geographic = {
    type: "GeographicCRS",
    name: datum.names[1] ?? name,
    datum: {
      type: "GeodeticReferenceFrame",
      name: datum.names[0].replace(/^D_/, "").replaceAll("_", " "),
      ellipsoid: { name: "unknown", ...figure },
      prime_meridian: meridian === 0 ? undefined : { name: "unknown", longitude: meridian },
      id: datum.code ? epsg(Number(datum.code)) : undefined,
    },
    coordinate_system: axesOf(projection ? "ne" : (axes ?? "ne"), "ellipsoidal", angleUnit),
  };
  const lengthUnit = unit === 1 ? "metre" : { type: "LinearUnit", name: "unknown", conversion_factor: unit };
  if (!projection) return { ...geographic, id };
  return {
    type: "ProjectedCRS",
    name,
    base_crs: geographic,
    conversion: conversionOf(projection, description),
    coordinate_system: axesOf(axes ?? "en", "Cartesian", lengthUnit),
    id,
  };
}
