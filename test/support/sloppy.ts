// Seeded maps whose lines nearly meet, end on sloping lines, or run along them.
import { randomStream } from "./families.ts";

const between = (a, b, share) => a.map((value, axis) => value + share * (b[axis] - value));

/** Lines of two points each, in and round a square frame whose sides are `2 * scale` long. The first four are that frame. */
export function sloppyLines(
  seed: number,
  [east, north] = [500000.1, 5000000.3],
  scale = 100,
  most = 14,
): number[][][] {
  const u = randomStream(seed);
  const turn = Math.PI * u();
  const place = ([x, y]) => [
    east + scale * (x * Math.cos(turn) - y * Math.sin(turn)),
    north + scale * (x * Math.sin(turn) + y * Math.cos(turn)),
  ];
  const corners = [0, 1, 2, 3, 0].map((i) => place([i % 3 ? 1 : -1, i < 2 ? -1 : 1]));
  const lines = corners.slice(1).map((corner, i) => [corners[i], corner]);
  const hub = [u() - 0.5, u() - 0.5];
  const anyLine = () => lines[Math.floor(u() * lines.length)];
  const on = ([a, b]) => between(a, b, u());
  for (let left = 3 + Math.floor(u() * most); left > 0; left--) {
    const [kind, line, reach] = [u(), anyLine(), [4 * u() - 2, 4 * u() - 2]];
    if (kind < 0.3)
      lines.push([-1, 1].map((side) => place(hub.map((value, axis) => value + side * reach[axis]))));
    else if (kind < 0.6) lines.push([on(line), on(anyLine())]);
    else if (kind < 0.85) lines.push([on(line), on(line)]);
    else
      lines.push(
        [on(line), on(anyLine())].map((end) => end.map((value) => value + 0.04 * scale * (u() - 0.5))),
      );
  }
  return lines;
}

/** The sides of `side`² parcels about 30 wide, each drawn alone with ends that miss by up to `miss` each way. */
export function surveyedSides(seed: number, side: number, miss: number): number[][][] {
  const u = randomStream(seed);
  const near = (point, by) => point.map((value) => value + by * (2 * u() - 1));
  const range = Array.from({ length: side + 1 }, (_, i) => i);
  const nodes = range.map((i) => range.map((j) => near([500000 + 30 * i, 5000000 + 30 * j], 6)));
  const sidesFrom = (i, j) =>
    [nodes[i + 1]?.[j], nodes[i][j + 1]].filter(Boolean).map((to) => [nodes[i][j], to]);
  return range
    .flatMap((i) => range.flatMap((j) => sidesFrom(i, j)))
    .map((ends) => ends.map((end) => near(end, miss)));
}
