import { boxMeets } from "@manyfaces/arrangement/internal";
import type { CycleRecord } from "./cycle-cache.ts";
import { HoleOccluders, Occluder } from "./occluders.ts";
import { SeedQueue } from "./seed-queue.ts";
import { type SeedTree, seedTrees } from "./seeds.ts";
import type { Tracer } from "./tracer.ts";

/** Outlines are indexed only when the search has already taken this many steps. */
const STEPS_WITHOUT_OUTLINES = 96;
/** In segments looked at: opening a box, and testing one against outlines. */
const BOX_COST = 8;
const OUTLINE_COST = 32;
const TREE_BITS = 5;
const EVERYWHERE = [-Infinity, -Infinity, Infinity, Infinity];

/**
 * Finds a face's holes from left to right. A hole starts at an end from which no segment leads left, and a ray
 * from that end hits a cycle of the face that starts further left, and so is known already.
 * Boxes of ends that lie outside the outer cycle, or inside a hole, are skipped whole.
 */
export class HoleSearch {
  readonly #tracer: Tracer;
  /** Entries are (node << TREE_BITS | tree), or ~segment for a segment's lesser end, and keys their least x. */
  readonly #queue = new SeedQueue();
  /** The outer cycle's box. */
  readonly #frame = new Float64Array(4);
  readonly #box = new Float64Array(4);
  /** The token that each cycle of the face is given. */
  #membership: object = {};
  #outer: Occluder | undefined = undefined;
  readonly #occluders = new HoleOccluders();
  #holes: CycleRecord[] = [];
  #lastSeed = -1;

  constructor(tracer: Tracer) {
    this.#tracer = tracer;
  }

  holesWithin(outer: CycleRecord): CycleRecord[] {
    const { boxes } = this.#tracer.cache;
    const trees = seedTrees(this.#tracer.shooter);
    this.#membership = {};
    outer.membership = this.#membership;
    this.#outer = outer.cycle ? new Occluder(outer.cycle, boxes, 4 * outer.id) : undefined;
    for (let i = 0; i < 4; i++) this.#frame[i] = outer.cycle ? boxes[4 * outer.id + i] : EVERYWHERE[i];
    this.#occluders.clear();
    this.#holes = [];
    this.#lastSeed = -1;
    this.#queue.size = 0;
    for (let index = 0; index < trees.length; index++)
      this.#open(trees[index], index, trees[index].tree.root);
    this.#drain(trees);
    return this.#holes;
  }

  #drain(trees: SeedTree[]): void {
    const queue = this.#queue;
    for (let steps = 0; queue.size > 0; steps++) {
      const entry = queue.pop();
      this.#tracer.shooter.addWork(steps < STEPS_WITHOUT_OUTLINES ? BOX_COST : OUTLINE_COST);
      if ((steps & 63) === 63) this.#tracer.checkBudget();
      if (entry < 0) {
        this.#trySeed(~entry);
        continue;
      }
      const index = entry & ((1 << TREE_BITS) - 1);
      const node = entry >> TREE_BITS;
      if (steps < STEPS_WITHOUT_OUTLINES || !this.#isHidden(trees[index].tree.boxes, node)) {
        this.#open(trees[index], index, node);
      }
    }
  }

  #open({ tree, spans }: SeedTree, index: number, node: number): void {
    const { boxes, count, firstChild, items } = tree;
    const frame = this.#frame;
    for (let child = firstChild[node - count]; child < firstChild[node - count + 1]; child++) {
      if (!boxMeets(boxes, child, frame[0], frame[1], frame[2], frame[3])) continue;
      if (child >= count) this.#queue.push((child << TREE_BITS) | index, boxes, 4 * child);
      else this.#queueSeeds(spans[2 * items[child]], spans[2 * items[child] + 1]);
    }
  }

  /** Queues the least end of each stretch of the run that removals have left connected. */
  #queueSeeds(from: number, to: number): void {
    const { store } = this.#tracer.shooter;
    const { curves, count } = store;
    const frame = this.#frame;
    for (let s = from; s < to; s++) {
      if (store.isRemoved(s)) continue;
      let least = s;
      let x = curves[4 * s];
      let y = curves[4 * s + 1];
      while (++s < to && !store.isRemoved(s)) {
        if (curves[4 * s] > x || (curves[4 * s] === x && curves[4 * s + 1] >= y)) continue;
        least = s;
        x = curves[4 * s];
        y = curves[4 * s + 1];
      }
      if (x < frame[0] || x > frame[2] || y < frame[1] || y > frame[3]) continue;
      // The polyline may go on to the left in the next run, or the one before.
      const beside = least === from ? least - 1 : least + 1;
      const goesLeft =
        beside >= 0 && beside < count && curves[4 * beside + 2] === x && curves[4 * beside + 3] === y;
      if (!(goesLeft && store.isLive(beside))) this.#queue.push(~least, curves, 4 * least);
    }
  }

  #trySeed(s: number): void {
    const tracer = this.#tracer;
    const { curves } = tracer.shooter.store;
    const last = this.#lastSeed;
    const membership = this.#membership;
    if (last >= 0 && curves[4 * s] === curves[4 * last] && curves[4 * s + 1] === curves[4 * last + 1]) return;
    this.#lastSeed = s;
    if (tracer.cache.isKnownToBound(s, membership)) return;
    tracer.checkBudget();
    const { blocked, hit } = tracer.shooter.shoot(curves[4 * s], curves[4 * s + 1], true);
    if (blocked || (hit < 0 ? this.#outer : tracer.knownCycleHit()?.membership !== membership)) return;
    const record = tracer.cycleAtOrigin();
    if (record.membership === membership) return;
    record.membership = membership;
    this.#holes.push(record);
    if (record.cycle && record.cycle.length > 2) {
      this.#occluders.add(new Occluder(record.cycle, tracer.cache.boxes, 4 * record.id));
    }
  }

  #isHidden(boxes: Float64Array, node: number): boolean {
    const { store } = this.#tracer.shooter;
    const frame = this.#frame;
    const box = this.#box;
    for (let axis = 0; axis < 2; axis++) {
      box[axis] = Math.max(boxes[4 * node + axis], frame[axis]);
      box[axis + 2] = Math.min(boxes[4 * node + axis + 2], frame[axis + 2]);
    }
    return this.#occluders.hide(store, box) || this.#outer?.hides(store, box) === true;
  }
}
