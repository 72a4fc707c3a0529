import { boxMeets, readSegments } from "@manyfaces/arrangement/internal";
import type { TracedCycle } from "../cycle.ts";
import { makeFace, type TracedFace } from "../face.ts";
import { SegmentStore } from "../segment-store.ts";
import { CycleCache, CycleRecord } from "./cycle-cache.ts";
import { HoleSearch } from "./hole-search.ts";
import { RayShooter, type RayShooterOptions } from "./ray-shooter.ts";
import { boxOfSegment, touchesCycle } from "./touch.ts";
import { Tracer } from "./tracer.ts";

const DEFAULT_CACHE_SIZE = 2 ** 20;

export interface WalkerOptions extends RayShooterOptions {
  /** The most boundary edges to remember, besides those of the largest face. */
  readonly cacheSize?: number;
}

/** Finds faces one at a time by walking round them, and remembers them until an edit touches them. */
export class FaceWalker {
  readonly #store: SegmentStore;
  readonly #shooter: RayShooter;
  readonly #tracer: Tracer;
  readonly #holeSearch: HoleSearch;
  readonly #cacheSize: number;
  #plane = new CycleRecord(null, -1);
  #largestFace = 0;

  /** @param source - Curves as `readSegments` gives them, which the walker keeps. */
  constructor(source: Float64Array | SegmentStore, options: WalkerOptions = {}) {
    this.#store = source instanceof SegmentStore ? source : new SegmentStore(source);
    this.#shooter = new RayShooter(this.#store, options);
    this.#tracer = new Tracer(this.#shooter);
    this.#holeSearch = new HoleSearch(this.#tracer);
    this.#cacheSize = options.cacheSize ?? DEFAULT_CACHE_SIZE;
  }

  /** x1 y1 x2 y2 per id. Replaced as it grows, and then longer than the ids in use. */
  get curves(): Float64Array {
    return this.#store.curves;
  }

  /** How many ids are in use. */
  get count(): number {
    return this.#store.count;
  }

  get counts(): Record<string, number> {
    const { work, cellCount } = this.#shooter;
    return { edgesWalked: this.#tracer.edgesTraced, segmentsTested: work, indexCells: cellCount };
  }

  /** Null for a point on a segment. */
  faceAt(x: number, y: number): TracedFace | null {
    const outer = this.#outerAround(x, y);
    return outer && this.#faceWithin(outer);
  }

  /** Adds a segment and returns its id, which no segment has had before. */
  insert(x1: number, y1: number, x2: number, y2: number): number {
    const segment = readSegments(Float64Array.of(x1, y1, x2, y2), "segment");
    const id = this.#store.insert(segment);
    this.#shooter.noteInsertion(id);
    if (this.#store.isLive(id) && !this.#forgetTouched(id)) this.#forgetHost(id);
    return id;
  }

  /** False if there is no such segment. */
  remove(id: number): boolean {
    const store = this.#store;
    if (!Number.isInteger(id) || id < 0 || id >= store.count || store.isRemoved(id)) return false;
    if (store.isLive(id)) this.#forgetTouched(id);
    store.remove(id);
    return true;
  }

  /** A copy of the curves in use, in which each removed segment has no length. */
  liveCurves(): Float64Array {
    const store = this.#store;
    const curves = store.curves.slice(0, 4 * store.count);
    for (let id = 0; id < store.count; id++) if (store.isRemoved(id)) curves.fill(0, 4 * id, 4 * id + 4);
    return curves;
  }

  #trimCache(): void {
    if (this.#tracer.cache.edgeCount > this.#cacheSize + this.#largestFace) this.clearCache();
  }

  /** Forgets every face. After `OverBudget`, which may leave a cycle half entered, this makes the walker usable again. */
  clearCache(): void {
    this.#tracer.abandonCycle();
    this.#tracer.cache = new CycleCache(this.#store.count);
    this.#plane = new CycleRecord(null, -1);
    this.#largestFace = 0;
  }

  /** The record of the outer cycle of the point's face, or null if the point is on a segment. */
  #outerAround(x: number, y: number): CycleRecord | null {
    this.#trimCache();
    this.#tracer.checkBudget();
    const { bounds } = this.#shooter;
    if (x < bounds[0] || y < bounds[1] || x > bounds[2] || y > bounds[3]) return this.#plane;
    if (this.#shooter.shoot(x, y, false).blocked) return null;
    return this.#outerOf(this.#recordHit());
  }

  #recordHit(): CycleRecord {
    return this.#shooter.ray.hit < 0 ? this.#plane : this.#tracer.cycleHit();
  }

  #recordLeftOf({ coordinates }: TracedCycle): CycleRecord {
    this.#shooter.shoot(coordinates[0], coordinates[1], true);
    return this.#recordHit();
  }

  /** Hops leftwards from hole to hole until an outer cycle is hit. */
  #outerOf(start: CycleRecord): CycleRecord {
    const { version } = this.#store;
    const hopped: CycleRecord[] = [];
    let record = start;
    while (record.cycle?.isHole) {
      const { owner, membership } = record;
      if (owner && (record.ownerVersion === version || (owner.face && owner.membership === membership))) {
        record = owner;
      } else {
        hopped.push(record);
        this.#tracer.checkBudget();
        record = this.#recordLeftOf(record.cycle);
      }
    }
    for (const hole of hopped) {
      hole.owner = record;
      hole.ownerVersion = version;
    }
    return record;
  }

  #faceWithin(outer: CycleRecord): TracedFace {
    if (outer.face) return outer.face;
    const holes: TracedCycle[] = [];
    let size = outer.cycle?.length ?? 0;
    for (const hole of this.#holeSearch.holesWithin(outer)) {
      hole.owner = outer;
      holes.push(hole.cycle as TracedCycle);
      size += (hole.cycle as TracedCycle).length;
    }
    this.#largestFace = Math.max(this.#largestFace, size);
    outer.face = makeFace(outer.cycle, holes);
    return outer.face;
  }

  /** Forgets the cycles that segment t meets, and their faces. True if there were any. */
  #forgetTouched(t: number): boolean {
    const { cache } = this.#tracer;
    const [minX, minY, maxX, maxY] = boxOfSegment(this.curves, t);
    let touched = false;
    for (let id = 0; id < cache.records.length; id++) {
      if (!boxMeets(cache.boxes, id, minX, minY, maxX, maxY)) continue;
      const record = cache.records[id];
      if (!record?.cycle || !touchesCycle(this.curves, t, record.cycle)) continue;
      touched = true;
      cache.forget(record);
      record.face = undefined;
      if (record.owner && record.owner.membership === record.membership) record.owner.face = undefined;
    }
    return touched;
  }

  /** A new segment that meets no known cycle lies inside one face at most that is known, as a new hole. */
  #forgetHost(t: number): void {
    const [x, y] = this.curves.subarray(4 * t, 4 * t + 2);
    const { blocked, hit } = this.#shooter.shoot(x, y, true);
    if (blocked) return;
    const record = hit < 0 ? this.#plane : this.#tracer.knownCycleHit();
    const outer = record?.cycle?.isHole ? record.owner : record;
    if (outer && outer.membership === record?.membership) outer.face = undefined;
  }
}
