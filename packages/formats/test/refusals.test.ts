import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { FormatError, readLinework } from "../src/index.ts";
import { features, file, samples, shapefile, trickle } from "./files.ts";

const topology = (arcs, type) =>
  JSON.stringify({
    type: "Topology",
    transform: { scale: [1, 1], translate: [0, 0] },
    arcs,
    objects: { a: { type, arcs: [0] } },
  });

test.each([
  ["a.geojson", "", "the file is empty"],
  ["a.geojson", '{"type":"FeatureCollection","features":[]}', "no linework in the file"],
  ["a.geojson", '{"type":"Point","coordinates":[1,2]}', "no linework in the file; skipped 1 × not a line"],
  ["a.geojson", '{"type":"LineString","coordinates":[[0,0],[1,null]]}', "feature 1: the position [1, null]"],
  [
    "a.geojson",
    '{"type":"LineString","coordinates":[[0,0],[1,1e999]]}',
    "feature 1: the position [1, Infinity]",
  ],
  ["a.geojson", '{"type":"LineString","coordinates":[[0,0],[1]]}', "feature 1: the position [1]"],
  [
    "a.geojson",
    '{"type":"Polygon","coordinates":[[0,0],[1,1]]}',
    "feature 1: its coordinates are not nested",
  ],
  ["a.geojson", '{"features":[{"attributes":{}}]}', "feature 1: this is not GeoJSON"],
  [
    "a.geojson",
    '{"features":[\n\n{"type":"LineString","coordinates":[[0,0],[NaN,1],[2,2],[3,3]]}\n]}',
    "broken JSON near line 3",
  ],
  ["a.geojson", `{"features":[${JSON.stringify(features[0])},]}`, "JSON"],
  ["a.geojson", `${JSON.stringify(features[0])}\nend`, 'line 2: expected JSON, not "end"'],
  ["a.geojson", "[".repeat(100_000), "nested deeper than the limit of 64"],
  [
    "a.topojson",
    topology(
      [
        [
          [0, 0],
          [null, 1],
        ],
      ],
      "LineString",
    ),
    "arc 0 has a position",
  ],
  [
    "a.topojson",
    topology(
      [
        [
          [0, 0],
          [1, 1],
        ],
      ],
      "linestring",
    ),
    'unknown type "linestring"',
  ],
  ["a.wkt", "GEOMETRYCOLLECTION(".repeat(1000), "nested deeper than the limit of 64"],
  ["a.wkt", "LINESTRING (0 0, 1 1)\nLINESTRING (0 0, 1.2.3 1)", "geometry 2: broken WKT"],
  ["a.csv", 'id,WKT\n1,"LINESTRING (0 0, 1 1) x"\n', "row 2: broken WKT"],
  ["a.csv", "lon,lat\n1,2\n", "it has no WKT column"],
  ["a.kml", samples["roads.kml"].replace("7.4312345", "east"), 'line 2: the position "east,43.735"'],
  ["a.gpx", samples["roads.gpx"].replace('lat="43.735"', ""), "line 2: the position"],
  ["a.xml", "<osm/>", "OSM XML"],
  ["a.xlsx", zipSync({ "[Content_Types].xml": new Uint8Array(1) }), "save it as CSV"],
  ["a.dbf", shapefile()["roads.dbf"], "give the .shp too"],
  ["a.bin", Buffer.alloc(100, 1), "none of the formats"],
])("refuses %s in one line (%#)", async (name, content, message) => {
  const error = await readLinework(file(name, content)).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(FormatError);
  expect(error.message).toContain(message);
  expect(error.message).toMatch(new RegExp(`^${name}: [^\n]+$`));
});

test("refuses files that unpack beyond all reason", async () => {
  const spaces = gzipSync(Buffer.alloc(2 ** 20, " "));
  const bomb = Buffer.concat([gzipSync('{"features":[]}'), ...Array(5000).fill(spaces)]);
  await expect(readLinework(file("a.gz", bomb))).rejects.toThrow("200 times its size");
  const zip = Buffer.from(
    zipSync({ "a.geojson": Buffer.from(String(Array.from({ length: 30_000 }, (_, i) => Math.sin(i)))) }),
  );
  zip.writeUInt32LE(2 ** 27, zip.lastIndexOf("PK\x01\x02") + 24);
  await expect(readLinework(file("a.zip", zip))).rejects.toThrow("200 times its size");
});

test("reports progress, and stops when told to", async () => {
  const stop = new AbortController();
  const seen = [];
  const onProgress = (bytes) => seen.push(bytes) === 3 && stop.abort();
  const input = trickle(file("a.geojson", samples["roads.geojson"]), 50);
  await expect(readLinework(input, { onProgress, signal: stop.signal })).rejects.toMatchObject({
    name: "AbortError",
  });
  expect(seen).toEqual([50, 100, 150]);
});
