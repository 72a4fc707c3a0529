import { BACKWARD, boxMeets, type IntList, readSegments, segmentOf } from "@manyfaces/arrangement/internal";
import type { TracedCycle } from "../cycle.ts";
import { makeFace, type TracedFace } from "../face.ts";
import { Linework } from "../linework.ts";
import { CycleCache, CycleRecord } from "./cycle-cache.ts";
import { HoleSearch } from "./hole-search.ts";
import { Scout, type ScoutOptions } from "./scout.ts";
import { AT_POINT } from "./stride.ts";
import { boxOfSegment, touchesCycle } from "./touch.ts";
import { Tracer } from "./tracer.ts";

const DEFAULT_CACHE_SIZE = 2 ** 20;

export interface WalkerOptions extends ScoutOptions {
  /** The most boundary edges to remember, besides those of the largest face. */
  readonly cacheSize?: number;
}

/** Finds faces one at a time by walking round them, and remembers them until an edit touches them. */
export class FaceWalker {
  readonly #linework: Linework;
  readonly #scout: Scout;
  readonly #tracer: Tracer;
  readonly #holeSearch: HoleSearch;
  readonly #cacheSize: number;
  #plane = new CycleRecord(null, -1);
  #largestFace = 0;

  /** @param source - Curves as `readSegments` gives them, which the walker keeps. */
  constructor(source: Float64Array | Linework, options: WalkerOptions = {}) {
    this.#linework = source instanceof Linework ? source : new Linework(source);
    this.#scout = new Scout(this.#linework, options);
    this.#tracer = new Tracer(this.#scout);
    this.#holeSearch = new HoleSearch(this.#tracer);
    this.#cacheSize = options.cacheSize ?? DEFAULT_CACHE_SIZE;
  }

  /** x1 y1 x2 y2 per id. Replaced as it grows, and then longer than the ids in use. */
  get curves(): Float64Array {
    return this.#linework.curves;
  }

  get counts(): Record<string, number> {
    const { work, cellCount } = this.#scout;
    return { edgesWalked: this.#tracer.edgesTraced, segmentsTested: work, indexCells: cellCount };
  }

  /** Null for a point on a segment. */
  faceAt(x: number, y: number): TracedFace | null {
    const outer = this.#outerAround(x, y);
    return outer && this.#faceWithin(outer);
  }

  /**
   * Null for a point on a segment; undefined for one in the unbounded face, which is never built.
   * @param trail - For such a point, receives the holes that a chain of rays towards -x hits on its way out.
   */
  boundedFaceAt(x: number, y: number, trail?: TracedCycle[]): TracedFace | null | undefined {
    const outer = this.#outerAround(x, y);
    if (trail && outer === this.#plane) {
      this.#scout.shoot(x, y, false);
      for (let { cycle } = this.#recordHit(); cycle; { cycle } = this.#recordLeftOf(cycle)) trail.push(cycle);
    }
    return outer && this.#boundedFaceOf(outer);
  }

  /** The bounded faces that touch a point on a segment. */
  facesAround(x: number, y: number): TracedFace[] {
    this.#trimCache();
    const { curves } = this;
    const faces = new Set<TracedFace>();
    for (const t of new Set(this.#scout.shoot(x, y, false).through.view())) {
      for (const backward of [0, BACKWARD]) {
        const head = 4 * t + (backward ? 0 : 2);
        if (curves[head] === x && curves[head + 1] === y) continue;
        const face = this.#boundedFaceOf(this.#tracer.cycleLeaving(4 * t + backward, AT_POINT, x, y));
        if (face) faces.add(face);
      }
    }
    return [...faces];
  }

  /** The bounded face on the other side of an edge. No edit may have touched the cycle. */
  faceBeyond(cycle: TracedCycle, edge: number): TracedFace | undefined {
    this.#trimCache();
    const code = cycle.codeAt(edge);
    const head = (edge + 1) % cycle.length;
    const [x, y] = cycle.coordinates.subarray(2 * head);
    return this.#boundedFaceOf(
      this.#tracer.cycleLeaving(code ^ BACKWARD, cycle.crossAt(head, segmentOf(code)), x, y),
    );
  }

  /** Appends each present segment whose box meets the given closed one. */
  search(minX: number, minY: number, maxX: number, maxY: number, out: IntList): void {
    this.#linework.search(minX, minY, maxX, maxY, out);
  }

  /** Adds a segment and returns its id, which no segment has had before. */
  insert(x1: number, y1: number, x2: number, y2: number): number {
    const segment = readSegments(Float64Array.of(x1, y1, x2, y2), "segment");
    const id = this.#linework.insert(segment);
    this.#scout.noteInsertion(id);
    if (this.#linework.isLive(id) && !this.#forgetTouched(id)) this.#forgetHost(id);
    return id;
  }

  /** False if there is no such segment. */
  remove(id: number): boolean {
    const linework = this.#linework;
    if (!Number.isInteger(id) || id < 0 || id >= linework.count || linework.isRemoved(id)) return false;
    if (linework.isLive(id)) this.#forgetTouched(id);
    linework.remove(id);
    return true;
  }

  #trimCache(): void {
    if (this.#tracer.cache.edgeCount <= this.#cacheSize + this.#largestFace) return;
    this.#tracer.cache = new CycleCache(this.#linework.count);
    this.#plane = new CycleRecord(null, -1);
    this.#largestFace = 0;
  }

  /** The record of the outer cycle of the point's face, or null if the point is on a segment. */
  #outerAround(x: number, y: number): CycleRecord | null {
    this.#trimCache();
    this.#tracer.checkBudget();
    const { bounds } = this.#scout;
    if (x < bounds[0] || y < bounds[1] || x > bounds[2] || y > bounds[3]) return this.#plane;
    if (this.#scout.shoot(x, y, false).blocked) return null;
    return this.#outerOf(this.#recordHit());
  }

  #recordHit(): CycleRecord {
    return this.#scout.ray.hit < 0 ? this.#plane : this.#tracer.cycleHit();
  }

  #recordLeftOf({ coordinates }: TracedCycle): CycleRecord {
    this.#scout.shoot(coordinates[0], coordinates[1], true);
    return this.#recordHit();
  }

  /** Hops leftwards from hole to hole until an outer cycle is hit. */
  #outerOf(start: CycleRecord): CycleRecord {
    const { version } = this.#linework;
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

  #boundedFaceOf(record: CycleRecord): TracedFace | undefined {
    const outer = this.#outerOf(record);
    return outer.cycle ? this.#faceWithin(outer) : undefined;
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
    const { blocked, hit } = this.#scout.shoot(x, y, true);
    if (blocked) return;
    const record = hit < 0 ? this.#plane : this.#tracer.knownCycleHit();
    const outer = record?.cycle?.isHole ? record.owner : record;
    if (outer && outer.membership === record?.membership) outer.face = undefined;
  }
}
