import { type Ints, type int, ints, release } from "@manyfaces/predicates/internal";
import type { HalfEdges } from "./half-edges.ts";
import { BLOCK, blockEnd, DoubleList, Groups, IntList } from "./lists.ts";
import type { RayShooter } from "./ray.ts";
import { Order } from "./sort.ts";
import { stepOf } from "./spatial-order.ts";
import { Vertices } from "./vertices.ts";

const UNPLACED = -2;

/**
 * The cycles of a plane graph. Each starts at its least vertex and, if it passes there twice, with the edge of least
 * slope. As an `Order`, it sorts cycles by their starts, which no numbering of the input changes.
 */
export class Cycles extends Order {
  /** Stands for the unbounded face where a face's number, or that of its outer cycle, would be. */
  static readonly UNBOUNDED: int = -1;
  readonly graph: HalfEdges;
  /** Per half-edge: its cycle. */
  readonly cycleOf: Ints;
  /** Per cycle: its first half-edge. */
  readonly starts: IntList = new IntList();
  /** Per cycle: the outer cycle of its face. That of a hole is unknown until `placeHoles`. */
  readonly outers: IntList = new IntList();
  /** Per cycle: x y of its first vertex, kept together for sorting. */
  readonly #corners: DoubleList = new DoubleList();

  constructor(graph: HalfEdges) {
    super();
    this.graph = graph;
    this.cycleOf = ints(graph.count).fill(-1);
    for (let h = 0; h < graph.count; h += BLOCK) this.#traceBlock(h, blockEnd(h, graph.count));
  }

  get count(): int {
    return this.starts.length;
  }

  isHole(cycle: int): boolean {
    return this.outers.items[cycle] !== cycle;
  }

  compare(a: int, b: int): int {
    const corners = this.#corners.items;
    if (corners[2 * a] !== corners[2 * b]) return corners[2 * a] < corners[2 * b] ? -1 : 1;
    const graph = this.graph;
    const g = this.starts.items[a];
    const h = this.starts.items[b];
    const order = graph.exact.compare(graph.origin[g], graph.origin[h]);
    return order !== 0 ? order : graph.compareSlopes(g, h);
  }

  /** All cycles, in order. */
  sorted(): Ints {
    const corners = this.#corners.items;
    const box = Vertices.boxOf(corners, this.count);
    const pairs = new IntList(2 * this.count);
    for (let cycle = 0; cycle < this.count; cycle++)
      pairs.pushPair(stepOf(corners[2 * cycle], box[0], box[2], this.count), cycle);
    const strips = new Groups(pairs.items, pairs.length, this.count);
    for (let i = 0; i < this.count; i++) this.sort(strips.values, strips.starts[i], strips.starts[i + 1]);
    release(pairs.items);
    release(strips.starts);
    return strips.values;
  }

  /** Hops leftwards from each hole to the next, until a cycle whose face is known. */
  placeHoles(shooter: RayShooter): void {
    const outers = this.outers.items;
    const hopped = new IntList();
    for (let first = 0; first < this.count; first++) {
      let cycle = first;
      while (cycle !== Cycles.UNBOUNDED && outers[cycle] === UNPLACED) {
        hopped.push(cycle);
        // A hole starts at a segment's end, so these coordinates are exact.
        cycle = this.cycleLeftOf(shooter, this.#corners.items[2 * cycle], this.#corners.items[2 * cycle + 1]);
      }
      while (hopped.length > 0)
        outers[hopped.pop()] = cycle === Cycles.UNBOUNDED ? Cycles.UNBOUNDED : outers[cycle];
    }
  }

  /** The cycle that a ray from the point hits, or Cycles.UNBOUNDED. */
  cycleLeftOf(shooter: RayShooter, x: number, y: number): int {
    shooter.shoot(x, y);
    return shooter.hit < 0 ? Cycles.UNBOUNDED : this.cycleOf[this.graph.downwardsAt(shooter.hit, y)];
  }

  /** After this, `cycleOf` must not be read. */
  release(): void {
    release(this.cycleOf);
  }

  #traceBlock(from: int, to: int): void {
    const cycleOf = this.cycleOf;
    for (let h = from; h < to; h++) if (cycleOf[h] < 0) this.#trace(h);
  }

  #trace(first: int): void {
    const graph = this.graph;
    const next = graph.next;
    const origin = graph.origin;
    const xy = graph.exact.segments.vertices.xy;
    const cycle = this.count;
    let start = -1;
    let leastX: number = Infinity;
    let isHole = false;
    for (let before = first; this.cycleOf[before] < 0; before = next[before]) {
      this.cycleOf[before] = cycle;
      const h = next[before];
      // Only at a corner that both edges leave towards +x can the vertex be the least.
      if ((before & ~h & 1) === 0 || xy[2 * origin[h]] > leastX) continue;
      const order = xy[2 * origin[h]] < leastX ? -1 : graph.exact.compare(origin[h], origin[start]);
      if (order > 0) continue;
      // Only a hole has a corner at its least vertex that opens towards -x.
      isHole = graph.compareSlopes(h, before) >= 0 || (order === 0 && isHole);
      if (order < 0 || graph.compareSlopes(h, start) < 0) start = h;
      leastX = xy[2 * origin[h]];
    }
    this.starts.push(start);
    this.outers.push(isHole ? UNPLACED : cycle);
    this.#corners.pushPair(leastX, xy[2 * origin[start] + 1]);
  }
}
