import { hilbertOrder } from "@manyfaces/arrangement/internal";
import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import type { Geometry } from "geojson";
import { lonLat } from "../crs.ts";
import { FormatError } from "../errors.ts";
import { checkGeometry, emptyBox, extendBox } from "../geometry.ts";
import { withRoom } from "../input/bytes.ts";
import { MiB } from "../limits.ts";
import type { AnyFeature, Batches, Spool, WriteSettings } from "../types.ts";
import { decodeFeature } from "./decode.ts";
import { FeatureEncoder } from "./encode.ts";
import { encodeHeader } from "./header.ts";
import { buildIndex } from "./tree.ts";

const NODE_SIZE = 16;
/** Stands for the id column until the names of the others are known. */
const ID = "\0id";

function memorySpool(): Spool {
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

/** Encoded features in order of arrival. Only their boxes and offsets stay in memory. */
class FeatureStore {
  count = 0;
  boxes = new Float64Array(1024);
  encoder = new FeatureEncoder();
  readonly extent = emptyBox();
  readonly types = new Set<Geometry["type"]>();
  readonly #spool: Spool;
  /** Feature i lies from offset i to offset i + 1 of the spool. */
  #offsets = new Float64Array(1024);

  constructor(spool: Spool) {
    this.#spool = spool;
  }

  add({ id, geometry, properties }: AnyFeature): void {
    const box = emptyBox();
    if (!geometry || checkGeometry(geometry, box) === 0) {
      throw new FormatError(
        `feature ${this.count + 1} has no geometry, which an indexed FlatGeobuf file needs`,
      );
    }
    this.boxes = withRoom(this.boxes, 4 * this.count + 4);
    this.boxes.set(box, 4 * this.count);
    extendBox(this.extent, box[0], box[1]);
    extendBox(this.extent, box[2], box[3]);
    this.types.add(geometry.type);
    const bytes = this.encoder.encode(geometry, [[ID, id], ...Object.entries(properties ?? {})]);
    this.#spool.append(bytes);
    this.#offsets = withRoom(this.#offsets, this.count + 2);
    this.#offsets[this.count + 1] = this.#offsets[this.count++] + bytes.length;
  }

  sizeOf(feature: number): number {
    return this.#offsets[feature + 1] - this.#offsets[feature];
  }

  /** The bytes of these features, one after another. */
  read(features: readonly number[] | Int32Array): Uint8Array {
    let size = 0;
    for (const feature of features) size += this.sizeOf(feature);
    const bytes = new Uint8Array(size);
    let at = 0;
    for (const feature of features) {
      this.#spool.readInto(bytes.subarray(at, at + this.sizeOf(feature)), this.#offsets[feature]);
      at += this.sizeOf(feature);
    }
    return bytes;
  }

  /** Encodes every feature again if a property has had values of several types. Pauses now and then. */
  *mergeColumns(): Generator<void> {
    const header = { geometryType: GeometryType.Unknown, fields: this.encoder.fields };
    const merged = new FeatureEncoder(this.encoder.mergedFields());
    if (merged.fields.length === header.fields.length) return;
    const offsets = new Float64Array(this.count + 1).fill(this.#offsets[this.count]);
    for (let feature = 0; feature < this.count; feature++) {
      const { geometry, properties } = decodeFeature(this.read([feature]), header);
      const bytes = merged.encode(geometry as Geometry, Object.entries(properties ?? {}));
      this.#spool.append(bytes);
      offsets[feature + 1] = offsets[feature] + bytes.length;
      if (feature % 4096 === 0) yield;
    }
    [this.encoder, this.#offsets] = [merged, offsets];
  }
}

/** An indexed FlatGeobuf file. Its features are in the order of a Hilbert curve, not in that of the input. */
export async function* writeFlatGeobuf(
  batches: Batches,
  settings: WriteSettings,
): AsyncGenerator<Uint8Array> {
  const store = new FeatureStore(settings.spool ?? memorySpool());
  for await (const batch of batches) for (const feature of batch) store.add(feature);
  // An empty chunk lets the caller's event loop turn.
  for (const _ of store.mergeColumns()) yield new Uint8Array(0);

  const { count, boxes, extent, types, encoder } = store;
  const names = new Set(encoder.fields.map(({ name }) => name.toLowerCase()));
  const freeName = (name: string): string => (name === "" || names.has(name) ? freeName(`_${name}`) : name);
  const idField = names.has(ID) ? freeName("id") : undefined;
  const header = {
    geometryType: types.size === 1 ? GeometryType[[...types][0]] : GeometryType.Unknown,
    fields: encoder.fields.map(({ name, type }) => ({
      name: (name === ID ? idField : name) || freeName(""),
      type,
    })),
    idField,
    featureCount: count,
    nodeSize: count > 0 ? NODE_SIZE : 0,
    crs: settings.crs ?? lonLat,
    credit: settings.credit,
  };
  yield encodeHeader(header, extent, count > 0 && encoder.hasZ);
  const order = hilbertOrder(boxes, count);
  yield buildIndex(boxes, order, (feature) => store.sizeOf(feature), header.nodeSize);
  for (let at = 0; at < count; at += 1024) yield store.read(order.subarray(at, at + 1024));
}
