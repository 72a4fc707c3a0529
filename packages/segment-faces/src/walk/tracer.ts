import { BACKWARD } from "@manyfaces/arrangement/internal";
import { compareSlopes, INPUT_POINT, rise, xAtLevel } from "@manyfaces/predicates/internal";
import { CycleBuilder } from "../cycle-builder.ts";
import { CycleCache, type CycleRecord } from "./cycle-cache.ts";
import type { Scout } from "./scout.ts";
import { AT_LEVEL, AT_POINT } from "./stride.ts";

/** Follows boundaries, each once. */
export class Tracer {
  readonly scout: Scout;
  cache: CycleCache;
  edgesTraced = 0;
  readonly #builder: CycleBuilder;

  constructor(scout: Scout) {
    this.scout = scout;
    this.cache = new CycleCache(scout.linework.count);
    this.#builder = new CycleBuilder(scout.linework);
  }

  checkBudget(): void {
    this.scout.checkBudget(this.edgesTraced);
  }

  /** The cycle that the scout's ray has hit, if it has been traced. */
  knownCycleHit(): CycleRecord | undefined {
    const heading = this.#headingHit();
    if (!this.cache.mayKnow(heading)) return undefined;
    return this.cache.findWhole(heading) ?? this.#strideFromHit(heading);
  }

  cycleHit(): CycleRecord {
    const heading = this.#headingHit();
    return this.cache.findWhole(heading) ?? this.#strideFromHit(heading) ?? this.#trace();
  }

  /** The cycle that passes the origin of the scout's ray on the ray's side. All segments there must start there. */
  cycleAtOrigin(): CycleRecord {
    const { linework, ray } = this.scout;
    let steepest = ray.through.items[0];
    for (let i = 1; i < ray.through.length; i++) {
      const t = ray.through.items[i];
      if ((compareSlopes(linework.curves, t, steepest) || steepest - t) > 0) steepest = t;
    }
    return this.#knownCycle(4 * steepest, AT_POINT, ray.fromX, ray.fromY) ?? this.#trace();
  }

  /** The cycle on the left of any segment, as it leaves a place in the direction that `code` gives. */
  cycleLeaving(code: number, place: number, x: number, y: number): CycleRecord {
    const { scout } = this;
    // Only the least covering segment names an edge, and after one turn the walk is on such a one.
    this.#knownCycle(code, place, x, y);
    scout.stride.takeTurn();
    return this.#advanceAndFind() ?? this.#trace();
  }

  /** Downwards along the segment that the ray has hit. */
  #headingHit(): number {
    const { linework, ray } = this.scout;
    return 2 * ray.hit + (rise(linework.curves, ray.hit) > 0 ? BACKWARD : 0);
  }

  #strideFromHit(heading: number): CycleRecord | undefined {
    const { linework, ray } = this.scout;
    const x = xAtLevel(linework.curves, ray.hit, ray.toY);
    return this.#knownCycle(4 * ray.hit + (heading & BACKWARD), AT_LEVEL, x, ray.toY);
  }

  #knownCycle(code: number, place: number, x: number, y: number): CycleRecord | undefined {
    this.scout.stride.begin(this.scout.linework.curves, code, place, x, y);
    return this.#advanceAndFind();
  }

  #advanceAndFind(): CycleRecord | undefined {
    const { stride } = this.scout;
    this.scout.advance();
    return this.cache.find(stride.heading, stride.witness);
  }

  /** Goes round from the stride just made until the walk makes it again. */
  #trace(): CycleRecord {
    const { scout, cache } = this;
    const { stride } = scout;
    const { heading, witness } = stride;
    do {
      const isPoint = stride.toPlace === AT_POINT;
      const a = isPoint ? stride.toEnd : stride.segment;
      this.#builder.addRounded(
        stride.turn,
        a,
        isPoint ? INPUT_POINT : stride.toPlace,
        stride.toX,
        stride.toY,
      );
      stride.takeTurn();
      scout.advance();
      cache.enter(stride.heading, stride.witness, stride.isWhole);
      if ((++this.edgesTraced & 15) === 0) this.checkBudget();
    } while (stride.heading !== heading || stride.witness !== witness);
    return cache.add(this.#builder.finish());
  }
}
