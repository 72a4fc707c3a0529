import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { collect } from "@turf/collect";
import { expect, test, vi } from "vitest";
import { describeInChromium } from "../../../test/support/chromium.ts";
import byDefault, { FaceLookup, facesAt, groundUnits, polygonize, snapForTiles } from "../src/index.ts";
import { WorkerFaceLookup } from "../src/worker.ts";
import { usePage } from "./browser/open-page.ts";

const line = (...coordinates) => ({ type: "LineString", coordinates });
const feature = (geometry, properties = {}) => ({ type: "Feature", geometry, properties });
const collection = (features) => ({ type: "FeatureCollection", features });
/** Slanting avenues, and streets that end on them, so that rounding opens the junctions. 25 blocks. */
const at = (x, y) => [10 + (x + 0.137 * y) / 1000, 45 + (y + 0.071 * x) / 1000];
const steps = [0, 1, 2, 3, 4, 5];
const lines = steps.flatMap((i) => [
  line(at(i, -1), at(i, 6)),
  ...steps.slice(1).map((x) => line(at(x - 1, i), at(x, i))),
]);
const roads = collection(lines.map((one) => feature(one)));
const [lng, lat] = at(2.5, 2.5);
const block = () => facesAt([lng, lat], roads).features[0];

/** The examples of docs/stacks.md, without their imports. */
const [maplibreExample, leafletExample, httpExample] = Array.from(
  readFileSync(new URL("../../../docs/stacks.md", import.meta.url), "utf8").matchAll(/^```js\n(.*?)^```/gms),
  ([, code]) => code.replace(/^import .*|^export /gm, ""),
);

test("flatten gives a face at 180° as two Polygons, which Turf takes", () => {
  const ring = line([179, 0], [-179, 0], [-179, 1], [179, 1], [179, 0]);
  const [whole] = byDefault(ring).features;
  const parts = polygonize(ring, { flatten: true });
  expect(parts.features.map(({ id, geometry }) => [id, geometry])).toEqual(
    whole.geometry.coordinates.map((coordinates, i) => [
      `${whole.id}-${i}`,
      { type: "Polygon", coordinates },
    ]),
  );
  const shops = collection([feature({ type: "Point", coordinates: [179.5, 0.5] }, { sales: 7 })]);
  expect(facesAt(shops, ring, { flatten: true }).features).toMatchObject(parts.features);
  const collected = collect(parts, shops, "sales", "sales").features;
  expect(collected.flatMap(({ properties }) => properties.sales)).toEqual([7]);
});

test("a misspelt option gets one warning that names the likely one", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const options = {
    tolerence: 1,
    neighbours: true,
    block: true,
    minarea: 1,
    limti: 1,
    groundUnit: 1,
    mine2: 1,
    planar: true,
  };
  for (const _ of [1, 2]) expect(polygonize(roads, options).features).toHaveLength(25);
  const meant = warn.mock.calls.map(([text]) => text.match(/did you mean "(\w+)"/)[1]);
  expect(meant).toEqual(["tolerance", "neighbors", "blocks", "minArea", "limit", "groundUnits"]);
  warn.mockRestore();
});

test("{ lng, lat } is a location", () => {
  for (const points of [{ lng, lat }, [{ lat, lng }]])
    expect(facesAt(points, roads).features).toEqual([block()]);
  expect(() => facesAt([{ lng }], roads)).toThrow("points feature 0");
  expect(() => new FaceLookup(roads).locate({ lng, lat: NaN })).toThrow(RangeError);
});

test("snapForTiles mends junctions that were rounded to a tile's grid", () => {
  const cell = 360 / 2 ** 14 / 4096;
  const round = (value, size) => Math.round(value / size) * size;
  const tiled = lines.map(({ coordinates }) =>
    line(...coordinates.map(([x, y]) => [round(x, cell), round(y, cell * Math.SQRT1_2)])),
  );
  const countBlocks = (options) => polygonize(tiled, { minArea: 1000, ...options }).features.length;
  expect(countBlocks({})).toBeLessThan(25);
  expect(countBlocks({ snap: snapForTiles(14, 45) })).toBe(25);
  expect(() => snapForTiles(14)).toThrow("latitude is undefined");
});

test("the HTTP example answers with the block", async () => {
  const start = new Function("createServer", "FaceLookup", "roads", "port", `${httpExample}; return server;`);
  const server = start(createServer, FaceLookup, roads, 0);
  await once(server, "listening");
  const ask = (query) => fetch(`http://127.0.0.1:${server.address().port}/?${query}`);
  try {
    expect((await (await ask(`lng=${lng}&lat=${lat}`)).json()).id).toBe(block().id);
    const replies = await Promise.all(["lng=0&lat=0", "lng=x&lat=0", "lng=&lat="].map(ask));
    expect(replies.map(({ status }) => status)).toEqual([404, 400, 400]);
  } finally {
    server.close();
  }
});

describeInChromium("a click shows the block", () => {
  const current = usePage();
  const load = async (script) => {
    await current.page.addScriptTag({ path: createRequire(import.meta.url).resolve(script) });
    await current.page.evaluate((given) => Object.assign(globalThis, given), { roads, center: { lng, lat } });
    return current.page;
  };

  test("in the Leaflet example", async () => {
    const page = await load("leaflet/dist/leaflet.js");
    await page.evaluate(`globalThis.leaflet = L.map("map").setView(center, 16); ${leafletExample}
      leaflet.on("layeradd", ({ layer }) => { globalThis.shown ??= layer.feature; }); null`);
    await page.mouse.click(250, 250);
    expect(await page.evaluate("shown.id")).toBe(block().id);
  });

  test("in the MapLibre example", async () => {
    const page = await load("maplibre-gl/dist/maplibre-gl.js");
    await page.evaluate(async () => {
      // MapLibre cuts GeoJSON into vector tiles itself.
      const sources = {
        streets: { type: "geojson", data: roads, maxzoom: 14 },
        block: { type: "geojson", data: { type: "FeatureCollection", features: [] } },
      };
      const style = { version: 8, sources, layers: [{ id: "streets", type: "line", source: "streets" }] };
      globalThis.maplibre = new maplibregl.Map({ container: "map", style, center, zoom: 15 });
      await maplibre.once("idle");
      globalThis.blockSource = maplibre.getSource("block");
    });
    await page.evaluate(`${maplibreExample}; null`);
    await page.mouse.click(250, 250);
    const { features } = await page.evaluate("blockSource.getData()");
    expect(features[0].properties.area / block().properties.area).toBeCloseTo(1, 1);
  });
});

test("a worker is refused groundUnits in words, and is ended", async () => {
  const worker = { on: vi.fn(), postMessage: vi.fn(), terminate: vi.fn() };
  const opening = WorkerFaceLookup.open(worker, roads, { groundUnits: groundUnits((position) => position) });
  await expect(opening).rejects.toThrow("options.groundUnits cannot be sent to a worker");
  expect(worker.terminate).toHaveBeenCalled();
});
