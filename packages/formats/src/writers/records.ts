import { hilbertOrder, withRoom } from "@manyfaces/arrangement/internal";
import { emptyBox, extendByBox } from "../geometry.ts";
import { MiB } from "../limits.ts";
import type { Box, Spool } from "../types.ts";

export function memorySpool(): Spool {
  let held = new Uint8Array(MiB);
  let size = 0;
  return {
    append(bytes) {
      held = withRoom(held, size + bytes.length);
      held.set(bytes, size);
      size += bytes.length;
    },
    readInto: (target, offset) => target.set(held.subarray(offset, offset + target.length)),
  };
}

/** Encoded features that wait in a spool until a file's header is known. Only their boxes and offsets stay in memory. */
export class Records {
  count = 0;
  /** Four numbers for each record. */
  boxes = new Float64Array(1024);
  readonly extent = emptyBox();
  readonly #spool: Spool;
  /** Record i lies from offset i to offset i + 1 of the spool. */
  #offsets = new Float64Array(1024);

  constructor(spool: Spool) {
    this.#spool = spool;
  }

  /** The box is empty for a feature without a geometry. */
  add(box: Box, ...parts: Uint8Array[]): void {
    this.boxes = withRoom(this.boxes, 4 * this.count + 4);
    this.boxes.set(box, 4 * this.count);
    extendByBox(this.extent, box);
    let end = this.#offsets[this.count++];
    for (const part of parts) {
      this.#spool.append(part);
      end += part.length;
    }
    this.#offsets = withRoom(this.#offsets, this.count + 1);
    this.#offsets[this.count] = end;
  }

  /** Of all records, in bytes. */
  get size(): number {
    return this.#offsets[this.count] - this.#offsets[0];
  }

  /** The records along a Hilbert curve. Those without a geometry count as lying in a corner. */
  spatialOrder(): Int32Array {
    const boxes = this.boxes.subarray(0, 4 * this.count);
    const corner = (value: number, at: number) => (Number.isFinite(value) ? value : this.extent[at % 2]);
    return hilbertOrder(boxes.includes(Infinity) ? boxes.map(corner) : boxes, this.count);
  }

  boxOf(record: number): Box {
    const [boxes, at] = [this.boxes, 4 * record];
    return [boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3]];
  }

  sizeOf(record: number): number {
    return this.#offsets[record + 1] - this.#offsets[record];
  }

  /** The bytes of these records, one after another. */
  read(records: readonly number[] | Int32Array): Uint8Array {
    let size = 0;
    for (const record of records) size += this.sizeOf(record);
    const bytes = new Uint8Array(size);
    for (let first = 0, at = 0; first < records.length; ) {
      let last = first;
      while (records[last + 1] === records[last] + 1) last++;
      const start = this.#offsets[records[first]];
      const length = this.#offsets[records[last] + 1] - start;
      this.#spool.readInto(bytes.subarray(at, at + length), start);
      at += length;
      first = last + 1;
    }
    return bytes;
  }

  /** Replaces every record, pausing now and then. */
  *rewrite(change: (bytes: Uint8Array) => Uint8Array): Generator<void> {
    const offsets = new Float64Array(this.count + 1).fill(this.#offsets[this.count]);
    for (let record = 0; record < this.count; record++) {
      const bytes = change(this.read([record]));
      this.#spool.append(bytes);
      offsets[record + 1] = offsets[record] + bytes.length;
      if (record % 4096 === 0) yield;
    }
    this.#offsets = offsets;
  }
}
