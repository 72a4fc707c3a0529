import { boxMeets, Heap } from "@manyfaces/arrangement/internal";
import { comparePoints } from "@manyfaces/predicates/internal";
import type { TracedCycle } from "../cycle.ts";
import type { CycleRecord } from "./cycle-cache.ts";
import { type Box, Outline } from "./outline.ts";
import { type SeedTree, seedTrees } from "./seeds.ts";
import type { Tracer } from "./tracer.ts";

/** Outlines are indexed only when the search has already taken this many steps. */
const STEPS_WITHOUT_OUTLINES = 96;
const MOST_SHIELDS = 32;
const TREE_BITS = 5;
const EVERYWHERE: Box = [-Infinity, -Infinity, Infinity, Infinity];

/** A cycle of the face, which hides what lies beyond it. */
interface Shield {
  readonly cycle: TracedCycle;
  readonly box: Box;
  outline?: Outline;
}

const boxArea = ({ box }: Shield): number => (box[2] - box[0]) * (box[3] - box[1]);

/**
 * Finds a face's holes from left to right. A hole starts at an end from which no segment leads left, and a ray
 * from that end hits a cycle of the face that starts further left, and so is known already.
 * Boxes of ends that lie outside the outer cycle, or inside a hole, are skipped whole.
 */
export class HoleSearch {
  readonly #tracer: Tracer;
  readonly #outer: CycleRecord;
  readonly #frame: Box;
  readonly #rim: Shield | undefined;
  readonly #trees: SeedTree[];
  /** Entries are (node << TREE_BITS | tree), or ~segment for a segment's lesser end. */
  readonly #queue = new Heap<number>((a, b) => (this.#leftOf(a) < this.#leftOf(b) ? -1 : 0));
  readonly #holes: CycleRecord[] = [];
  /** The largest holes that reach as far right as the search has come. */
  #shields: Shield[] = [];
  #lastSeed = -1;

  constructor(tracer: Tracer, outer: CycleRecord) {
    this.#tracer = tracer;
    this.#outer = outer;
    this.#rim = outer.cycle ? this.#shieldOf(outer, outer.cycle) : undefined;
    this.#frame = this.#rim?.box ?? EVERYWHERE;
    this.#trees = seedTrees(tracer.scout);
  }

  /** @param membership - A new token, which each cycle of the face is given. */
  run(membership: object): CycleRecord[] {
    const queue = this.#queue;
    this.#outer.membership = membership;
    for (const [index, { tree }] of this.#trees.entries()) queue.push((tree.root << TREE_BITS) | index);
    for (let steps = 0; queue.size > 0; steps++) {
      const entry = queue.pop();
      if (entry < 0) this.#trySeed(~entry);
      else this.#open(entry & ((1 << TREE_BITS) - 1), entry >> TREE_BITS, steps > STEPS_WITHOUT_OUTLINES);
    }
    return this.#holes;
  }

  #leftOf(entry: number): number {
    if (entry < 0) return this.#tracer.scout.linework.curves[4 * ~entry];
    return this.#trees[entry & ((1 << TREE_BITS) - 1)].tree.boxes[4 * (entry >> TREE_BITS)];
  }

  #open(index: number, node: number, useOutlines: boolean): void {
    const { tree, spans } = this.#trees[index];
    const { boxes, count, firstChild, items } = tree;
    if (useOutlines && this.#isHidden(boxes, node)) return;
    const [minX, minY, maxX, maxY] = this.#frame;
    for (let child = firstChild[node - count]; child < firstChild[node - count + 1]; child++) {
      if (!boxMeets(boxes, child, minX, minY, maxX, maxY)) continue;
      if (child < count) this.#queueSeeds(spans[2 * items[child]], spans[2 * items[child] + 1]);
      else this.#queue.push((child << TREE_BITS) | index);
    }
  }

  /** Queues the least end of each stretch of the run that removals have left connected. */
  #queueSeeds(from: number, to: number): void {
    const { linework } = this.#tracer.scout;
    const { curves } = linework;
    const frame = this.#frame;
    for (let s = from; s < to; s++) {
      if (linework.isRemoved(s)) continue;
      let least = s;
      while (++s < to && !linework.isRemoved(s)) if (compareStarts(curves, s, least) < 0) least = s;
      const x = curves[4 * least];
      const y = curves[4 * least + 1];
      if (x >= frame[0] && x <= frame[2] && y >= frame[1] && y <= frame[3]) this.#queue.push(~least);
    }
  }

  #trySeed(s: number): void {
    const tracer = this.#tracer;
    const { curves } = tracer.scout.linework;
    if (this.#lastSeed >= 0 && compareStarts(curves, s, this.#lastSeed) === 0) return;
    this.#lastSeed = s;
    const { cycle, membership } = this.#outer;
    if (tracer.cache.isKnownToBound(s, membership)) return;
    tracer.checkBudget();
    const { blocked, hit } = tracer.scout.shoot(curves[4 * s], curves[4 * s + 1], true);
    if (blocked || (hit < 0 ? cycle !== null : tracer.knownCycleHit()?.membership !== membership)) return;
    const record = tracer.cycleAtOrigin();
    if (record.membership === membership) return;
    record.membership = membership;
    this.#holes.push(record);
    if (record.cycle && record.cycle.length > 2) this.#raise(this.#shieldOf(record, record.cycle));
  }

  #shieldOf({ id }: CycleRecord, cycle: TracedCycle): Shield {
    const { boxes } = this.#tracer.cache;
    return {
      cycle,
      box: [boxes[4 * id], boxes[4 * id + 1], boxes[4 * id + 2], boxes[4 * id + 3]],
      outline: undefined,
    };
  }

  #raise(shield: Shield): void {
    this.#shields.push(shield);
    if (this.#shields.length < 2 * MOST_SHIELDS) return;
    const current = this.#shields.filter(({ box }) => box[2] >= shield.box[0]);
    this.#shields = current.sort((a, b) => boxArea(b) - boxArea(a)).slice(0, MOST_SHIELDS);
  }

  #isHidden(boxes: Float64Array, node: number): boolean {
    const frame = this.#frame;
    const box: Box = [
      Math.max(boxes[4 * node], frame[0]),
      Math.max(boxes[4 * node + 1], frame[1]),
      Math.min(boxes[4 * node + 2], frame[2]),
      Math.min(boxes[4 * node + 3], frame[3]),
    ];
    for (const shield of this.#shields) {
      const within =
        shield.box[0] < box[0] && shield.box[1] < box[1] && shield.box[2] > box[2] && shield.box[3] > box[3];
      if (within && this.#hides(shield, box)) return true;
    }
    return this.#rim !== undefined && this.#hides(this.#rim, box);
  }

  #hides(shield: Shield, box: Box): boolean {
    shield.outline ??= new Outline(this.#tracer.scout.linework.curves, shield.cycle);
    return shield.outline.excludes(box);
  }
}

const compareStarts = (curves: Float64Array, s: number, t: number): number =>
  comparePoints(curves[4 * s], curves[4 * s + 1], curves[4 * t], curves[4 * t + 1]);
