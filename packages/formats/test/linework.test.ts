import { zipSync } from "fflate";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  groupFiles,
  lonLat,
  parseCrs,
  readFeatures,
  readLinework,
  readPoints,
  reproject,
} from "../src/index.ts";
import {
  dbf,
  features,
  file,
  filesOf,
  geoPackage,
  osmPbf,
  samples,
  shapefile,
  shp,
  streets,
  trickle,
  UTM_32N,
  windows1252,
} from "./files.ts";

const byPath = (a, b) => String(a.path).localeCompare(String(b.path));
const streetsIn = (dataset) =>
  dataset.features
    .map(({ properties, geometry }) => ({ name: properties.name, path: geometry.coordinates }))
    .sort(byPath);
const json = (value) => file("a.geojson", JSON.stringify(value));

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(samples))("%s", (name, content) => {
  const expected = streets
    .map((street) => (name.endsWith("wkt") ? { path: street.path } : street))
    .sort(byPath);

  test("gives the streets, whatever its name and however its bytes arrive", async () => {
    expect(streetsIn(await readLinework(file(name, content)))).toEqual(expected);
    expect(streetsIn(await readLinework(new File([content], "download")))).toEqual(expected);
    for (const size of [1, 7]) {
      expect(streetsIn(await readLinework(trickle(file("misnamed.json", content), size)))).toEqual(expected);
    }
  });

  test("is in lon/lat, unless the format cannot say", async () => {
    const { crs } = await readLinework(file(name, content));
    expect(crs.code).toBe(/wkt|csv/.test(name) ? undefined : "EPSG:4326");
  });
});

