import { type Doubles, doubles, type int, roundCrossing } from "@manyfaces/predicates/internal";
import type { ExactVertices } from "./exact-vertices.ts";
import { Groups, type IntList } from "./lists.ts";
import type { Segments } from "./segments.ts";
import { Order, sortInOrder } from "./sort.ts";

/** Orders the vertices on one segment, or within rounding of it, from its lesser end. */
export class OrderAlong extends Order {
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

/** Per segment, the vertices at which it is cut, in order. */
export function sortStops(stops: IntList, exact: ExactVertices): Groups {
  const groups = new Groups(stops.items, stops.length, exact.segments.count);
  const starts = groups.starts;
  const order = new OrderAlong(exact);
  for (let s = 0; s + 1 < starts.length; s++) {
    if (starts[s + 1] - starts[s] < 2) continue;
    order.follow(s);
    sortInOrder(groups.values, starts[s], starts[s + 1], order);
  }
  return groups;
}

/** Where `roundSegmentCrossing` writes its x and y. */
export const rounded: Doubles = /* @__PURE__ */ doubles(2);

export function roundSegmentCrossing(segments: Segments, s: int, t: int): void {
  const ends = segments.ends.items;
  roundCrossing(segments.vertices.xy, ends[2 * s], ends[2 * s + 1], ends[2 * t], ends[2 * t + 1], rounded, 0);
}
