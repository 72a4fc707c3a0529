import { withRoom } from "@manyfaces/arrangement/internal";
import type { TracedCycle } from "../cycle.ts";
import type { TracedFace } from "../face.ts";

/** What the walk knows about a cycle. The unbounded face has a record too, without one. */
export class CycleRecord {
  readonly cycle: TracedCycle | null;
  /** Its place in the cache. */
  readonly id: number;
  /** The record of its face's outer cycle. It holds while that face is known or the linework is at `ownerVersion`. */
  owner: CycleRecord | undefined = undefined;
  ownerVersion = -1;
  /** On the record of an outer cycle, once the holes have been found. */
  face: TracedFace | undefined = undefined;
  /** The face whose holes were being sought, or were found, when this cycle was last seen to bound it. */
  membership: object | undefined = undefined;

  constructor(cycle: TracedCycle | null, id: number) {
    this.cycle = cycle;
    this.id = id;
  }
}

const SLOT = 3;
/** In `#byHeading`: the edge is all of its segment. */
const WHOLE = 1;
/** In `#byHeading`: only edges that stop short of the segment's end have been entered. */
const SHORT_ONLY = -2;

const endsWithSegment = (heading: number, witness: number): boolean => ~witness === (heading ^ 1);

/** Traced cycles, found by any of their half-edges. */
export class CycleCache {
  /** Forgotten cycles leave gaps. */
  readonly records: (CycleRecord | undefined)[] = [];
  /** minX minY maxX maxY per record. */
  boxes = new Float64Array(64);
  /** Half-edges entered, those of forgotten cycles included. */
  edgeCount = 0;
  /** For the edge that ends where its segment does, as most do: 2 × (the record's id + 1), plus WHOLE. */
  #byHeading: Int32Array;
  /** For other edges, by open addressing. Per slot: heading, witness, and the record's id + 1. */
  #table = new Int32Array(SLOT * 1024);
  #mask = 1023;
  #slotsUsed = 0;

  constructor(segmentCount: number) {
    this.#byHeading = new Int32Array(2 * segmentCount);
  }

  find(heading: number, witness: number): CycleRecord | undefined {
    const id = endsWithSegment(heading, witness)
      ? this.#entryOf(heading) >> 1
      : this.#table[this.#slotOf(heading, witness) + 2];
    return id > 0 ? this.records[id - 1] : undefined;
  }

  /** False only if no edge along this heading has been entered. */
  mayKnow(heading: number): boolean {
    return this.#entryOf(heading) !== 0;
  }

  /** The cycle that runs along the whole of a segment in one edge, if one is known. */
  findWhole(heading: number): CycleRecord | undefined {
    const entry = this.#entryOf(heading);
    return entry & WHOLE ? this.records[(entry >> 1) - 1] : undefined;
  }

  /** Whether a cycle with this membership arrives at either end of segment s along it. */
  isKnownToBound(s: number, membership: object | undefined): boolean {
    for (let heading = 2 * s; heading < 2 * s + 2; heading++) {
      const id = this.#entryOf(heading) >> 1;
      if (id > 0 && this.records[id - 1]?.membership === membership) return true;
    }
    return false;
  }

  /** Enters a half-edge of the cycle that will be added next. */
  enter(heading: number, witness: number, isWhole: boolean): void {
    this.edgeCount++;
    if (heading >= this.#byHeading.length) this.#byHeading = withRoom(this.#byHeading, heading + 1);
    if (endsWithSegment(heading, witness)) {
      this.#byHeading[heading] = 2 * (this.records.length + 1) + (isWhole ? WHOLE : 0);
      return;
    }
    this.#byHeading[heading] ||= SHORT_ONLY;
    if (2 * ++this.#slotsUsed > this.#mask) this.#grow();
    this.#write(heading, witness, this.records.length + 1);
  }

  add(cycle: TracedCycle): CycleRecord {
    const { coordinates } = cycle;
    const record = new CycleRecord(cycle, this.records.length);
    this.records.push(record);
    let minY = Infinity;
    let maxX = -Infinity;
    let maxY = -Infinity;
    for (let at = 0; at < coordinates.length; at += 2) {
      if (coordinates[at] > maxX) maxX = coordinates[at];
      if (coordinates[at + 1] < minY) minY = coordinates[at + 1];
      if (coordinates[at + 1] > maxY) maxY = coordinates[at + 1];
    }
    const at = 4 * record.id;
    this.boxes = withRoom(this.boxes, at + 4);
    this.boxes[at] = coordinates[0];
    this.boxes[at + 1] = minY;
    this.boxes[at + 2] = maxX;
    this.boxes[at + 3] = maxY;
    return record;
  }

  forget(record: CycleRecord): void {
    this.records[record.id] = undefined;
  }

  #entryOf(heading: number): number {
    return heading < this.#byHeading.length ? this.#byHeading[heading] : 0;
  }

  #slotOf(heading: number, witness: number): number {
    const table = this.#table;
    const mixed = Math.imul(Math.imul(heading, 0x9e3779b1) ^ witness, 0x85ebca6b);
    for (let slot = (mixed ^ (mixed >>> 15)) & this.#mask; ; slot = (slot + 1) & this.#mask) {
      const at = SLOT * slot;
      if (table[at + 2] === 0 || (table[at] === heading && table[at + 1] === witness)) return at;
    }
  }

  #write(heading: number, witness: number, entry: number): void {
    const at = this.#slotOf(heading, witness);
    this.#table[at] = heading;
    this.#table[at + 1] = witness;
    this.#table[at + 2] = entry;
  }

  #grow(): void {
    const old = this.#table;
    this.#table = new Int32Array(4 * old.length);
    this.#mask = 4 * this.#mask + 3;
    for (let at = 0; at < old.length; at += SLOT) {
      if (old[at + 2] > 0) this.#write(old[at], old[at + 1], old[at + 2]);
    }
  }
}
