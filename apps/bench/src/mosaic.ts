import type { Feature, FeatureCollection, Polygon, Position } from "geojson";
import { random as seededRandom } from "./workloads.ts";

const CELL = 200;
const STEPS = 15;

export interface MosaicOptions {
  /** Each cell is moved by itself, by up to this much along each axis. */
  readonly error?: number;
  /** Moves the whole mosaic. */
  readonly offset?: number;
}

/** `side` by `side` uneven cells, about 200 m across, with winding shared borders and 60 vertices each. */
export function mosaic(
  side: number,
  seed: number,
  { error = 0, offset = 0 }: MosaicOptions = {},
): FeatureCollection<Polygon> {
  const random = seededRandom(seed);
  const nodes = Array.from({ length: (side + 1) ** 2 }, (_, node) =>
    [node % (side + 1), Math.floor(node / (side + 1))].map((at) => CELL * (at + 0.5 * random()) + offset),
  );
  /** From the lesser node, so that both neighbours get the same vertices. */
  const pointBetween = (from: number, to: number, step: number): Position => {
    const [a, b, share] = from < to ? [from, to, step / STEPS] : [to, from, (STEPS - step) / STEPS];
    const [x, y] = nodes[a].map((value, axis) => value * (1 - share) + nodes[b][axis] * share);
    return [500_000 + x + 8 * Math.sin(y / 25 + seed), 5_000_000 + y + 8 * Math.sin(x / 25 + seed)];
  };
  const features = Array.from({ length: side ** 2 }, (_, cell): Feature<Polygon> => {
    const first = cell + Math.floor(cell / side);
    const corners = [first, first + 1, first + side + 2, first + side + 1, first, first + 1];
    const shift = [0, 1].map(() => error * (2 * random() - 1));
    const ring = Array.from({ length: 4 * STEPS + 1 }, (_, i) => {
      const k = Math.floor(i / STEPS);
      const point = pointBetween(corners[k], corners[k + 1], i % STEPS);
      return point.map((value, axis) => Number((value + shift[axis]).toFixed(3)));
    });
    return { type: "Feature", properties: { cell }, geometry: { type: "Polygon", coordinates: [ring] } };
  });
  return { type: "FeatureCollection", features };
}
