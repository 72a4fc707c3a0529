import {
  type Box,
  boxesMeet,
  boxHolds,
  boxMagnitude,
  boxOf,
  OUTSIDE,
  plane,
  ROUNDING,
} from "@manyfaces/partition/internal";
import { type MapContext, reachesSeam, reachOf } from "../context.ts";
import { FaceMap, type MapOptions, type Place } from "../face-map.ts";
import { type Footprint, footprintOf, footprintOfPlace, partsOf, windowHolds } from "./footprint.ts";
import type { LineStore } from "./line-store.ts";
import { refine } from "./refine.ts";

/** The map of the linework in some boxes, or of all of it. */
interface Window {
  readonly boxes: readonly Box[] | undefined;
  readonly map: FaceMap;
  /** Where later edits may have changed faces. */
  readonly changes: Box[];
  /** Whether those all lie where it is enclosed, so that the outside is as it was. */
  keepsOutside: boolean;
}

/** A map, and what an answer in it depends on. */
interface Answer {
  readonly map: FaceMap;
  readonly footprint: Footprint;
}

export interface Located extends Answer {
  readonly place: Place;
}

/** Whether a ray to the north, south, east or west meets no linework, which proves a point outside. */
function hasClearRay(store: LineStore, context: MapContext, x: number, y: number): boolean {
  const [west, south, east, north] = store.box;
  if (reachesSeam(context, store.box)) return false;
  const rays: Box[] = [
    [Math.min(x, west), y, x, y],
    [x, Math.min(y, south), x, y],
    [x, y, Math.max(x, east), y],
    [x, y, x, Math.max(y, north)],
  ];
  return rays.some((ray) => store.within([reachOf(context, ray)]).sources.length === 0);
}

/** Its footprint is worked out only if it is asked for, which it is not in a whole map. */
class LocatedPoint implements Located {
  readonly map: FaceMap;
  readonly place: Place;
  readonly #point: [number, number];
  readonly #store: LineStore;
  #footprint: Footprint | undefined;

  constructor(map: FaceMap, x: number, y: number, store: LineStore) {
    this.map = map;
    this.place = map.placeOf(x, y);
    this.#point = [x, y];
    this.#store = store;
  }

