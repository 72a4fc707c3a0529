import { HalfEdgeGraph, type Noding, nodeCurves } from "@manyfaces/arrangement/internal";
import { INPUT_POINT } from "@manyfaces/predicates/internal";
import type { TracedCycle } from "./cycle.ts";
import { CycleBuilder } from "./cycle-builder.ts";
import { makeFace, type TracedFace } from "./face.ts";
import { sortByStart } from "./face-order.ts";
import type { Linework } from "./linework.ts";
import { Scout, type ScoutOptions } from "./walk/scout.ts";

/** Stands where the index of an outer cycle would, for the unbounded face. */
const PLANE = -1;

/** Every cycle of the arrangement, with holes assigned to faces. */
export class WholeArrangement {
  readonly #graph: HalfEdgeGraph;
  readonly #scout: Scout;
  readonly #cycles: TracedCycle[] = [];
  /** Per cycle: its face's outer cycle. A hole is its own until it has been placed. */
  readonly #outerOf: number[] = [];
  readonly #holesOf = new Map<number, TracedCycle[]>();
  readonly #faces = new Map<number, TracedFace>();

  constructor(
    linework: Linework,
    noding: Noding = nodeCurves(linework.curves, linework.layers[0]?.runs),
    budget: ScoutOptions = {},
  ) {
    this.#graph = new HalfEdgeGraph(linework.curves.subarray(0, 4 * linework.count), noding);
    this.#scout = new Scout(linework, budget);
    this.#traceAll(new CycleBuilder(linework));
    for (let index = 0; index < this.#cycles.length; index++) {
      if (this.#isUnplaced(index)) this.#placeHole(index);
    }
  }

  get counts(): Record<string, number> {
    return { edgesBuilt: this.#graph.noding.codes.length, cyclesBuilt: this.#cycles.length };
  }

  /** In order of their first edges. */
  boundedFaces(): TracedFace[] {
    const cycles = this.#cycles;
    // Made in the order of the cycles, which is their order in memory.
    const faces = cycles.map((cycle, index) =>
      cycle.isHole ? undefined : makeFace(cycle, this.#holesOf.get(index)),
    );
    const order = sortByStart(this.#graph.curves, cycles);
    const sorted = new Array<TracedFace>(order.length);
    for (let i = 0; i < order.length; i++) sorted[i] = faces[order[i]] as TracedFace;
    return sorted;
  }

  /** Null for a point on a segment. */
  faceAt(x: number, y: number): TracedFace | null {
    this.#scout.checkBudget(0);
    if (this.#scout.shoot(x, y, false).blocked) return null;
    const hit = this.#cycleHit();
    const outer = hit === PLANE ? PLANE : this.#outerOf[hit];
    let face = this.#faces.get(outer);
    if (!face) {
      face = makeFace(outer === PLANE ? null : this.#cycles[outer], this.#holesOf.get(outer));
      this.#faces.set(outer, face);
    }
    return face;
  }

  /** Overwrites each of the graph's links with the complement of its cycle's index. */
  #traceAll(builder: CycleBuilder): void {
    const { next } = this.#graph;
    for (let h = 0; h < next.length; h++) if (next[h] >= 0) this.#trace(h, builder);
  }

  #trace(first: number, builder: CycleBuilder): void {
    const { curves, next, noding } = this.#graph;
    const { ends, codes, crossings, crossingPoints } = noding;
    const index = this.#cycles.length;
    for (let h = first, after = next[h]; after >= 0; h = after, after = next[h]) {
      next[h] = ~index;
      const code = codes[h >> 1] | (h & 1);
      const vertex = ends[h];
      const at = 2 * vertex - curves.length;
      if (at < 0) builder.addRounded(code, vertex, INPUT_POINT, curves[2 * vertex], curves[2 * vertex + 1]);
      else
        builder.addRounded(
          code,
          crossings[at],
          crossings[at + 1],
          crossingPoints[at],
          crossingPoints[at + 1],
        );
    }
    this.#cycles.push(builder.finish());
    this.#outerOf.push(index);
  }

  #cycleHit(): number {
    const { hit, fromY } = this.#scout.ray;
    return hit < 0 ? PLANE : ~this.#graph.next[this.#graph.downwardsAt(hit, fromY)];
  }

  #isUnplaced(index: number): boolean {
    return index !== PLANE && this.#outerOf[index] === index && this.#cycles[index].isHole;
  }

  /** Hops leftwards from hole to hole until a cycle whose face is known. */
  #placeHole(first: number): void {
    const hopped: number[] = [];
    let index = first;
    while (this.#isUnplaced(index)) {
      hopped.push(index);
      this.#scout.checkBudget(0);
      const { coordinates } = this.#cycles[index];
      this.#scout.shoot(coordinates[0], coordinates[1], true);
      index = this.#cycleHit();
    }
    const outer = index === PLANE ? PLANE : this.#outerOf[index];
    const holes = this.#holesOf.get(outer) ?? [];
    this.#holesOf.set(outer, holes);
    for (const hole of hopped) {
      this.#outerOf[hole] = outer;
      holes.push(this.#cycles[hole]);
    }
  }
}
