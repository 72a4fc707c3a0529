import { expect, test } from "vitest";
import { lonLat, parseCrs, readLinework, reproject } from "../src/index.ts";
import { file, shp } from "./files.ts";
import { systems } from "./proj-answers.ts";

async function convert(coordinates, from, to) {
  const warnings = [];
  const point = { type: "Feature", properties: null, geometry: { type: "Point", coordinates } };
  const [{ geometry }] = await reproject([point], from, to, { onWarning: (text) => warnings.push(text) });
  return { at: geometry.coordinates, warnings };
}

const near = (position, digits) => position.map((value) => expect.closeTo(value, digits));

test.each(systems)("$code lands where PROJ puts it, in every dialect, and comes back", async (system) => {
  for (const text of [system.code, ...system.definitions]) {
    const crs = await parseCrs(text);
    expect((await convert(system.at, crs, lonLat)).at).toEqual(near(system.lonLat, 5));
    expect((await convert(system.lonLat, lonLat, crs)).at).toEqual(
      near(system.at, crs.kind === "projected" ? 0 : 5),
    );
  }
});

const BRITISH = systems.find(({ code }) => code === "EPSG:27700");
const [BRITISH_WKT] = BRITISH.definitions;

test("a datum is known by a name that was cut short, and the grid that is lacking is named", async () => {
  const prj = BRITISH_WKT.replace(/(GCS|D)_OSGB_1936/g, "Ordnance Survey Great Brit");
  const path = [BRITISH.at, BRITISH.at.map((value) => value + 1)];
  const { crs, warnings } = await readLinework([file("a.shp", shp([[path]])), file("a.prj", prj)]);
  expect((await convert(BRITISH.at, crs, lonLat)).at).toEqual(near(BRITISH.lonLat, 5));
  expect(warnings.at(-1)).toMatch(/off by about 2 m; PROJ does better with the grid .*OSTN15/);
});

test.each([
  BRITISH_WKT.replace(/(GCS|D)_OSGB_1936/g, "Mine"),
  "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996 +x_0=400000 +y_0=-100000 +ellps=airy +nadgrids=mine.gsb",
])("a datum that is not known is never passed over in silence (%#)", async (text) => {
  const { warnings } = await convert(BRITISH.at, await parseCrs(text), lonLat);
  expect(warnings).toEqual([expect.stringContaining("hundreds of metres")]);
});

test("systems on one datum convert without a shift or a warning", async () => {
  const [zone15, zone16] = [await parseCrs("EPSG:26715"), await parseCrs("EPSG:26716")];
  const { at } = await convert([-90, 40], await parseCrs("EPSG:4267"), zone15);
  expect(await convert(at, zone15, zone16)).toEqual({ at: near([1e6 - at[0], at[1]], 5), warnings: [] });
});

test("omitted parameters are zero, and one that is not understood makes the system unknown", async () => {
  const cone = (extra) =>
    `PROJCS["a",GEOGCS["b",DATUM["WGS_1984",SPHEROID["c",6378137,298.257223563]]],PROJECTION["Lambert_Conformal_Conic_2SP"],PARAMETER["central_meridian",-120],PARAMETER["standard_parallel_1",43],PARAMETER["standard_parallel_2",46]${extra}]`;
  expect((await convert([0, 0], await parseCrs(cone("")), lonLat)).at).toEqual(near([-120, 0], 8));
  await expect(parseCrs(cone(',PARAMETER["twist",1]'))).rejects.toThrow("is not known");
});

test.each(["ESRI:102100", "EPSG:102100", "EPSG:900913", "+init=epsg:3857"])(
  "%s is Web Mercator",
  async (code) => {
    const { at } = await convert([0, 20037508.342789244], await parseCrs(code), lonLat);
    expect(at).toEqual(near([0, 85.0511287798], 8));
  },
);

test("a compound system is its horizontal part", async () => {
  expect((await convert(BRITISH.at, await parseCrs("EPSG:7405"), lonLat)).at).toEqual(
    near(BRITISH.lonLat, 5),
  );
});

test("a system's name may be of any length", async () => {
  const crs = await parseCrs(BRITISH_WKT.replace("British", "a".repeat(100_000)));
  expect((await convert(BRITISH.at, crs, lonLat)).at).toEqual(near(BRITISH.lonLat, 5));
});
