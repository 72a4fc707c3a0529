import { checkBox } from "@manyfaces/arrangement/internal";
import { NONE, type Trapezoid } from "./trapezoid.ts";

type Corner = [number, number];

/** The part of a convex ring that is above (side 1) or below (side -1) curve c. */
function keepSide(ring: Corner[], curves: Float64Array, c: number, side: number): Corner[] {
  if (c === NONE) return ring;
  // Halves keep differences finite, and a direction of size 1 does the same for products.
  const [x1, y1, x2, y2] = curves.subarray(4 * c, 4 * c + 4).map((value) => value / 2);
  const size = Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1));
  const [dx, dy] = [(x2 - x1) / size, (y2 - y1) / size];
  const depths = ring.map(([x, y]) => side * (dx * (y / 2 - y1) - dy * (x / 2 - x1)));
  return ring.flatMap((corner, i) => {
    const next = (i + 1) % ring.length;
    const kept = depths[i] >= 0 ? [corner] : [];
    if (Math.sign(depths[i]) * Math.sign(depths[next]) >= 0) return kept;
    const share = depths[i] / (depths[i] - depths[next]);
    const between = (axis: number) =>
      corner[axis] === ring[next][axis]
        ? corner[axis]
        : corner[axis] * (1 - share) + ring[next][axis] * share;
    return [...kept, [between(0), between(1)]];
  });
}

/** The corners, within a box, of a trapezoid whose walls are given by their x. */
export function polygonBetween(
  curves: Float64Array,
  cell: Pick<Trapezoid, "top" | "bottom">,
  [left, right]: readonly [number, number],
  box: readonly number[],
): Corner[] {
  checkBox(box);
  const minX = Math.max(box[0], left);
  const maxX = Math.min(box[2], right);
  if (!(minX < maxX) || box[1] === box[3]) return [];
  const slab: Corner[] = [
    [minX, box[1]],
    [maxX, box[1]],
    [maxX, box[3]],
    [minX, box[3]],
  ];
  const ring = keepSide(keepSide(slab, curves, cell.bottom, 1), curves, cell.top, -1);
  return ring.length < 3 ? [] : ring;
}
