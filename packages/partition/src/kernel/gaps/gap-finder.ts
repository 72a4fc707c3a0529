import { DoubleList, IntList } from "@manyfaces/arrangement/internal";
import { bytes, type Doubles, doubles, type int } from "@manyfaces/predicates/internal";
import { roundingScale } from "../measure.ts";
import { Junction } from "./junction.ts";
import {
  alignment,
  compareSegments,
  isSamePoint,
  landOn,
  meetingShare,
  nearestOn,
  pointAlong,
  segmentsMeet,
} from "./landing.ts";
import { Narrows } from "./narrows.ts";
import { Sightings } from "./sightings.ts";
import { NO_TAIL, type Surroundings } from "./surroundings.ts";

/** A connector follows its line's direction if that is at most this many times longer than the gap is wide. */
export const DETOUR: number = 3;
/** The sine of an angle below which two crossing lines leave a wedge that must be closed at its far end. */
const SHALLOW: number = 0.0009765625;
/** The cosines of 30°, within which two ends face each other, and of 45°, within which a line runs beside them. */
const FACING: number = 0.866;
const BESIDE: number = Math.SQRT1_2;

/** What is done at each loose end: a gap to every separate line that it sees, only the narrowest, or a mapper's choice. */
export const EVERY_GAP = 0;
export const NARROWEST_GAP = 1;
export const INTENDED_GAPS = 2;

/**
 * Finds gaps and their connectors. They depend only on the drawn linework near them: never on other connectors or on
 * the order of the input.
 */
export class GapFinder {
  /** Per gap: the sources of its vertex and of what that misses, 1 if it is of rounding size, and its number of points. */
  readonly kinds: IntList = new IntList();
  /** Per gap: its width, its slack, and x y of three points. */
  readonly shapes: DoubleList = new DoubleList();
  /** Per vertex, once loose ends have been tried: how much of its segment may be an overshoot, if it is one. */
  overshoots: Doubles = doubles(0);
  /** How many loose ends `sampleLooseEnds` has tried. */
  sampled: int = 0;
  readonly around: Surroundings;
  readonly #sightings: Sightings;
  readonly #junction: Junction;
  readonly #targets: IntList = new IntList();

  constructor(around: Surroundings) {
    this.around = around;
    this.#sightings = new Sightings(around);
    this.#junction = new Junction(around);
  }

  get count(): int {
    return this.kinds.length >> 2;
  }

  /** @param grazes - As a `Noder` lists them. */
  findMisses(grazes: IntList): void {
    const isDone = bytes(grazes.length > 0 ? this.around.scratch : 0);
    for (let at = 1; at < grazes.length; at += 2) {
      const vertex = grazes.items[at];
      if (isDone[vertex] === 0) this.#findMissesAt(vertex);
      isDone[vertex] = 1;
    }
  }

  findAtLooseEnds(maxWidth: number, rule: int): void {
    const around = this.around;
    around.findTails();
    this.overshoots = doubles(around.scratch);
    for (let vertex = 0; vertex < around.scratch; vertex++)
      if (around.tailAt(vertex) !== NO_TAIL) this.#findGapsAt(vertex, maxWidth, rule);
  }

  /** To be called after `findAtLooseEnds`. */
  findAtNarrows(maxWidth: number): void {
    const narrows = new Narrows(this.around);
    for (let vertex = 0; vertex < this.around.scratch; vertex++) {
      narrows.look(vertex, maxWidth);
      for (let i = 0; i < narrows.near.length; i++) {
        const s = narrows.near.items[i];
        if (narrows.accepts(s))
          this.#add(narrows.own, s, narrows.width, narrows.slack, vertex, narrows.tip, -1);
      }
    }
  }

  /**
   * Finds the narrowest gap of up to `most` loose ends, spread over the map, if it is under a share of the end's own
   * segment. Returns about how many loose ends each of those stands for.
   */
  sampleLooseEnds(most: int, share: number): int {
    const around = this.around;
    const ends = new IntList();
    around.findTails();
    for (let vertex = 0; vertex < around.scratch; vertex++) if (around.mayBeLoose(vertex)) ends.push(vertex);
    this.overshoots = doubles(around.scratch);
    let step = 1;
    while (step * most < ends.length) step++;
    for (let i = 0; i < ends.length; i += step) {
      const vertex = ends.items[i];
      const tail = around.tailAt(vertex);
      if (tail === NO_TAIL) continue;
      around.setUnits(vertex);
      this.sampled++;
      this.#findGapsAt(vertex, share * around.distance(vertex, around.otherEnd(tail, vertex)), NARROWEST_GAP);
    }
    return step;
  }