describe("GeoJSON", () => {
  test.each([
    ["a bare geometry", features[0].geometry, 1],
    ["one feature", features[0], 1],
    ["an array of features", features, 4],
    [
      "members in any order",
      { note: '"features": [', features, bbox: [0, 0, 1, 1], type: "FeatureCollection" },
      4,
    ],
    ["a property named features", { ...features[0], properties: { features: [1, 2] } }, 1],
  ])("reads %s", async (_, value, count) => {
    for (const size of [3, 1000])
      expect((await readLinework(trickle(json(value), size))).features).toHaveLength(count);
  });

  test("reads UTF-16 and Windows-1252, and says so of the guess", async () => {
    const text = samples["roads.geojson"];
    const utf16 = await readLinework(file("a.geojson", Buffer.from(`\ufeff${text}`, "utf16le")));
    const ansi = await readLinework(file("a.geojson", windows1252(text)));
    expect([utf16.features, ansi.features]).toEqual([features, features]);
    expect(ansi.warnings).toEqual([expect.stringContaining("Windows-1252")]);
  });

  test("unpacks gzip with the browser's decompressor", async () => {
    vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
    expect((await readLinework(file("a.gz", samples["roads.geojson.gz"]))).features).toEqual(features);
    await expect(readLinework(file("a.gz", samples["roads.geojson.gz"].subarray(0, -3)))).rejects.toThrow(
      "cut off",
    );
  });

  test("counts and names what it leaves out", async () => {
    const others = [
      { type: "Feature", geometry: null },
      { type: "Point", coordinates: [1, 2] },
    ];
    expect((await readLinework(json([...features, ...others]))).skipped).toEqual([
      { reason: "no geometry", count: 1, places: ["feature 5"] },
      { reason: "not a line or polygon", count: 1, places: ["feature 6"] },
    ]);
    expect((await readFeatures(json([...features, ...others]))).features).toHaveLength(5);
  });

  test("honours a crs member, even after the features, and never takes large numbers for lon/lat", async () => {
    const line = {
      type: "LineString",
      coordinates: [
        [373000, 4844000],
        [374000, 4844000],
      ],
    };
    const crs = { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::2154" } };
    const stated = await readLinework(json({ type: "FeatureCollection", features: [line], crs }));
    expect(stated.crs).toMatchObject({ kind: "projected", code: "EPSG:2154" });
    expect((await readLinework(json(line))).crs.kind).toBe("unknown");
  });
});

describe("Shapefile", () => {
  test("is read in the system of its .prj, and can be brought to lon/lat", async () => {
    const dataset = await readLinework(
      filesOf(
        shapefile(
          streets.map(() => [
            [500000, 0],
            [500000, 4649776.225],
          ]),
          UTM_32N,
        ),
      ),
    );
    expect(dataset.crs).toMatchObject({ kind: "projected", name: "WGS_1984_UTM_Zone_32N" });
    const [{ geometry }] = await reproject(dataset.features, dataset.crs, lonLat);
    expect(geometry.coordinates.flat()).toEqual([9, 0, 9, 42].map((value) => expect.closeTo(value, 7)));
    expect(await reproject(dataset.features, dataset.crs, await parseCrs("EPSG:32632"))).toEqual(
      dataset.features,
    );
  });

  test("a .prj that cannot be used is unknown, and nothing is converted from it", async () => {
    const { crs, features: lines } = await readLinework(
      filesOf(shapefile(undefined, 'LOCAL_CS["Site grid"]')),
    );
    expect(crs).toMatchObject({ kind: "unknown", name: "Site grid" });
    await expect(reproject(lines, crs, lonLat)).rejects.toThrow("unknown (Site grid)");
  });

  test("types its fields, and leaves out deleted and empty records", async () => {
    const fields = [
      ["road", "C"],
      ["lanes", "N"],
      ["long", "N"],
      ["lit", "L"],
      ["built", "D"],
    ];
    const row = [Buffer.from([0xc0, 0xe1]), "  2.5", "12345678901234567890", "T", "19991231"];
    const parts = [streets[0].path];
    const table = dbf(fields, [
      [" ", ...row],
      ["*", ...row],
      [" ", ...row],
    ]);
    const dataset = await readLinework(
      filesOf({ "A.SHP": shp([parts, parts, null]), "a.dbf": table, "a.cpg": "ANSI 1251" }),
    );
    expect(dataset.features.map(({ properties }) => properties)).toEqual([
      { road: "Аб", lanes: 2.5, long: "12345678901234567890", lit: true, built: "1999-12-31" },
    ]);
    expect(dataset.skipped.map(({ reason }) => reason)).toEqual(["marked as deleted", "no geometry"]);
  });

  test("refuses a table of another length, and a ring that would be lost", async () => {
    await expect(
      readLinework(filesOf({ ...shapefile(), "roads.shp": shp([[streets[0].path]]) })),
    ).rejects.toThrow("has 1 features but the .dbf file has 4");
    const ring = (x) => [
      [x, 0],
      [x, 1],
      [x + 1, 1],
      [x, 0],
    ];
    await expect(readLinework(file("a.shp", shp([[ring(0), ring(5).reverse()]], 5)))).rejects.toThrow(
      "feature 1 has a hole outside",
    );
  });

  test("groupFiles puts side files with their .shp", () => {
    const groups = groupFiles(["a.dbf", "b.kml", "A.shp", "c.prj", "a.shp.xml"].map((name) => ({ name })));
    expect(groups.map((group) => group.map(({ name }) => name))).toEqual([
      ["b.kml"],
      ["A.shp", "a.dbf", "a.shp.xml"],
      ["c.prj"],
    ]);
  });
});

describe("layers", () => {
  test("are chosen by geometry where that settles it, and otherwise by name", async () => {
    for (const name of ["roads.gpkg", "roads.topojson"]) {
      expect((await readPoints(file(name, samples[name]))).features[0].geometry.coordinates).toEqual([
        7.425, 43.735,
      ]);
    }
    const two = file(
      "a.gpkg",
      await geoPackage(
        { roads: ["LINESTRING", streets], 'rail"; --': ["LINESTRING", streets.slice(1)] },
        27700,
      ),
    );
    await expect(readLinework(two)).rejects.toMatchObject({
      message: expect.stringContaining('"roads", "rail'),
      options: ["layer"],
    });
    const rail = await readLinework(two, { layer: 'rail"; --' });
    expect([rail.features.length, rail.crs.code, rail.crs.kind]).toEqual([3, "EPSG:27700", "projected"]);
    await expect(readLinework(two, { layer: "rivers" })).rejects.toThrow('there is no layer "rivers"');
  });

  test("do not include the root of a KMZ that only links to them", async () => {
    const root = Buffer.from("<kml><NetworkLink/></kml>");
    const kmz = zipSync({ "doc.kml": root, "layers/roads.kml": Buffer.from(samples["roads.kml"]) });
    expect((await readLinework(file("a.kmz", kmz))).features).toHaveLength(4);
    await expect(readLinework(file("doc.kml", root))).rejects.toThrow("links to other KML files");
  });

  test("are the data sets of a zip", async () => {
    const zip = file(
      "a.zip",
      zipSync({ ...shapefile(), "more/paths.kml": Buffer.from(samples["roads.kml"]) }),
    );
    await expect(readLinework(zip)).rejects.toThrow('several layers: "roads.shp", "more/paths.kml"');
    expect((await readLinework(zip, { layer: "paths" })).format).toBe("KML");
  });
});

describe("OSM PBF", () => {
  const nodes = [1, 2, 3, 4].map((id) => ({
    id,
    at: [-id / 10, id],
    tags: id === 3 ? { amenity: "cafe" } : {},
  }));
  const road = { id: 1, tags: { highway: "path" }, nodes: [1, 2, 9, 3, 4] };
  const ways = [
    road,
    road,
    { id: 2, tags: { highway: "footway", area: "yes" }, nodes: [1, 2] },
    { id: 3, tags: { railway: "rail" }, nodes: [1, 2] },
  ];
  const input = file("a.osm.pbf", osmPbf(ways, nodes));

  test("gives each highway once, never bridges a missing node, and says what it left out", async () => {
    const { features: lines, skipped, warnings, credit } = await readLinework(input);
    expect(lines.map(({ geometry }) => geometry.coordinates)).toEqual([
      [
        [
          [-0.1, 1],
          [-0.2, 2],
        ],
        [
          [-0.3, 3],
          [-0.4, 4],
        ],
      ],
    ]);
    expect(skipped).toEqual([{ reason: "tagged as an area", count: 1, places: ["way 2"] }]);
    expect([warnings[0], credit]).toEqual([
      expect.stringContaining("lack some"),
      expect.stringContaining("OpenStreetMap"),
    ]);
  });

  test("gives other ways on request, and tagged nodes as points", async () => {
    expect((await readLinework(input, { layer: "railway,waterway" })).features.map(({ id }) => id)).toEqual([
      3,
    ]);
    expect((await readPoints(input)).features).toMatchObject([{ id: 3, properties: { amenity: "cafe" } }]);
  });
});

test("KML is cut into features only at real tags, and keeps its attributes' types", async () => {
  const placemark = (inner) =>
    `<Placemark>${inner}<LineString><coordinates>0,0 1,1</coordinates></LineString></Placemark>`;
  const text = `<kml><Schema><SimpleField name="lanes" type="int"></SimpleField></Schema><!-- <Placemark> -->
    ${placemark('<ExtendedData><SimpleData name="lanes">2</SimpleData></ExtendedData>')}<Placemark/>
    <Folder xmlns:gx="urn:gx">${placemark("<name><![CDATA[</Placemark>]]></name><gx:balloon/>")}</Folder></kml>`;
  for (const size of [1, 5, 1000]) {
    const { features: lines, skipped } = await readLinework(trickle(file("a.kml", text), size));
    expect(lines.map(({ properties }) => properties)).toEqual([{ lanes: 2 }, { name: "</Placemark>" }]);
    expect(skipped[0].places).toEqual(["feature 2"]);
  }
});

test("WKT may span lines, and carry an SRID or an untagged height", async () => {
  const text = "SRID=32632;LINESTRING(\n0 0 5,\n1e2 +1 6)\n\nPOLYGON EMPTY\nmultilinestring ((0 0, 1 1))";
  const { features: lines, crs, skipped } = await readLinework(file("a.txt", text));
  expect(lines.map(({ geometry }) => geometry.coordinates)).toEqual([
    [
      [0, 0, 5],
      [100, 1, 6],
    ],
    [
      [
        [0, 0],
        [1, 1],
      ],
    ],
  ]);
  expect([crs.code, skipped[0].places]).toEqual(["EPSG:32632", ["geometry 2"]]);
});
