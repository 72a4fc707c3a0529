import { BACKWARD } from "@manyfaces/arrangement/internal";
import { compareSlopes } from "@manyfaces/predicates";
import { INPUT_POINT } from "@manyfaces/predicates/internal";
import { CycleBuilder } from "../cycle-builder.ts";
import { CycleCache, type CycleRecord } from "./cycle-cache.ts";
import { AT_LEVEL, AT_POINT } from "./edge-step.ts";
import { rise, xAtLevel } from "./levels.ts";
import type { RayShooter } from "./ray-shooter.ts";

/** Follows boundaries, each once. */
export class Tracer {
  readonly shooter: RayShooter;
  cache: CycleCache;
  edgesTraced = 0;
  #builder: CycleBuilder;

  constructor(shooter: RayShooter) {
    this.shooter = shooter;
    this.cache = new CycleCache(shooter.store.count);
    this.#builder = new CycleBuilder(shooter.store);
  }

  abandonCycle(): void {
    this.#builder = new CycleBuilder(this.shooter.store);
  }

  checkBudget(): void {
    this.shooter.checkBudget(this.edgesTraced);
  }

  /** The cycle that the shooter's ray has hit, if it has been traced. */
  knownCycleHit(): CycleRecord | undefined {
    const heading = this.#headingHit();
    if (!this.cache.mayKnow(heading)) return undefined;
    return this.cache.findWhole(heading) ?? this.#stepFromHit(heading);
  }

  cycleHit(): CycleRecord {
    const heading = this.#headingHit();
    return this.cache.findWhole(heading) ?? this.#stepFromHit(heading) ?? this.#trace();
  }

  /** The cycle that passes the origin of the shooter's ray on the ray's side. All segments there must start there. */
  cycleAtOrigin(): CycleRecord {
    const { store, ray } = this.shooter;
    let steepest = ray.through.items[0];
    for (let i = 1; i < ray.through.length; i++) {
      const t = ray.through.items[i];
      if ((compareSlopes(store.curves, t, steepest) || steepest - t) > 0) steepest = t;
    }
    return this.#knownCycle(4 * steepest, AT_POINT, ray.fromX, ray.fromY) ?? this.#trace();
  }

  /** Downwards along the segment that the ray has hit. */
  #headingHit(): number {
    const { store, ray } = this.shooter;
    return 2 * ray.hit + (rise(store.curves, ray.hit) > 0 ? BACKWARD : 0);
  }

  #stepFromHit(heading: number): CycleRecord | undefined {
    const { store, ray } = this.shooter;
    const x = xAtLevel(store.curves, ray.hit, ray.toY);
    return this.#knownCycle(4 * ray.hit + (heading & BACKWARD), AT_LEVEL, x, ray.toY);
  }

  #knownCycle(code: number, place: number, x: number, y: number): CycleRecord | undefined {
    this.shooter.step.begin(this.shooter.store.curves, code, place, x, y);
    return this.#advanceAndFind();
  }

  #advanceAndFind(): CycleRecord | undefined {
    const { step } = this.shooter;
    this.shooter.advance();
    return this.cache.find(step.heading, step.witness);
  }

  /** Goes round from the step just made until the walk makes it again. */
  #trace(): CycleRecord {
    const { shooter, cache } = this;
    const { step } = shooter;
    const { heading, witness } = step;
    do {
      const isPoint = step.toPlace === AT_POINT;
      const a = isPoint ? step.toEnd : step.segment;
      this.#builder.addRounded(step.turn, a, isPoint ? INPUT_POINT : step.toPlace, step.toX, step.toY);
      step.takeTurn();
      shooter.advance();
      cache.enter(step.heading, step.witness, step.isWhole);
      if ((++this.edgesTraced & 15) === 0) this.checkBudget();
    } while (step.heading !== heading || step.witness !== witness);
    return cache.add(this.#builder.finish());
  }
}
