// Seeded families of lines, as x1 y1 x2 y2, each of which is hard for a different structure.
import { randomStream } from "./families.ts";

function family(line: (u: () => number, share: number) => number[]) {
  return (count: number, seed: number): Float64Array => {
    const u = randomStream(seed);
    return Float64Array.from(Array.from({ length: count }, (_, i) => line(u, (i + u() / 2) / count)).flat());
  };
}

/** Through two random points of the unit square. */
export const chords = family((u) => [u(), u(), u(), u()]);

/** All within 1e-9 of (0.3, 0.7). */
export const pencil = family((u) => {
  const [x, y, angle] = [0.3 + 1e-9 * u(), 0.7 + 1e-9 * u(), Math.PI * u()];
  return [x, y, x + Math.cos(angle), y + Math.sin(angle)];
});

/** Tangents of the unit circle: each is an edge of the face around the origin. */
export const tangents = family((_, share) => {
  const [x, y] = [Math.cos(2 * Math.PI * share), Math.sin(2 * Math.PI * share)];
  return [x, y, x - y, y + x];
});
