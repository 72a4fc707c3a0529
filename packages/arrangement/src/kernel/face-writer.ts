import { type Doubles, doubles, give, type Ints, type int, ints } from "@manyfaces/predicates/internal";
import { Cycles } from "./cycles.ts";
import { type EdgeNames, SHARED } from "./edge-names.ts";
import type { HalfEdges } from "./half-edges.ts";
import { Groups, IntList } from "./lists.ts";

/** Faces go out so many at a time, so that the kernel never holds them all, and one face keeps few others in memory. */
const BATCH = 2048;

/** Writes faces as the `FaceBatch`es of `whole-arrangement.ts`. */
export class FaceWriter {
  readonly #cycles: Cycles;
  readonly #graph: HalfEdges;
  readonly #outers: IntList;
  readonly #names: EdgeNames;
  /** By their outer cycle plus 1. */
  readonly #holes: Groups;
  /** Room for every half-edge, which costs nothing where it is not written. */
  readonly #coordinates: Doubles;
  readonly #codes: IntList;
  readonly #areas: Doubles = doubles(BATCH);
  readonly #faceEnds: Ints = ints(BATCH);
  readonly #cycleEnds: IntList = new IntList();

  /** @param outers - The outer cycle of each face, or Cycles.UNBOUNDED. */
  constructor(cycles: Cycles, outers: IntList, names: EdgeNames) {
    const pairs = new IntList();
    for (let cycle = 0; cycle < cycles.count; cycle++)
      if (cycles.isHole(cycle)) pairs.pushPair(cycles.outers.items[cycle] + 1, cycle);
    this.#holes = new Groups(pairs.items, pairs.length, cycles.count + 1);
    this.#cycles = cycles;
    this.#graph = cycles.graph;
    this.#outers = outers;
    this.#names = names;
    this.#coordinates = doubles(2 * cycles.graph.count);
    this.#codes = new IntList(cycles.graph.count);
  }

  give(): void {
    for (let face = 0; face < this.#outers.length; ) face = this.#giveBatch(face);
  }

  /** Returns the first face that is left. */
  #giveBatch(first: int): int {
    const areas = this.#areas;
    const faceEnds = this.#faceEnds;
    let count = 0;
    this.#codes.length = 0;
    this.#cycleEnds.length = 0;
    for (; count < BATCH && first + count < this.#outers.length; count++) {
      areas[count] = this.#addFace(this.#outers.items[first + count]);
      faceEnds[count] = this.#cycleEnds.length;
    }
    give(this.#coordinates, 2 * this.#codes.length);
    give(areas, count);
    give(this.#codes.items, this.#codes.length);
    give(this.#cycleEnds.items, this.#cycleEnds.length);
    give(faceEnds, count);
    return first + count;
  }

  /** Returns its area. The unbounded face gets an outer cycle without edges. */
  #addFace(outer: int): number {
    const holes = this.#holes;
    let area: number = Infinity;
    if (outer === Cycles.UNBOUNDED) this.#cycleEnds.push(this.#codes.length);
    else area = this.#addCycle(outer);
    this.#cycles.sort(holes.values, holes.starts[outer + 1], holes.starts[outer + 2]);
    for (let at = holes.starts[outer + 1]; at < holes.starts[outer + 2]; at++)
      area += this.#addCycle(holes.values[at]);
    return area;
  }

  /** Returns its signed area, summed as `face.ts` of `segment-faces` does, so that all algorithms agree. */
  #addCycle(cycle: int): number {
    const graph = this.#graph;
    const xy = graph.exact.segments.vertices.xy;
    const coordinates = this.#coordinates;
    const codes = this.#codes.items;
    const names = this.#names.codes;
    const first = this.#cycles.starts.items[cycle];
    const originX = xy[2 * graph.origin[first]];
    const originY = xy[2 * graph.origin[first] + 1];
    let sum: number = 0;
    let lastX: number = 0;
    let lastY: number = 0;
    let at = this.#codes.length;
    let h = first;
    do {
      coordinates[2 * at] = xy[2 * graph.origin[h]];
      coordinates[2 * at + 1] = xy[2 * graph.origin[h] + 1];
      const x = coordinates[2 * at] - originX;
      const y = coordinates[2 * at + 1] - originY;
      sum += lastX * (y - lastY) - lastY * (x - lastX);
      lastX = x;
      lastY = y;
      const next = graph.next[h];
      codes[at++] = names[h >> 1] | (h & 1);
      if (((names[h >> 1] | names[next >> 1]) & SHARED) !== 0) {
        this.#names.isWanted[graph.segmentOf(h)] = 1;
        this.#names.isWanted[graph.segmentOf(next)] = 1;
      }
      h = next;
    } while (h !== first);
    this.#codes.length = at;
    this.#cycleEnds.push(at);
    return sum / 2;
  }
}
