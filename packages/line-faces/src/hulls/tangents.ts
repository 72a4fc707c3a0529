// Common tangents of two hulls, each found in O(log n) by descending both trees at once.
// Comments speak of a floor in the primal plane, where a tangent is the crossing of two envelopes.
import type { LineSet } from "../line-set.ts";
import {
  CEILING,
  type Chain,
  type Chains,
  converge,
  EdgeSearch,
  FLOOR,
  firstLine,
  lastLine,
  type Side,
  sideOfChain,
} from "./chain.ts";

/** One step towards the crossing of two floors, of which the second is at least as steep as `divide`. */
function stepToBridge(lines: LineSet, side: Side, left: EdgeSearch, right: EdgeSearch, divide: number): void {
  const covers = (line: number, vertex: EdgeSearch) =>
    side * lines.sideOfCrossing(line, vertex.line, vertex.next) <= 0;
  if (right.done) left.step(!covers(right.line, left));
  else if (left.done) right.step(covers(left.line, right));
  else if (covers(right.line, left) || covers(right.next, left)) left.step(false);
  else if (covers(left.line, right) || covers(left.next, right)) right.step(true);
  // Measured from `divide`, one floor only falls and the other only climbs, so the higher vertex is uncovered.
  else if (side * lines.compareAcross(divide, left.line, left.next, right.line, right.next) >= 0)
    left.step(true);
  else right.step(false);
}

/** The hull of two hulls, where every rank of `before` is less than every rank of `after`. */
export function joinHulls(lines: LineSet, side: Side, before: Chain, after: Chain): Chain {
  if (before.size === 0) return after;
  if (after.size === 0) return before;
  if (lines.slopeClass[lastLine(before)] === lines.slopeClass[firstLine(after)]) {
    // Only the inner of two parallels counts. A chain has no second line of that slope.
    return side === FLOOR
      ? joinHulls(lines, side, before, after.slice(1))
      : joinHulls(lines, side, before.slice(0, before.size - 1), after);
  }
  const left = new EdgeSearch(before);
  const right = new EdgeSearch(after);
  while (!left.done || !right.done) stepToBridge(lines, side, left, right, firstLine(after));
  return before.slice(0, left.index + 1).join(after.slice(right.index));
}

/**
 * Cuts the end of `own` and the start of `other` at their inner tangent: for a floor, the face's last vertex.
 * Right of the point, which is between the chains, they cross at most once.
 */
function cutAtInnerTangent(
  lines: LineSet,
  side: Side,
  own: Chain,
  other: Chain,
  x: number,
  y: number,
): [Chain, Chain] {
  if (!converge(lines, lastLine(own), firstLine(other))) return [own, other];
  const low = new EdgeSearch(own);
  const high = new EdgeSearch(other);
  const isBehind = (vertex: EdgeSearch) =>
    side * lines.compareCrossingToPoint(vertex.line, vertex.next, x, y) <= 0;
  const isLowInside = () => side * lines.sideOfCrossing(high.line, low.line, low.next) < 0;
  const isHighInside = () => side * lines.sideOfCrossing(low.line, high.line, high.next) > 0;
  while (!low.done || !high.done) {
    if (!low.done && isBehind(low)) low.step(true);
    else if (!high.done && isBehind(high)) high.step(false);
    else if (high.done) low.step(isLowInside());
    else if (low.done) high.step(!isHighInside());
    // If the farther vertex clears a line through the nearer one, convexity puts the nearer one on the face.
    else if (side * lines.compareCrossings(low.line, low.next, high.line, high.next) <= 0) {
      if (isHighInside()) low.step(true);
      else high.step(true);
    } else if (isLowInside()) high.step(false);
    else low.step(false);
  }
  return [own.slice(0, low.index + 1), other.slice(high.index)];
}

export function isBetween(lines: LineSet, { floor, ceiling }: Chains, x: number, y: number): boolean {
  return sideOfChain(lines, FLOOR, floor, x, y) > 0 && sideOfChain(lines, CEILING, ceiling, x, y) > 0;
}

/** The parts of a point's two hulls that lie between their inner tangents, or null if it is on a hull. */
export function betweenInnerTangents(lines: LineSet, hulls: Chains, x: number, y: number): Chains | null {
  if (!isBetween(lines, hulls, x, y)) return null;
  const [low, high] = cutAtInnerTangent(lines, FLOOR, hulls.floor, hulls.ceiling, x, y);
  const [ceiling, floor] = cutAtInnerTangent(lines, CEILING, high, low, x, y);
  return { floor, ceiling };
}
