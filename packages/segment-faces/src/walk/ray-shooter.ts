import { IntList } from "@manyfaces/arrangement/internal";
import type { Layer, SegmentStore } from "../segment-store.ts";
import { CellTree } from "./cell-tree.ts";
import { EdgeStep } from "./edge-step.ts";
import { NearbySegments } from "./nearby-segments.ts";
import { Ray } from "./ray.ts";

/** A box search that finds no more segments than this is as good as any index. */
const FEW_SEGMENTS = 48;
/** Boxes are given up once they have found this many needless segments for each one in the linework. */
const WASTE_PER_SEGMENT = 8;

/** Each edge traced is worth this much work: a large answer is no reason to give up. */
const ALLOWANCE_PER_EDGE = 512;

/** Thrown out of a search that has cost more than it was allowed to. */
export class OverBudget extends Error {}

export interface RayShooterOptions {
  /**
   * Asked now and then; true ends the search with `OverBudget`.
   * @param work - The segments looked at so far, less an allowance for the edges traced.
   * @param crowding - Those of them in places where many meet.
   */
  readonly isOverBudget?: (work: number, crowding: number) => boolean;
  /** Use the cell tree from the start. By default it takes over when boxes prove wasteful. */
  readonly dense?: boolean;
}

/** Finds what a horizontal ray, or a step along a segment, meets first, in whichever index suits the linework. */
export class RayShooter {
  readonly store: SegmentStore;
  readonly ray = new Ray();
  readonly step = new EdgeStep();
  /** minX minY maxX maxY of all segments there have been. */
  readonly bounds = [Infinity, Infinity, -Infinity, -Infinity];
  #cells: CellTree | undefined;
  readonly #isOverBudget: RayShooterOptions["isOverBudget"];
  #boxWork = 0;
  #waste = 0;
  /** How far a ray looks at first: the size of a typical run. */
  #reach = 0.5;
  readonly #near = new IntList();
  readonly #nearby: NearbySegments;

  constructor(store: SegmentStore, { dense = false, isOverBudget }: RayShooterOptions = {}) {
    this.#isOverBudget = isOverBudget;
    this.store = store;
    this.#nearby = new NearbySegments(store);
    this.#survey();
    if (dense) this.#growCells();
  }

  get isDense(): boolean {
    return this.#cells !== undefined;
  }

  get cellCount(): number {
    return this.#cells?.cellCount ?? 0;
  }

  /** Segments looked at so far. */
  get work(): number {
    return this.#boxWork + (this.#cells?.work ?? 0);
  }

  checkBudget(edgesTraced: number): void {
    const work = this.work - ALLOWANCE_PER_EDGE * edgesTraced;
    if (this.#isOverBudget?.(work, this.#cells?.crowding ?? 0)) throw new OverBudget();
  }

  /** Counts work that was done outside the indexes. */
  addWork(work: number): void {
    this.#boxWork += work;
  }

  /** To be called when a segment has been added to the linework. */
  noteInsertion(id: number): void {
    this.#survey();
    if (this.#cells && this.store.isLive(id) && !this.#cells.tryInsert(id)) this.#growCells();
  }

  /** See `Ray.aim`. */
  shoot(x: number, y: number, fromLeastEnd: boolean): Ray {
    const { ray } = this;
    ray.aim(this.store.curves, x, y, this.bounds[0], fromLeastEnd);
    if (this.#cells) {
      this.#cells.follow(ray);
      return ray;
    }
    for (let right = x, reach = this.#reach, round = 0; ; reach *= 4, round++) {
      const left = round < 8 ? Math.max(right - reach, ray.toX) : ray.toX;
      this.#showRay(left, right);
      if (ray.toX >= left) return ray;
      right = left;
    }
  }

  /** Completes the step that has been begun. */
  advance(): void {
    if (this.#cells) this.#cells.follow(this.step);
    else this.#charge(this.#nearby.show(this.step));
    this.step.settle();
  }

  #showRay(left: number, right: number): void {
    const { ray } = this;
    const near = this.#near;
    near.length = 0;
    const runs = this.store.search(left, ray.fromY, right, ray.fromY, near);
    for (let i = 0; i < near.length; i++) ray.consider(near.items[i]);
    this.#charge(near.length + runs);
  }

  #charge(work: number): void {
    this.#boxWork += work;
    this.#waste = Math.max(0, this.#waste + work - FEW_SEGMENTS);
    if (!this.#cells && this.#waste > WASTE_PER_SEGMENT * this.store.count) this.#growCells();
  }

  #growCells(): void {
    this.#boxWork += this.#cells?.work ?? 0;
    const [minX, minY, maxX, maxY] = this.bounds;
    // Room to spare, so that edits near the edge seldom outgrow the tree.
    const widen = (least: number, greatest: number): number[] => {
      if (!(least < greatest)) return [Math.min(least, 0) - 1, Math.max(greatest, 0) + 1];
      const margin = this.store.version > 0 ? greatest / 4 - least / 4 : 0;
      return [Math.max(least - margin, -Number.MAX_VALUE), Math.min(greatest + margin, Number.MAX_VALUE)];
    };
    const [[west, east], [south, north]] = [widen(minX, maxX), widen(minY, maxY)];
    this.ray.isTight = true;
    this.#cells = new CellTree(this.store, [west, south, east, north]);
  }

  #survey(): void {
    const { bounds } = this;
    const { layers } = this.store;
    for (const { runs } of layers) {
      const { boxes, root } = runs.tree;
      for (let axis = 0; axis < 2; axis++) {
        bounds[axis] = Math.min(bounds[axis], boxes[4 * root + axis]);
        bounds[axis + 2] = Math.max(bounds[axis + 2], boxes[4 * root + axis + 2]);
      }
    }
    if (layers.length === 1) this.#reach = typicalSize(layers[0]);
  }
}

function typicalSize({ runs: { tree } }: Layer): number {
  if (tree.count === 0) return Infinity;
  const sizes = Float64Array.from({ length: 15 }, (_, i) => {
    const at = 4 * Math.floor(((i + 0.5) / 15) * tree.count);
    return Math.max(tree.boxes[at + 2] - tree.boxes[at], tree.boxes[at + 3] - tree.boxes[at + 1]);
  });
  return sizes.sort()[7];
}
