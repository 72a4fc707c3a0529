import { BoxTree, IntList } from "@manyfaces/arrangement/internal";

/** Tile coordinates are scaled so that a tile is this wide, whatever its layer's extent. */
export const TILE = 4096;

/** Where a line leaves its tile. */
export interface SeamEnd {
  /** x y per vertex, in the whole tile set's coordinates. */
  readonly path: number[];
  /** The end's place in `path`. */
  readonly at: number;
  /** The unit vector along which the line leaves. */
  readonly dx: number;
  readonly dy: number;
  /** The axis that the seam is at right angles to: 0 for x, 1 for y. */
  readonly axis: number;
  /** How far rounding and simplifying may have moved the line sideways. */
  readonly slack: number;
  readonly tile: number;
  /** The number of its feature within the tile set. */
  readonly piece: number;
  /** The same for pieces of one layer with equal attributes. */
  readonly kind: number;
}

/** How many ends, at most, are weighed as partners of one. */
const CANDIDATES = 8;

const xOf = ({ path, at }: SeamEnd): number => path[at];
const yOf = ({ path, at }: SeamEnd): number => path[at + 1];

/** Lower is better. Infinite if the two cannot be one line. */
function mismatch(a: SeamEnd, b: SeamEnd): number {
  const [dx, dy] = [xOf(b) - xOf(a), yOf(b) - yOf(a)];
  const bend = 1 + a.dx * b.dx + a.dy * b.dy;
  const isSame = dx === 0 && dy === 0;
  // A line that meets the seam at a shallow angle crosses it far from where the other tile has it.
  const sideways = Math.max(Math.abs(dx * a.dy - dy * a.dx), Math.abs(dx * b.dy - dy * b.dx));
  if (a.tile === b.tile || sideways > a.slack || (bend > 1 && !isSame)) return Infinity;
  return (a.kind === b.kind ? 0 : 2 * TILE) + sideways + Math.hypot(dx, dy) / 16 + 16 * bend;
}

const neighborOf = ({ path, at }: SeamEnd): number[] =>
  at === 0 ? path.slice(2, 4) : path.slice(at - 2, at);

/**
 * Where the segment between the two ends' neighbours crosses the seam, or else the middle of the ends. The first is the
 * same for all copies of a border, however their tiles rounded them.
 */
function meetingPoint(a: SeamEnd, b: SeamEnd): number[] {
  const middle = [(xOf(a) + xOf(b)) / 2, (yOf(a) + yOf(b)) / 2];
  const { axis, slack } = a;
  const [p, q] = (a.tile < b.tile ? [a, b] : [b, a]).map(neighborOf);
  if (axis !== b.axis) return middle;
  const share = (middle[axis] - p[axis]) / (q[axis] - p[axis]);
  const crossing = middle.with(1 - axis, p[1 - axis] + share * (q[1 - axis] - p[1 - axis]));
  const sideways = Math.abs((crossing[1 - axis] - middle[1 - axis]) * (axis === 0 ? a.dx : a.dy));
  return sideways <= slack / 4 ? crossing : middle;
}

/**
 * Each tile rounds its own copy of a line, so the two halves miss each other at the seam. This pairs the ends, best
 * match first, and moves each pair to one point. Returns each end's partner, or -1.
 */
export function closeSeams(ends: readonly SeamEnd[]): Int32Array {
  const boxes = new Float64Array(4 * ends.length);
  for (const [i, end] of ends.entries()) boxes.set([xOf(end), yOf(end), xOf(end), yOf(end)], 4 * i);
  const tree = new BoxTree(boxes, ends.length);
  const near = new IntList();
  const pairs: { a: number; b: number; cost: number }[] = [];
  for (const [a, end] of ends.entries()) {
    const along = Math.min(TILE, end.slack / Math.abs(end.axis === 0 ? end.dx : end.dy));
    const [width, height] = end.axis === 0 ? [end.slack, along] : [along, end.slack];
    near.length = 0;
    tree.search(xOf(end) - width, yOf(end) - height, xOf(end) + width, yOf(end) + height, near);
    const own = Array.from(near.items.subarray(0, near.length), (b) => ({
      a,
      b,
      cost: mismatch(end, ends[b]),
    }));
    const possible = own.filter(({ cost }) => cost < Infinity).sort((p, q) => p.cost - q.cost);
    pairs.push(...possible.slice(0, CANDIDATES));
  }
  pairs.sort((p, q) => p.cost - q.cost);

  const partners = new Int32Array(ends.length).fill(-1);
  for (const { a, b } of pairs) {
    if (partners[a] >= 0 || partners[b] >= 0) continue;
    [partners[a], partners[b]] = [b, a];
    const meeting = meetingPoint(ends[a], ends[b]);
    for (const { path, at } of [ends[a], ends[b]]) [path[at], path[at + 1]] = meeting;
  }
  // A tile may hold once what its neighbour holds twice, as when it merges lines that coincide.
  for (const { a, b } of pairs) {
    if (partners[a] >= 0) continue;
    partners[a] = b;
    [ends[a].path[ends[a].at], ends[a].path[ends[a].at + 1]] = [xOf(ends[b]), yOf(ends[b])];
  }
  return partners;
}