  #findMissesAt(vertex: int): void {
    const around = this.around;
    const xy = around.xy;
    around.examine(vertex);
    const own = around.firstEndingAt(vertex);
    for (let i = 0; own >= 0 && i < around.missed.length; i++) {
      const s = around.missed.items[i];
      const a = around.ends[2 * s];
      const b = around.ends[2 * s + 1];
      const nearest = nearestOn(xy, a, b, vertex, 1, 1, around.scratch + 3);
      const scale = roundingScale(around.magnitude, around.linework.magnitudeOf(s));
      const tip = landOn(xy, a, b, vertex, nearest, scale, around.scratch + 4);
      if (this.#isJoinedAlready(vertex, a, b, tip)) continue;
      around.setUnits(vertex);
      this.#add(own, s, around.distance(vertex, nearest), -1, vertex, tip, -1);
    }
  }

  #isJoinedAlready(vertex: int, a: int, b: int, tip: int): boolean {
    const around = this.around;
    const xy = around.xy;
    for (let i = 0; i < around.touching.length; i++) {
      if (!around.hasEnd(around.touching.items[i], vertex)) continue;
      const back = around.otherEnd(around.touching.items[i], vertex);
      if (isSamePoint(xy, back, tip) || isSamePoint(xy, vertex, tip)) return true;
      const cosine = alignment(xy, back, vertex, a, b, 1, 1);
      if (1 - cosine * cosine > SHALLOW * SHALLOW && segmentsMeet(xy, back, vertex, a, b)) return true;
    }
    return false;
  }

  #findGapsAt(vertex: int, maxWidth: number, rule: int): void {
    const around = this.around;
    const sightings = this.#sightings;
    const targets = this.#targets;
    const tail = around.tailAt(vertex);
    const back = around.otherEnd(tail, vertex);
    around.setUnits(vertex);
    this.overshoots[vertex] = Math.min(maxWidth, around.distance(back, vertex) / 2);
    const isInJunction = rule === INTENDED_GAPS && this.#junction.gather(vertex, maxWidth);
    if (isInJunction) this.#leadToHub(vertex, tail);
    sightings.look(vertex, tail, maxWidth);
    targets.length = 0;
    for (let rank = 0; rank < sightings.count && !(rule === NARROWEST_GAP && targets.length > 0); rank++) {
      const s = sightings.segmentAt(rank);
      if (isInJunction && this.#junction.holds(s)) continue;
      if (segmentsMeet(around.xy, back, vertex, around.ends[2 * s], around.ends[2 * s + 1])) continue;
      if (!sightings.isScreened(rank) && !sightings.hasEndBetween(rank)) targets.push(rank);
    }
    if (rule === INTENDED_GAPS && !isInJunction && targets.length > 0) this.#preferFacingEnd(vertex, back);
    for (let i = 0; i < targets.length; i++) this.#connect(vertex, back, targets.items[i]);
  }

  #leadToHub(vertex: int, tail: int): void {
    const around = this.around;
    const junction = this.#junction;
    const other = around.tailAt(junction.members.items[junction.members.items[0] === vertex ? 1 : 0]);
    let from = vertex;
    if (junction.isTangled) {
      const aim = junction.departure(vertex, around.scratch + 3);
      const scale = around.linework.magnitudeOf(tail);
      from = landOn(
        around.xy,
        around.ends[2 * tail],
        around.ends[2 * tail + 1],
        junction.hub,
        aim,
        scale,
        aim + 1,
      );
      this.overshoots[vertex] = Math.max(this.overshoots[vertex], 1.01 * around.distance(vertex, from));
    }
    if (!isSamePoint(around.xy, from, junction.hub))
      this.#add(tail, other, around.distance(vertex, junction.hub), 0, from, junction.hub, -1);
  }

  /** Where a line has a break, as a contour has for its label, its two ends take the place of the lines beside them. */
  #preferFacingEnd(vertex: int, back: int): void {
    const around = this.around;
    const targets = this.#targets;
    const partner = this.#facingEnd(vertex, back);
    if (partner < 0) return;
    let kept = 0;
    let hasPartner = false;
    for (let i = 0; i < targets.length; i++) {
      const rank = targets.items[i];
      const s = this.#sightings.segmentAt(rank);
      const cosine = alignment(
        around.xy,
        back,
        vertex,
        around.ends[2 * s],
        around.ends[2 * s + 1],
        around.ux,
        around.uy,
      );
      if (rank === partner) hasPartner = true;
      if (rank === partner || Math.abs(cosine) < BESIDE) targets.items[kept++] = rank;
    }
    const hasDropped = kept < targets.length;
    targets.length = kept;
    if (hasDropped && !hasPartner) targets.push(partner);
  }

  /** The rank of the loose end that best faces this one across open ground, or -1. */
  #facingEnd(vertex: int, back: int): int {
    const around = this.around;
    const sightings = this.#sightings;
    let best = -1;
    let least: number = Infinity;
    for (let rank = 0; rank < sightings.count && sightings.widthAt(rank) < least; rank++) {
      const s = sightings.segmentAt(rank);
      const end = sightings.nearestOn(s);
      if (around.tailAt(end) !== s) continue;
      const ahead = alignment(around.xy, back, vertex, vertex, end, around.ux, around.uy);
      const behind = alignment(around.xy, around.otherEnd(s, end), end, end, vertex, around.ux, around.uy);
      const cost = sightings.widthAt(rank) * (1 + 10 * (2 - ahead - behind));
      if (!(ahead > FACING && behind > FACING && cost < least) || !this.#isInView(vertex, end, rank))
        continue;
      best = rank;
      least = cost;
    }
    return best;
  }

  #isInView(vertex: int, end: int, rank: int): boolean {
    const ends = this.around.ends;
    for (let nearer = 0; nearer < rank; nearer++) {
      const s = this.#sightings.segmentAt(nearer);
      if (segmentsMeet(this.around.xy, vertex, end, ends[2 * s], ends[2 * s + 1])) return false;
    }
    return true;
  }

  #connect(vertex: int, back: int, rank: int): void {
    const sightings = this.#sightings;
    const s = sightings.segmentAt(rank);
    const nearest = sightings.nearestOn(s);
    const width = sightings.widthAt(rank);
    const corner = this.#cornerOf(vertex, back, nearest, DETOUR * width);
    const second = corner >= 0 ? corner : this.#tipOn(s, vertex, back, nearest, DETOUR * width);
    this.#add(sightings.tail, s, width, sightings.slackAt(rank), vertex, second, corner >= 0 ? nearest : -1);
  }

  /** Two lines that both stop short of their corner are drawn on to it. Otherwise this gives -1. */
  #cornerOf(vertex: int, back: int, end: int, reach: number): int {
    const around = this.around;
    const xy = around.xy;
    if (around.tailAt(end) === NO_TAIL) return -1;
    const otherBack = around.otherEnd(around.tailAt(end), end);
    // In a fixed order, so that both ends arrive at the same corner.
    const isFirst = compareSegments(xy, back, vertex, otherBack, end) <= 0;
    const own = meetingShare(xy, back, vertex, otherBack, end);
    const other = meetingShare(xy, otherBack, end, back, vertex);
    const corner = around.scratch + 3;
    pointAlong(xy, isFirst ? back : otherBack, isFirst ? vertex : end, isFirst ? own : other, corner);
    const isNear = around.distance(vertex, corner) <= reach && around.distance(end, corner) <= reach;
    const isNew = !isSamePoint(xy, corner, vertex) && !isSamePoint(xy, corner, end);
    return own > 1 && other > 1 && isNear && isNew ? corner : -1;
  }

  /** Straight on if that soon meets the segment, and otherwise the shortest way. */
  #tipOn(s: int, vertex: int, back: int, nearest: int, reach: number): int {
    const around = this.around;
    const xy = around.xy;
    const a = around.ends[2 * s];
    const b = around.ends[2 * s + 1];
    const share = meetingShare(xy, a, b, back, vertex);
    const hit = pointAlong(xy, a, b, share, around.scratch + 3);
    const isAhead = share >= 0 && share <= 1 && meetingShare(xy, back, vertex, a, b) > 1;
    const aim = isAhead && around.distance(vertex, hit) <= reach ? hit : nearest;
    return landOn(xy, a, b, vertex, aim, this.#sightings.scaleOf(s), around.scratch + 4);
  }

  /** A negative slack marks a miss of rounding size, and a negative third point a path of two. */
  #add(from: int, to: int, width: number, slack: number, first: int, second: int, third: int): void {
    const xy = this.around.xy;
    const last = third < 0 ? second : third;
    this.kinds.pushPair(this.around.linework.sourceOf(from), this.around.linework.sourceOf(to));
    this.kinds.pushPair(slack < 0 ? 1 : 0, third < 0 ? 2 : 3);
    this.shapes.pushPair(width, Math.max(slack, 0));
    this.shapes.pushPair(xy[2 * first], xy[2 * first + 1]);
    this.shapes.pushPair(xy[2 * second], xy[2 * second + 1]);
    this.shapes.pushPair(xy[2 * last], xy[2 * last + 1]);
  }
}
