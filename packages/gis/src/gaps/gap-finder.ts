import type { Position } from "geojson";
import type { Box } from "../box.ts";
import type { Network } from "../network.ts";
import {
  byPosition,
  liesOn,
  magnitudeOf,
  pointKey,
  ROUNDING,
  type Segment,
  samePoint,
  segmentAt,
  segmentsMeet,
  sideOf,
} from "../segment.ts";
import {
  bySegment,
  cross,
  distance,
  heading,
  landOn,
  meetingShare,
  nearestOn,
  pointAlong,
  type Units,
} from "./landing.ts";

/** A connector follows its line's direction if that is at most this many times longer than the gap is wide. */
export const DETOUR = 3;
/** The sine of an angle below which two crossing lines leave a wedge that must be closed at its far end. */
const SHALLOW = 2 ** -10;

export interface Gap {
  readonly width: number;
  /** Whether it is of rounding size. */
  readonly isMiss: boolean;
  /** What rounding may have added to the width: a gap written as 0.1 wide is closed by a tolerance of 0.1. */
  readonly slack: number;
  /** From the vertex to what it misses. */
  readonly path: readonly Position[];
  /** The owners of the vertex and of what it misses. */
  readonly from: number;
  readonly to: number;
}

export const isClosedBy = (tolerance: number | undefined, { isMiss, width, slack }: Gap): boolean =>
  tolerance !== 0 && (isMiss || (tolerance !== undefined && width <= tolerance + slack));

/** The same for a gap found from either side. */
export const gapKey = (gap: Gap): string => gap.path.toSorted(byPosition).map(pointKey).join(" ");

interface Piece {
  readonly segment: Segment;
  readonly owner: number;
}

/** A piece as seen from a vertex. */
interface Sighting extends Piece {
  readonly nearest: Position;
  readonly slack: number;
  readonly width: number;
}

const hasEnd = ([a, b]: Segment, point: Position): boolean => samePoint(a, point) || samePoint(b, point);
const otherEnd = ([a, b]: Segment, end: Position): Position => (samePoint(a, end) ? b : a);
const meet = (s: Segment, t: Segment): boolean => segmentsMeet(s[0], s[1], t[0], t[1]);

/** Whether the sighting of this rank touches a nearer one or is hidden behind one. */
function isScreened(vertex: Position, sightings: readonly Sighting[], rank: number): boolean {
  const { segment, nearest, width } = sightings[rank];
  // What hides it tends to be among the nearest, and what it touches among those just before it.
  for (let i = 0; i < rank; i++) {
    const nearer = sightings[i & 1 ? i >> 1 : rank - 1 - (i >> 1)];
    if (nearer.width >= width) continue;
    if (meet(nearer.segment, segment) || segmentsMeet(vertex, nearest, nearer.segment[0], nearer.segment[1]))
      return true;
  }
  return false;
}

/** Whether two segments that start at the vertex leave it the same way. */
export const leaveTogether = (vertex: Position, a: Position, b: Position): boolean =>
  sideOf(vertex, a, b) === 0 && byPosition(vertex, a) === byPosition(vertex, b);

/**
 * Finds the gaps at one vertex. They depend only on the drawn linework near it: never on other connectors,
 * the order of the input, or what has been asked before.
 */
export class GapFinder {
  /** Segments looked at so far. */
  work = 0;
  readonly #network: Network;
  readonly #closesMisses: boolean;

  /** @param closesMisses - Whether misses of rounding size count as junctions. */
  constructor(network: Network, closesMisses: boolean) {
    this.#network = network;
    this.#closesMisses = closesMisses;
  }

  /** The box of everything within the distance, or within rounding, of the given one. */
  reach(box: Box, width: number): Box {
    const { metric, pad } = this.#network;
    const wide = width > 0 ? metric.widen(box, width) : box;
    return [wide[0] - pad, wide[1] - pad, wide[2] + pad, wide[3] + pad];
  }

  /** The connectors to segments that the vertex misses by rounding. */
  missesAt(vertex: Position): Gap[] {
    const { touching, missed } = this.#contactsAt(vertex);
    const own = touching.filter(({ segment }) => hasEnd(segment, vertex));
    const gaps = missed.flatMap(({ segment, owner }): Gap[] => {
      const nearest = nearestOn(segment, vertex);
      const tip = landOn(segment, vertex, nearest);
      const isSteep = (t: Segment): boolean => Math.abs(cross(heading(...t), heading(...segment))) > SHALLOW;
      const joins = ({ segment: t }: Piece): boolean => hasEnd(t, tip) || (meet(t, segment) && isSteep(t));
      if (own.length === 0 || own.some(joins)) return [];
      const width = distance(vertex, nearest, this.#unitsAt(vertex));
      return [{ width, isMiss: true, slack: 0, path: [vertex, tip], from: own[0].owner, to: owner }];
    });
    return distinct(gaps);
  }

  /**
   * If the vertex is a loose end, its gaps up to `maxWidth`, narrowest first. There is one to each separate
   * piece of linework that it can see, unless another loose end stands in between.
   */
  gapsAt(vertex: Position, maxWidth: number): Gap[] {
    const tail = this.#tailAt(vertex);
    if (!tail) return [];
    const units = this.#unitsAt(vertex);
    const sightings = this.#piecesNear(vertex, maxWidth)
      .filter(({ segment }) => !liesOn(vertex, segment[0], segment[1]))
      .map(({ segment, owner }): Sighting => {
        const nearest = nearestOn(segment, vertex, units);
        const slack = ROUNDING * magnitudeOf(...segment) * units[1];
        return { segment, owner, nearest, slack, width: distance(vertex, nearest, units) };
      })
      .filter(({ width, slack }) => width <= maxWidth + slack)
      .sort((a, b) => a.width - b.width || bySegment(a.segment, b.segment));
    const facing = sightings.filter(
      (target, rank) =>
        !meet(tail.segment, target.segment) &&
        !isScreened(vertex, sightings, rank) &&
        !this.#hasEndBetween(vertex, tail.segment, sightings, rank),
    );
    return distinct(
      facing.map((target) => {
        const path =
          this.#cornerPath(vertex, tail.segment, target) ?? this.#directPath(vertex, tail.segment, target);
        return {
          width: target.width,
          isMiss: false,
          slack: target.slack,
          path,
          from: tail.owner,
          to: target.owner,
        };
      }),
    );
  }

  #unitsAt(point: Position): Units {
    const { metric } = this.#network;
    return [metric.unitX(point[1]), metric.unitY(point[1])];
  }