  get footprint(): Footprint {
    const { map, place } = this;
    this.#footprint ??=
      !place.sources && place.faces[0] === OUTSIDE && hasClearRay(this.#store, map.context, ...this.#point)
        ? footprintOf(map, [], this.#point)
        : footprintOfPlace(map, place, this.#point);
    return this.#footprint;
  }
}

/** The factor by which a window widens when the answer does not close inside it. */
const GROWTH = 3;
const KEPT_WINDOWS = 32;
/** A window is dropped once it has to remember more edited boxes than this. */
const MOST_CHANGES = 64;
/** What building any map costs, in segments. A map of no more than this is built whole. */
const OVERHEAD = 100;
/** The crossings that any map may have, besides a share for each of its segments. */
const SPARE_CROSSINGS = 100_000;
/** This many crossings cost about as much as locating one point without the whole map. */
const CROSSINGS_PER_POINT = 200;

/**
 * Builds the partition of as little of the linework as gives a true answer: a window round the point, which grows
 * until the answer's faces close inside it. Once windows have cost as much as the whole map would, it builds that.
 */
export class LazyMap {
  /** The segments of all windows that were built. */
  segmentsBuilt = 0;
  readonly #store: LineStore;
  readonly #context: MapContext;
  readonly #options: MapOptions;
  /** The latest first. */
  #windows: Window[] = [];
  #whole: Window | undefined;
  /** The cost of windows since the last edit. */
  #spent = 0;
  /** The pairs of segments in all maps that `refine` has given. */
  #refinedPairs = 0;
  /** An allowance of crossings that the whole map was found to exceed. */
  #tooFewCrossings = 0;

  constructor(store: LineStore, context: MapContext, options: MapOptions = {}) {
    this.#store = store;
    this.#context = context;
    this.#options = options;
  }

  /** @param start - A box that is known to hold the point's face. */
  locate(x: number, y: number, start?: Box): Located {
    const ask = (map: FaceMap): Located => new LocatedPoint(map, x, y, this.#store);
    return this.resolve(x, y, ask, start);
  }

  /** The answer that `ask` gives in a map that is true wherever that answer looks. */
  resolve<T extends Answer>(x: number, y: number, ask: (map: FaceMap) => T, start?: Box): T {
    for (const window of this.#whole ? [this.#whole, ...this.#windows] : this.#windows) {
      const answer = this.#holds(window, [x, y, x, y]) && this.#answerIn(window, ask);
      if (answer) return answer;
    }
    const store = this.#store;
    const least = 1024 * ROUNDING * Math.max(Math.abs(x), Math.abs(y), 1e-280);
    let radius = Math.max(
      start ? Math.max(x - start[0], y - start[1], start[2] - x, start[3] - y) : store.spacingAt(x, y),
      least,
    );
    for (let last: Window | undefined; ; radius *= GROWTH) {
      const boxes = partsOf(
        this.#context,
        reachOf(this.#context, plane.widen([x, y, x, y], radius + least), boxMagnitude(store.box)),
      );
      const isWhole = boxes.some((box) => boxHolds(box, store.box)) || !(radius < Infinity);
      const answer = isWhole || this.#spent + OVERHEAD > store.size ? this.buildWhole() : undefined;
      if (answer) return ask(answer);
      last = isWhole ? undefined : this.#buildWindow(boxes, last);
      if (!last) return this.#refine(ask);
      const found = this.#answerIn(last, ask);
      if (!found) continue;
      this.#windows = [last, ...this.#windows.slice(0, KEPT_WINDOWS - 1)];
      return found;
    }
  }

  /**
   * Undefined if the linework has too many crossings for that to pay.
   * @param points - How many are about to be located.
   */
  buildWhole(points = 0): FaceMap | undefined {
    const store = this.#store;
    const allowed = SPARE_CROSSINGS + CROSSINGS_PER_POINT * points + this.#refinedPairs;
    if (allowed < 2 * this.#tooFewCrossings) return undefined;
    const map = FaceMap.build(this.#context, store.all(), store.box, this.#options, allowed);
    this.#tooFewCrossings = map ? 0 : allowed;
    if (!map) return undefined;
    this.segmentsBuilt += store.size;
    this.#whole = { boxes: undefined, map, changes: [], keepsOutside: true };
    this.#windows = [];
    return map;
  }

  /** @param boxes - Hold all that an edit of the store may have changed. */
  noteEdit(boxes: readonly Box[]): void {
    const stays = (window: Window): boolean => {
      const near = boxes.filter((box) => window.boxes?.some((held) => boxesMeet(held, box)) ?? true);
      if (window.changes.length + near.length > MOST_CHANGES) return false;
      window.changes.push(...near);
      window.keepsOutside &&= near.every((box) => !window.map.derivation && isEnclosed(window.map, box));
      return true;
    };
    this.#windows = this.#windows.filter(stays);
    if (this.#whole && (this.#store.size <= OVERHEAD || !stays(this.#whole))) this.#whole = undefined;
    this.#spent = 0;
  }

  #refine<T extends Answer>(ask: (map: FaceMap) => T): T {
    const whole = this.buildWhole();
    if (whole) return ask(whole);
    const answer = refine(this.#store, this.#context, this.#options, ask);
    this.#refinedPairs += answer.map.lines.sources.length ** 2 / 2;
    return answer;
  }

  /** Undefined if it is too dense. The last window's map is kept if the new boxes add no linework. */
  #buildWindow(boxes: Box[], last: Window | undefined): Window | undefined {
    const lines = this.#store.within(boxes);
    const size = lines.sources.length;
    const isSame = size === last?.map.lines.sources.length;
    const map = isSame
      ? last.map
      : FaceMap.build(this.#context, lines, boxOf(lines.coordinates), this.#options, SPARE_CROSSINGS);
    this.#spent += isSame ? 1 : 2 * size + OVERHEAD;
    this.segmentsBuilt += isSame ? 0 : size;
    return map && { boxes, map, changes: [], keepsOutside: false };
  }

  #holds({ boxes, changes }: Window, box: Box): boolean {
    if (changes.some((change) => boxesMeet(change, box))) return false;
    return !boxes || windowHolds(this.#context, boxes, box, this.#store.box);
  }

  #answerIn<T extends Answer>(window: Window, ask: (map: FaceMap) => T): T | undefined {
    const answer = ask(window.map);
    if (!window.boxes && window.changes.length === 0) return answer;
    const { boxes, isOpen } = answer.footprint;
    return (!isOpen || window.keepsOutside) && boxes.every((box) => this.#holds(window, box))
      ? answer
      : undefined;
  }
}

/** Whether no part of a box is outside. */
function isEnclosed({ partition }: FaceMap, box: Box): boolean {
  const bordersOutside = (edge: number): boolean =>
    Math.min(partition.face[2 * edge], partition.face[2 * edge + 1]) === OUTSIDE;
  return partition.locate(box[0], box[1]) !== OUTSIDE && !partition.edgesIn(box).some(bordersOutside);
}
