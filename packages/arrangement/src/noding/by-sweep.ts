import { PersistentTree } from "@manyfaces/persistent-tree";
import { compareCrossingToPoint, compareSlopes } from "@manyfaces/predicates";
import { compareVertices, INPUT_POINT, sideOfVertex } from "@manyfaces/predicates/internal";
import { SHARED, segmentOf } from "../edge-code.ts";
import { hasZeroLength } from "../input.ts";
import { Groups } from "../kernel/lists.ts";
import { Heap } from "../support/heap.ts";
import { IntList, sequence } from "../support/lists.ts";
import type { Noding } from "./noding.ts";

/** The segments that lie along one line where the sweep is, so that overlaps cost no more than one segment. */
interface Bundle {
  /** The member that reaches furthest. */
  line: number;
  /** Ended members leave only when they come to the top. */
  readonly members: Heap<number>;
  liveCount: number;
  lastVertex: number;
}

type Reference = readonly [number, number];

/** Bentley and Ottmann's sweep: O((n + K) log n) for K vertices, however many segments share a point or a box. */
class Sweep {
  readonly #curves: Float64Array;
  readonly #bundleOf: (Bundle | undefined)[];
  readonly #ahead: Heap<Reference>;
  /** From the bottom up. */
  #status = PersistentTree.from<Bundle>([]);
  readonly #crossings = new IntList();
  readonly #ends = new IntList();
  readonly #codes = new IntList();

  constructor(curves: Float64Array) {
    this.#curves = curves;
    this.#bundleOf = new Array(curves.length / 4).fill(undefined);
    this.#ahead = new Heap((u, v) => compareVertices(curves, u[0], u[1], v[0], v[1]));
  }

  run(mostCrossings: number): Noding | undefined {
    const curves = this.#curves;
    const ahead = this.#ahead;
    const ends = sequence(curves.length / 2)
      .filter((end) => !hasZeroLength(curves, end >> 1))
      .sort((a, b) => this.#compareEnds(a, b));
    for (let from = 0, to = 0; from < ends.length; from = to) {
      while (to < ends.length && this.#compareEnds(ends[from], ends[to]) === 0) to++;
      while (ahead.size > 0 && compareVertices(curves, ...ahead.peek(), ends[from], INPUT_POINT) < 0) {
        if (this.#crossings.length >= 2 * mostCrossings) return undefined;
        this.#passCrossing(ahead.peek());
      }
      this.#pass([ends[from], INPUT_POINT], ends[from], ends.subarray(from, to));
    }
    return this.#result();
  }

  #compareEnds(a: number, b: number): number {
    return compareVertices(this.#curves, a, INPUT_POINT, b, INPUT_POINT);
  }

  #passCrossing(crossing: Reference): void {
    const index = this.#crossings.length / 2;
    for (const segment of crossing) this.#crossings.push(segment);
    this.#pass(crossing, this.#curves.length / 2 + index, []);
  }

  #pass([a, b]: Reference, vertex: number, ends: Iterable<number>): void {
    const curves = this.#curves;
    while (this.#ahead.size > 0 && compareVertices(curves, ...this.#ahead.peek(), a, b) === 0)
      this.#ahead.pop();
    const [below, rest] = this.#status.split(
      this.#status.rank(({ line }) => sideOfVertex(curves, line, a, b) <= 0),
    );
    const [through, above] = rest.split(rest.rank(({ line }) => sideOfVertex(curves, line, a, b) < 0));
    for (const bundle of through) this.#endEdge(bundle, vertex);
    const leaving = this.#regroup([...through], vertex, ends);
    this.#status = below.join(PersistentTree.from(leaving)).join(above);
    this.#foresee(below.at(-1), leaving[0] ?? above.at(0));
    this.#foresee(leaving.at(-1), above.at(0));
  }

  #endEdge(bundle: Bundle, vertex: number): void {
    while (!this.#bundleOf[bundle.members.peek()]) bundle.members.pop();
    this.#ends.push(bundle.lastVertex);
    this.#ends.push(vertex);
    this.#codes.push(4 * bundle.members.peek() + (bundle.liveCount > 1 ? SHARED : 0));
    bundle.lastVertex = vertex;
  }

  /** The bundles that leave the vertex, from the bottom up. */
  #regroup(arriving: Bundle[], vertex: number, ends: Iterable<number>): Bundle[] {
    const bundleOf = this.#bundleOf;
    const starting: number[] = [];
    for (const end of ends) {
      const bundle = bundleOf[end >> 1];
      if (bundle) bundle.liveCount--;
      else starting.push(end >> 1);
      bundleOf[end >> 1] = undefined;
    }
    // The sort is stable, so a bundle that goes on comes before the segments that join it.
    const lines = arriving.flatMap((bundle) => (bundle.liveCount > 0 ? [bundle.line] : [])).concat(starting);
    const leaving: Bundle[] = [];
    for (const s of lines.sort((s, t) => compareSlopes(this.#curves, s, t))) {
      const last = leaving.at(-1);
      if (!last || compareSlopes(this.#curves, last.line, s) !== 0) {
        leaving.push(
          bundleOf[s] ?? { line: s, members: new Heap((s, t) => s - t), liveCount: 0, lastVertex: vertex },
        );
      }
      if (!bundleOf[s]) this.#enrol(leaving[leaving.length - 1], s);
    }
    return leaving;
  }

  #enrol(bundle: Bundle, s: number): void {
    this.#bundleOf[s] = bundle;
    bundle.members.push(s);
    bundle.liveCount++;
    if (this.#compareEnds(2 * s + 1, 2 * bundle.line + 1) > 0) bundle.line = s;
  }

  #foresee(lower: Bundle | undefined, upper: Bundle | undefined): void {
    const curves = this.#curves;
    if (!lower || !upper || compareSlopes(curves, lower.line, upper.line) <= 0) return;
    const reaches = ({ line }: Bundle): boolean =>
      compareCrossingToPoint(curves, lower.line, upper.line, curves[4 * line + 2], curves[4 * line + 3]) < 0;
    if (reaches(lower) && reaches(upper)) this.#ahead.push([lower.line, upper.line]);
  }

  #result(): Noding {
    const [ends, codes, crossings] = [this.#ends.view(), this.#codes.view(), this.#crossings.view()];
    const pairs = ends.map((_, at) => (at & 1 ? at >> 1 : segmentOf(codes[at >> 1])));
    const order = Groups.of(pairs, this.#bundleOf.length).values;
    return {
      crossings,
      ends: ends.map((_, at) => ends[2 * order[at >> 1] + (at & 1)]),
      codes: order.map((edge) => codes[edge]),
    };
  }
}

/** Undefined if there are more than `mostCrossings` crossings. */
export const nodeBySweep = (curves: Float64Array, mostCrossings = Infinity): Noding | undefined =>
  new Sweep(curves).run(mostCrossings);
