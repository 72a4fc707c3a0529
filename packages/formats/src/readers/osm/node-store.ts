import { withRoom } from "@manyfaces/arrangement/internal";
import { FormatError } from "../../errors.ts";
import type { Scratch } from "../../input/scratch.ts";
import { Message } from "./message.ts";

const PAGE_NODES = 64;
/** Pages are decoded into this many slots, by their numbers. */
const SLOTS = 8192;
/** Of nodes that come out of order, and of the ids in a `SeenIds`. A Map holds little more. */
const MOST_UNSORTED = 16_000_000;

function checkUnsorted(count: number): void {
  if (count < MOST_UNSORTED) return;
  throw new FormatError(
    `over ${MOST_UNSORTED / 1e6} million objects are out of order; sort the file, as with \`osmium sort\``,
  );
}

/** The last index up to `to` whose value is at most `value`, or `from - 1`. */
function lastAtMost(values: Float64Array, from: number, to: number, value: number): number {
  let low = from;
  for (let high = to; low < high; ) {
    const middle = (low + high) >>> 1;
    if (values[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Tells ids that have come before. It takes 8 bytes for each that comes in order. */
export class SeenIds {
  #ascending = new Float64Array(1024);
  #count = 0;
  readonly #others = new Set<number>();

  /** False if the id has been added before. */
  add(id: number): boolean {
    if (this.#count === 0 || id > this.#ascending[this.#count - 1]) {
      this.#ascending = withRoom(this.#ascending, this.#count + 1);
      this.#ascending[this.#count++] = id;
      return true;
    }
    if (this.#ascending[lastAtMost(this.#ascending, 0, this.#count, id)] === id || this.#others.has(id))
      return false;
    checkUnsorted(this.#others.add(id).size);
    return true;
  }
}

/**
 * The positions of all nodes, by id. Nodes in ascending order are kept in pages of differences, about 7 bytes
 * each, in scratch space. Only the first id and the place of each page stay in memory.
 */
export class NodeStore {
  /** What `find` found, in nanodegrees. */
  lon = 0;
  lat = 0;
  readonly #scratch: Scratch;
  #firstIds = new Float64Array(1024);
  #ends = new Float64Array(1024);
  #pageCount = 0;
  #lastId = -Infinity;
  /** The ids, longitudes and latitudes of a page in each slot. The last slot has the page that is being filled. */
  readonly #ids = new Float64Array((SLOTS + 1) * PAGE_NODES);
  readonly #lons = new Float64Array(this.#ids.length);
  readonly #lats = new Float64Array(this.#ids.length);
  readonly #pageInSlot = new Int32Array(SLOTS).fill(-1);
  #filled = 0;
  /** The slot in which the last node was found, as the nodes of a way often lie together. */
  #recent = 0;
  readonly #encoded = new Uint8Array(1 + 3 * 10 * PAGE_NODES);
  readonly #decoder = new Message();
  /** For nodes out of order: where their positions are in `#unsortedPositions`. */
  readonly #unsorted = new Map<number, number>();
  #unsortedPositions = new Float64Array(0);

  /** Nothing else may be appended to `scratch`. */
  constructor(scratch: Scratch) {
    this.#scratch = scratch;
    this.#ids.fill(Number.NaN, 0, PAGE_NODES);
  }

  readonly add = (id: number, lon: number, lat: number): void => {
    if (id <= this.#lastId) {
      this.#addUnsorted(id, lon, lat);
      return;
    }
    const at = SLOTS * PAGE_NODES + this.#filled++;
    this.#lastId = id;
    this.#ids[at] = id;
    this.#lons[at] = lon;
    this.#lats[at] = lat;
    if (this.#filled === PAGE_NODES) this.#storePage();
  };

  #addUnsorted(id: number, lon: number, lat: number): void {
    const at = this.#unsorted.get(id) ?? 2 * this.#unsorted.size;
    checkUnsorted(this.#unsorted.set(id, at).size);
    this.#unsortedPositions = withRoom(this.#unsortedPositions, at + 2);
    this.#unsortedPositions[at] = lon;
    this.#unsortedPositions[at + 1] = lat;
  }

  /** Writes the differences of the last slot's values as zigzag varints, and gives where they end. */
  #encode(values: Float64Array, unit: number, from: number): number {
    const encoded = this.#encoded;
    let at = from;
    for (let i = SLOTS * PAGE_NODES, last = 0; i < values.length; last = values[i++]) {
      const step = (values[i] - last) / unit;
      let rest = step < 0 ? -2 * step - 1 : 2 * step;
      for (; rest >= 2 ** 31; rest = Math.floor(rest / 128)) encoded[at++] = (rest % 128) + 128;
      let small = rest | 0;
      for (; small > 127; small >>= 7) encoded[at++] = small | 128;
      encoded[at++] = small;
    }
    return at;
  }

  #storePage(): void {
    let unit = 100;
    for (let i = SLOTS * PAGE_NODES; i < this.#ids.length; i++) {
      if (!Number.isInteger(this.#lons[i] / 100) || !Number.isInteger(this.#lats[i] / 100)) unit = 1;
    }
    this.#encoded[0] = unit;
    const size = this.#encode(
      this.#lats,
      unit,
      this.#encode(this.#lons, unit, this.#encode(this.#ids, 1, 1)),
    );
    this.#scratch.append(this.#encoded.subarray(0, size));
    const page = this.#pageCount++;
    this.#firstIds = withRoom(this.#firstIds, page + 1);
    this.#ends = withRoom(this.#ends, page + 1);
    this.#firstIds[page] = this.#ids[SLOTS * PAGE_NODES];
    this.#ends[page] = this.#scratch.size;
    this.#filled = 0;
  }

  #decode(values: Float64Array, slot: number, unit: number): void {
    for (let i = slot * PAGE_NODES, value = 0; i < (slot + 1) * PAGE_NODES; i++) {
      value += unit * this.#decoder.signed();
      values[i] = value;
    }
  }

  #load(page: number): number {
    const slot = page % SLOTS;
    if (this.#pageInSlot[slot] === page) return slot;
    const start = page === 0 ? 0 : this.#ends[page - 1];
    const bytes = this.#scratch.read(start, this.#ends[page] - start);
    this.#decoder.point(bytes, 1, bytes.length);
    this.#decode(this.#ids, slot, 1);
    this.#decode(this.#lons, slot, bytes[0]);
    this.#decode(this.#lats, slot, bytes[0]);
    this.#pageInSlot[slot] = page;
    return slot;
  }

  /** Sets `lon` and `lat`, or gives false if there is no such node. Of a node that is repeated, the last counts. */
  find(id: number): boolean {
    const unsorted = this.#unsorted.size > 0 ? this.#unsorted.get(id) : undefined;
    if (unsorted !== undefined) {
      this.lon = this.#unsortedPositions[unsorted];
      this.lat = this.#unsortedPositions[unsorted + 1];
      return true;
    }
    const ids = this.#ids;
    let [from, count] = [this.#recent * PAGE_NODES, PAGE_NODES];
    if (this.#filled > 0 && id >= ids[SLOTS * PAGE_NODES]) [from, count] = [SLOTS * PAGE_NODES, this.#filled];
    else if (!(id >= ids[from] && id <= ids[from + count - 1])) {
      const page = lastAtMost(this.#firstIds, 0, this.#pageCount, id);
      if (page < 0) return false;
      this.#recent = this.#load(page);
      from = this.#recent * PAGE_NODES;
    }
    const at = lastAtMost(ids, from, from + count, id);
    this.lon = this.#lons[at];
    this.lat = this.#lats[at];
    return ids[at] === id;
  }
}
