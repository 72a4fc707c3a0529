import { DoubleList, IntList, Order } from "@manyfaces/arrangement/internal";
import type { int } from "@manyfaces/predicates/internal";

/** A number from 0 up to 4 that grows with the angle of a direction. */
function bearingOf(x: number, y: number): number {
  const share = x / (Math.abs(x) + Math.abs(y));
  return y >= 0 ? 1 - share : 3 + share;
}

/** The directions in which segments block the view from a point. Their ends are given as seen from that point. */
export class Horizon extends Order {
  /** The first and the last bearing of each segment. */
  readonly #arcs: DoubleList = new DoubleList();
  readonly #order: IntList = new IntList();
  /** The same for the union of the arcs, in order. */
  readonly #blocked: DoubleList = new DoubleList();

  clear(): void {
    this.#arcs.length = 0;
    this.#blocked.length = 0;
  }

  add(x1: number, y1: number, x2: number, y2: number): void {
    const low = Math.min(bearingOf(x1, y1), bearingOf(x2, y2));
    const high = Math.max(bearingOf(x1, y1), bearingOf(x2, y2));
    // Opposite directions are 2 apart. An arc of about that size could lie on either side.
    if (high - low < 1.99) this.#arcs.pushPair(low, high);
    if (high - low > 2.01) {
      this.#arcs.pushPair(0, low);
      this.#arcs.pushPair(high, 4);
    }
  }

  compare(a: int, b: int): int {
    return this.#arcs.items[a] < this.#arcs.items[b] ? -1 : this.#arcs.items[a] > this.#arcs.items[b] ? 1 : 0;
  }

  /** Brings `hides` up to date, and tells whether the view is blocked all round. */
  merge(): boolean {
    const arcs = this.#arcs.items;
    const order = this.#order;
    const blocked = this.#blocked;
    order.length = 0;
    for (let at = 0; at < this.#arcs.length; at += 2) order.push(at);
    this.sort(order.items, 0, order.length);
    blocked.length = 0;
    for (let i = 0; i < order.length; i++) {
      const at = order.items[i];
      const last = blocked.length - 1;
      if (last < 0 || arcs[at] > blocked.items[last]) blocked.pushPair(arcs[at], arcs[at + 1]);
      else blocked.items[last] = Math.max(blocked.items[last], arcs[at + 1]);
    }
    return blocked.length === 2 && blocked.items[0] === 0 && blocked.items[1] === 4;
  }

  hides(x: number, y: number): boolean {
    const bearing = bearingOf(x, y);
    const blocked = this.#blocked.items;
    for (let at = 0; at < this.#blocked.length && blocked[at] <= bearing; at += 2)
      if (bearing <= blocked[at + 1]) return true;
    return false;
  }
}
