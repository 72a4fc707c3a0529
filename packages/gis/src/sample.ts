import { readSeed, seededRandom } from "@manyfaces/arrangement/internal";
import { boxOf, ellipsoid } from "@manyfaces/partition/internal";
import { featureCollection, point } from "@turf/helpers";
import earcut, { flatten } from "earcut";
import type { BBox, FeatureCollection, Point, Position } from "geojson";
import { isFeature } from "./context.ts";
import { readNetwork } from "./network.ts";
import { refuse } from "./options.ts";
import { polygonize } from "./polygonize.ts";
import { readArea } from "./read/area.ts";
import type { Area, Linework } from "./types/input.ts";
import type { LineworkOptions } from "./types/options.ts";

export interface SampleOptions {
  /** The same seed gives the same points. @defaultValue 1 */
  readonly seed?: number;
  /** Coordinates are map units, not longitude and latitude. Assumed if the area is out of lon/lat's range. */
  readonly planar?: boolean;
}

/** Triangles that cover the area once, however its polygons overlap or cross 180°. */
function trianglesOf(area: Area, given: boolean | undefined): { triangles: Position[][]; planar: boolean } {
  let planar = false;
  const limit: Area = { type: "MultiPolygon", coordinates: readArea(area, "area", given) };
  const onReport = (report: { planar: boolean }): void => {
    planar = report.planar;
  };
  const triangles = polygonize([], { limit, planar: given, tolerance: 0, onReport })
    .features.flatMap(({ geometry }) =>
      geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates,
    )
    .flatMap((rings) => {
      const { vertices, holes } = flatten(rings);
      const corners = earcut(vertices, holes).map((i) => [vertices[2 * i], vertices[2 * i + 1]]);
      return Array.from({ length: corners.length / 3 }, (_, i) => corners.slice(3 * i, 3 * i + 3));
    });
  return { triangles, planar };
}

/** The first place in an ascending list whose value is above the given one. */
function firstAbove(values: readonly number[], value: number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] > value) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** As `samplePoints`, one position after another. */
export function* samplePositions(count: number, area: Area, options: SampleOptions): Generator<Position> {
  if (!Number.isInteger(count) || count < 0) refuse("count", count, "a whole number, 0 or more");
  const random = seededRandom(readSeed(options.seed));
  const { triangles, planar } = trianglesOf(area, options.planar);
  // Points are drawn evenly in coordinates, then thinned by the ground that a square degree covers.
  const density = (y: number): number => (planar ? 1 : ellipsoid.unitX(y) * ellipsoid.unitY(y));
  const peaks = triangles.map(([a, b, c]) =>
    density(Math.max(Math.min(a[1], b[1], c[1]), Math.min(0, Math.max(a[1], b[1], c[1])))),
  );
  let total = 0;
  const totals = triangles.map(([a, b, c], i) => {
    total += peaks[i] * Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
    return total;
  });
  if (!(total > 0 && total < Infinity)) throw new RangeError("area encloses nothing that can be measured");
  for (let left = count; left > 0; ) {
    const i = firstAbove(totals, random() * total);
    const [a, b, c] = triangles[i];
    const [u, v] = [random(), random()];
    const [s, t] = u + v > 1 ? [1 - u, 1 - v] : [u, v];
    const position = [0, 1].map((axis) => a[axis] + s * (b[axis] - a[axis]) + t * (c[axis] - a[axis]));
    if (!(random() * peaks[i] < density(position[1]))) continue;
    left--;
    yield position;
  }
}

/**
 * Random locations within a box or polygons, uniform on the ground.
 * @throws RangeError if the count is not a whole number, or the area encloses nothing.
 */
export function samplePoints(
  count: number,
  area: Area,
  options: SampleOptions = {},
): FeatureCollection<Point> {
  return featureCollection(Array.from(samplePositions(count, area, options), (position) => point(position)));
}

/**
 * The box of the linework that the options let through, or undefined if there is none.
 * In lon/lat, west is greater than east if the box is narrower across 180°.
 */
export function lineworkBounds(linework: Linework, options: LineworkOptions = {}): BBox | undefined {
  const network = readNetwork(linework, options);
  const { lines } = network;
  const drawn = lines.slice(0, lines.sources.findLastIndex(isFeature) + 1).curves();
  if (drawn.length === 0) return undefined;
  const box = boxOf(drawn);
  if (network.planar || box[2] - box[0] <= 180) return box;
  // With both lists sorted, an end that comes before the next start marks longitudes that no segment reaches.
  const [starts, ends] = [0, 2].map((offset) => drawn.filter((_, at) => at % 4 === offset).sort());
  let widest = 360 - (box[2] - box[0]);
  for (let i = 1; i < starts.length; i++) {
    if (starts[i] - ends[i - 1] <= widest) continue;
    widest = starts[i] - ends[i - 1];
    [box[0], box[2]] = [starts[i], ends[i - 1]];
  }
  return box;
}