  #piecesNear([x, y]: Position, width: number): Piece[] {
    const network = this.#network;
    const pieces: Piece[] = [];
    for (const s of network.search(this.reach([x, y, x, y], width))) {
      if (network.isDrawn(s))
        pieces.push({ segment: segmentAt(network.curves, s), owner: network.owners[s] });
    }
    this.work += pieces.length;
    return pieces;
  }

  #contactsAt(vertex: Position): { touching: Piece[]; missed: Piece[] } {
    const touching: Piece[] = [];
    const missed: Piece[] = [];
    for (const piece of this.#piecesNear(vertex, 0).sort((a, b) => bySegment(a.segment, b.segment))) {
      const { segment } = piece;
      if (liesOn(vertex, ...segment)) touching.push(piece);
      else if (
        this.#closesMisses &&
        distance(vertex, nearestOn(segment, vertex)) <= ROUNDING * magnitudeOf(...segment)
      ) {
        missed.push(piece);
      }
    }
    return { touching, missed };
  }

  /** If the vertex is a loose end, its segment. A line drawn twice still has loose ends. */
  #tailAt(vertex: Position): Piece | undefined {
    if (this.#network.hasSeam && Math.abs(vertex[0]) === 180) return undefined;
    const { touching, missed } = this.#contactsAt(vertex);
    const [tail] = touching;
    if (!tail) return undefined;
    const back = otherEnd(tail.segment, vertex);
    const isLoose =
      touching.every(
        ({ segment }) => hasEnd(segment, vertex) && leaveTogether(vertex, back, otherEnd(segment, vertex)),
      ) && missed.every(({ segment }) => hasEnd(segment, back));
    return isLoose ? tail : undefined;
  }

  /** Whether another loose end is nearer both to the vertex and to the sighting of this rank. */
  #hasEndBetween(vertex: Position, tail: Segment, sightings: readonly Sighting[], rank: number): boolean {
    const { nearest, width } = sightings[rank];
    const units = this.#unitsAt(vertex);
    const standsBetween = (end: Position): boolean =>
      distance(end, nearest, units) < width && distance(end, vertex, units) < width && !!this.#tailAt(end);
    return (
      tail.some(standsBetween) || sightings.slice(0, rank).some(({ segment }) => segment.some(standsBetween))
    );
  }

  /** Two lines that both stop short of their corner are drawn on to it. */
  #cornerPath(
    vertex: Position,
    tail: Segment,
    { segment, nearest, width }: Sighting,
  ): Position[] | undefined {
    const otherTail = hasEnd(segment, nearest) ? this.#tailAt(nearest)?.segment : undefined;
    if (!otherTail) return undefined;
    // In a fixed order, so that both ends arrive at the same corner.
    const [first, second] = [
      [otherEnd(tail, vertex), vertex] as const,
      [otherEnd(otherTail, nearest), nearest] as const,
    ].sort(bySegment);
    const share = meetingShare(first, second);
    const corner = pointAlong(...first, share);
    const units = this.#unitsAt(vertex);
    const isNear = [vertex, nearest].every((end) => distance(end, corner, units) <= DETOUR * width);
    const isAhead = share > 1 && meetingShare(second, first) > 1;
    const isNew = !samePoint(corner, vertex) && !samePoint(corner, nearest);
    return isAhead && isNear && isNew ? [vertex, corner, nearest] : undefined;
  }

  /** Straight on if that soon meets the target, and otherwise the shortest way. */
  #directPath(vertex: Position, tail: Segment, { segment, nearest, width }: Sighting): Position[] {
    const onward: Segment = [otherEnd(tail, vertex), vertex];
    const share = meetingShare(segment, onward);
    const hit = pointAlong(...segment, share);
    const isAhead = share >= 0 && share <= 1 && meetingShare(onward, segment) > 1;
    const aim = isAhead && distance(vertex, hit, this.#unitsAt(vertex)) <= DETOUR * width ? hit : nearest;
    return [vertex, landOn(segment, vertex, aim)];
  }
}

/** Keeps the first of the gaps that have the same path. */
export function distinct(gaps: readonly Gap[]): Gap[] {
  const byKey = new Map<string, Gap>();
  for (const gap of gaps) if (!byKey.has(gapKey(gap))) byKey.set(gapKey(gap), gap);
  return [...byKey.values()];
}
