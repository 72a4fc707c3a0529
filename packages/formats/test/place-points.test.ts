import { expect, test } from "vitest";
import { lonLat, parseCrs, placePoints, readPointRows } from "../src/index.ts";

const unknown = { name: "not stated", kind: "unknown" } as const;
/** On UTM zone 32's central meridian, at the equator. */
const utmMap = async () => ({ crs: await parseCrs("EPSG:32632"), box: [499e3, -1e3, 501e3, 1e3] as const });

test("points are converted, and counted on the map as given and as swapped", async () => {
  const points = [
    [9, 0],
    [0, 9],
    [12, 50],
  ];
  const placed = await placePoints(points, lonLat, await utmMap());
  expect(placed.positions[0][0]).toBeCloseTo(500_000, 3);
  expect(placed).toMatchObject({ onMap: 1, onMapIfSwapped: 1, lookLikeLonLat: false });
});

test("degrees that name no system are noticed on a projected map, and left as they are", async () => {
  const map = await utmMap();
  expect(await placePoints([[9, 0]], unknown, map)).toMatchObject({
    positions: [[9, 0]],
    lookLikeLonLat: true,
  });
  expect((await placePoints([[20, 20]], unknown, map)).lookLikeLonLat).toBe(false);
});

test("rows without a location keep their place", async () => {
  const data = new TextEncoder().encode("name,lon,lat\na,,\nb,1,2\n");
  const { features } = await readPointRows({ name: "a.csv", data });
  expect(features.map(({ properties, geometry }) => [properties.name, geometry?.coordinates])).toEqual([
    ["a", undefined],
    ["b", [1, 2]],
  ]);
});
