import { findRoot, IntList, unite, withRoom } from "@manyfaces/arrangement/internal";

/** On which side of its curve a side's face lies. The face is on the left if FACE_BELOW is walked backward. */
export const FACE_ABOVE = 0;
export const FACE_BELOW = 1;

/** The label of a point that lies on a curve. */
export const ON_CURVE = -1;

/**
 * What a sweep finds: faces, known by labels, and the stretches of curve along which each is bounded, in order
 * of their start. A stretch runs between two ranks, which index `vertices`; the first and last are the walls.
 */
export class Sides {
  length = 0;
  readonly vertices = new IntList();
  /** The label of the face that holds each point given to the sweep, or ON_CURVE. */
  readonly labels: Int32Array;
  /** The gaps on the first wall and on the last, from the bottom up: the curves below and above, and a label. */
  readonly walls = [new IntList(), new IntList()] as const;
  #items: Int32Array;
  readonly #parents = new IntList();

  constructor(capacity: number, pointCount: number) {
    this.#items = new Int32Array(4 * capacity);
    this.labels = new Int32Array(pointCount);
  }

  get labelCount(): number {
    return this.#parents.length;
  }

  curve(i: number): number {
    return this.#items[4 * i] >> 1;
  }

  /** FACE_ABOVE or FACE_BELOW. */
  facing(i: number): number {
    return this.#items[4 * i] & 1;
  }

  from(i: number): number {
    return this.#items[4 * i + 1];
  }

  to(i: number): number {
    return this.#items[4 * i + 2];
  }

  label(i: number): number {
    return findRoot(this.#parents.items, this.#items[4 * i + 3]);
  }

  newLabel(): number {
    this.#parents.push(this.#parents.length);
    return this.#parents.length - 1;
  }

  join(a: number, b: number): void {
    unite(this.#parents.items, a, b);
  }

  /** Starts a side at the latest vertex, and returns its index. */
  open(curve: number, facing: number, label: number): number {
    const at = 4 * this.length;
    if (at === this.#items.length) this.#items = withRoom(this.#items, at + 4);
    this.#items[at] = 2 * curve + facing;
    this.#items[at + 1] = this.vertices.length - 1;
    this.#items[at + 3] = label;
    return this.length++;
  }

  close(i: number): void {
    this.#items[4 * i + 2] = this.vertices.length - 1;
  }

  /** Notes the next gap on the first wall (0) or the last (1). An absent curve is -1. */
  addGap(wall: 0 | 1, bottom: number, top: number, label: number): void {
    this.walls[wall].push(bottom);
    this.walls[wall].push(top);
    this.walls[wall].push(label);
  }

  /** Makes the labels final. */
  settle(): void {
    const parents = this.#parents.items;
    for (const { items, length } of this.walls) {
      for (let at = 2; at < length; at += 3) items[at] = findRoot(parents, items[at]);
    }
    for (let i = 0; i < this.labels.length; i++) {
      if (this.labels[i] !== ON_CURVE) this.labels[i] = findRoot(parents, this.labels[i]);
    }
  }
}
