import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FormatError, openFlatGeobuf, openGeoParquet, readLinework, readPoints } from "../src/index.ts";
import { sampler } from "./drawings.ts";
import { file, fixture, samples, shapefile, trickle } from "./files.ts";
import { cutIntoTiles, mbTiles, triangle } from "./tiles.ts";

/** Set these to search further than the quick run does. */
const settings = {
  seed: Number(process.env.DAMAGE_SEED ?? 1),
  numRuns: Number(process.env.DAMAGE_RUNS ?? 60),
};

const withPart = (part) => (data) =>
  readLinework(
    Object.entries({ ...shapefile(), [part]: data }).map(([name, content]) => file(name, content)),
  );

async function readByIndex(data, open = openFlatGeobuf) {
  const source = await open({
    name: "a.fgb",
    size: data.length,
    read: async (at, length) => data.subarray(at, at + length),
  });
  const features = [];
  for await (const feature of source.featuresIn([-180, -90, 180, 90])) features.push(feature);
  return { features };
}

const POINTS = 'Shops\nname;lon;lat\n"A; B";7,42;43,73\nC;7°25′E;43,74\n';
const parsers = [
  ...Object.entries({
    ...samples,
    "plan.dxf": sampler,
    "roads.pmtiles": fixture("roads.pmtiles").data,
    "roads.mbtiles": await mbTiles(cutIntoTiles(triangle, 80), { isPacked: false }),
  }).map(([name, content]) => [name, content, (data) => readLinework(trickle({ name, data }, 97))]),
  ...["roads.shp", "roads.dbf"].map((part) => [part, shapefile()[part], withPart(part)]),
  ...["curves.fgb", "deflate64.zip", "locations-on-ways.osm.pbf"].map((name) => [
    name,
    fixture(name).data,
    (data) => readLinework({ name, data }),
  ]),
  ["indexed.fgb", samples["roads.fgb"], readByIndex],
  ["indexed.parquet", samples["zstd.parquet"], (data) => readByIndex(data, openGeoParquet)],
  ["points.csv", POINTS, (data) => readPoints({ name: "points.csv", data })],
];

/** The features, or undefined after a clear error. */
async function outcome(read, data) {
  const result = await read(data).catch((error) => error);
  if (result instanceof Error) {
    expect(result).toBeInstanceOf(FormatError);
    expect(result.message).toMatch(/^[\w.-]+: [^\n]{10,900}$/);
    return undefined;
  }
  for (const { geometry } of result.features) {
    for (const position of [geometry.coordinates ?? []].flat(3)) expect(position).toBeTypeOf("number");
  }
  return result.features;
}

const edits = fc.array(
  fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 127, 255, 34, 44, 91, 93)), fc.nat(2)),
  {
    minLength: 1,
    maxLength: 5,
  },
);

describe.each(parsers)("%s", (name, content, read) => {
  const bytes = Buffer.from(content);

  test("cut off anywhere, it is an error or, in a format of lines, its whole first features", async () => {
    const whole = await outcome(read, bytes);
    const hasNoEnd = /geojson[ls]|wkt|csv/.test(name);
    await fc.assert(
      fc.asyncProperty(fc.nat(), fc.boolean(), async (cut, isNearEnd) => {
        const length = isNearEnd ? bytes.length - 1 - (cut % 30) : cut % bytes.length;
        const features = await outcome(read, bytes.subarray(0, length));
        if (!hasNoEnd) expect(features).toBeUndefined();
        // Nothing shows that a table's last number has lost digits.
        const sure = name === "points.csv" ? features?.slice(0, -1) : features;
        if (sure) expect(sure).toEqual(whole.slice(0, sure.length));
      }),
      settings,
    );
  });

  test("scrambled, it gives a result or a clear error, and under a checksum never a wrong result", async () => {
    const whole = await outcome(read, bytes);
    await fc.assert(
      fc.asyncProperty(edits, async (changes) => {
        const scrambled = [...bytes];
        for (const [at, byte, kind] of changes)
          scrambled.splice(
            at % bytes.length,
            Number(kind !== 1),
            ...(kind === 2 && at % 3 === 0 ? [] : [byte]),
          );
        const features = await outcome(read, Uint8Array.from(scrambled));
        if (features && /gz|zip|roads.osm/.test(name))
          expect(features.map((f) => f.geometry)).toEqual(whole.map((f) => f.geometry));
      }),
      settings,
    );
  });
});
