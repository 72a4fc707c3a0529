import { type int, precedes } from "@manyfaces/predicates/internal";
import { Groups, type IntList } from "./lists.ts";
import type { Segments } from "./segments.ts";
import { Order } from "./sort.ts";

/** Exact comparisons of vertices that are where their coordinates say. */
export class ExactVertices {
  readonly segments: Segments;

  constructor(segments: Segments) {
    this.segments = segments;
  }

  /** By x, and then by y. */
  compare(u: int, v: int): int {
    return u === v ? 0 : precedes(this.segments.vertices.xy, u, v) ? -1 : 1;
  }

  isBelow(vertex: int, y: number): boolean {
    return this.segments.vertices.xy[2 * vertex + 1] < y;
  }

  /** Per segment, the vertices at which it is cut, in order. */
  sortStops(stops: IntList): Groups {
    const groups = new Groups(stops.items, stops.length, this.segments.count);
    const starts = groups.starts;
    const order = new OrderAlong(this);
    for (let s = 0; s + 1 < starts.length; s++) {
      if (starts[s + 1] - starts[s] < 2) continue;
      order.follow(s);
      order.sort(groups.values, starts[s], starts[s + 1]);
    }
    return groups;
  }
}

/** Orders the vertices on one segment, or within rounding of it, from its lesser end. */
class OrderAlong extends Order {
  readonly #exact: ExactVertices;
  /** The axis on which the segment runs further, and its direction in y. */
  #axis: int = 0;
  #rise: int = 1;

  constructor(exact: ExactVertices) {
    super();
    this.#exact = exact;
  }

  follow(s: int): void {
    const xy = this.#exact.segments.vertices.xy;
    const a = this.#exact.segments.ends.items[2 * s];
    const b = this.#exact.segments.ends.items[2 * s + 1];
    this.#axis = Math.abs(xy[2 * b + 1] - xy[2 * a + 1]) > xy[2 * b] - xy[2 * a] ? 1 : 0;
    this.#rise = xy[2 * b + 1] < xy[2 * a + 1] ? -1 : 1;
  }

  compare(u: int, v: int): int {
    const xy = this.#exact.segments.vertices.xy;
    for (let axis = this.#axis, turn = 0; turn < 2; turn++, axis ^= 1) {
      if (xy[2 * u + axis] !== xy[2 * v + axis])
        return (xy[2 * u + axis] < xy[2 * v + axis] ? -1 : 1) * (axis === 0 ? 1 : this.#rise);
    }
    return this.#exact.compare(u, v);
  }
}
