import { CEILING, type Chain, type Chains, FLOOR, findEdge } from "../hulls/chain.ts";
import { type LineSet, NONE } from "../line-set.ts";
import { Probe } from "./probe.ts";

/** How a directed line meets a closed face, told by lines and so without rounding. */
export interface ExactChord {
  /** The edges at which it enters and leaves, never parallel to it; NONE at infinity. */
  readonly enter: number;
  readonly exit: number;
  /** The edge that it runs along, or NONE. */
  readonly along: number;
  /** Whether it meets the open face. */
  readonly through: boolean;
}

interface SplitChain {
  readonly flatter: Chain;
  readonly parallel: number;
  readonly steeper: Chain;
}

function splitBySlope(probe: Probe, chain: Chain): SplitChain {
  const [flatter, rest] = chain.split(probe.indexIn(chain));
  const next = rest.at(0);
  return next !== undefined && probe.isParallelTo(next)
    ? { flatter, parallel: next, steeper: rest.slice(1) }
    : { flatter, parallel: NONE, steeper: rest };
}

/** The chord of the line from (x1, y1) through (x2, y2), in ranks; null if it misses the closed face. */
export function exactChord(
  lines: LineSet,
  face: Chains,
  [x1, y1, x2, y2]: readonly number[],
): ExactChord | null {
  const probe = new Probe(lines, x1, y1, x2, y2);
  const floor = splitBySlope(probe, face.floor);
  const ceiling = splitBySlope(probe, face.ceiling);
  const overFloor = floor.parallel === NONE ? 1 : FLOOR * lines.side(floor.parallel, x1, y1);
  const underCeiling = ceiling.parallel === NONE ? 1 : CEILING * lines.side(ceiling.parallel, x1, y1);
  if (overFloor < 0 || underCeiling < 0) return null;

  // The edges that the probe can enter by are consecutive, and their vertices go from its left to its right.
  const first = findEdge(ceiling.steeper.join(floor.flatter), (a, b) => probe.sideOfCrossing(a, b) > 0);
  const last = findEdge(floor.steeper.join(ceiling.flatter), (a, b) => probe.sideOfCrossing(a, b) < 0);
  const order = first === NONE || last === NONE ? -1 : probe.compareAlong(first, last);
  if (order > 0) return null;
  const along = overFloor === 0 ? floor.parallel : underCeiling === 0 ? ceiling.parallel : NONE;
  const [enter, exit] = probe.forward ? [first, last] : [last, first];
  return { enter, exit, along, through: order < 0 && along === NONE };
}
