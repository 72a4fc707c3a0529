import { withRoom } from "@manyfaces/arrangement/internal";
import { type Box, boxOf } from "@manyfaces/partition/internal";
import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import { lonLat } from "../crs.ts";
import type { FacePart, FaceParts, FaceWriter } from "../faces.ts";
import { emptyBox } from "../geometry.ts";
import { viewOf } from "../input/bytes.ts";
import type { Spool, WriteSettings } from "../types.ts";
import { layerOf } from "../writers/layer.ts";
import { memorySpool } from "../writers/records.ts";
import { encodeFaces, FACE_FIELDS } from "./face-encoder.ts";
import { encodeHeader } from "./header.ts";
import { fillLevels, levelsOf, NODE_BYTES, NODE_SIZE, putNode } from "./tree.ts";

/** Features in their final order, and the index's leaves. Only the boxes of the leaves' parents stay in memory. */
class FaceStore {
  count = 0;
  hasMultiPolygon = false;
  readonly #spool: Spool;
  /** The sizes of what is in the spool: each part's leaves, and then its features. */
  readonly #sizes: number[] = [];
  #parents = new Float64Array(1024);
  #featureBytes = 0;

  constructor(spool: Spool) {
    this.#spool = spool;
  }

  get extent(): Box {
    return this.count > 0 ? boxOf(this.#parents, 0, 4 * Math.ceil(this.count / NODE_SIZE)) : emptyBox();
  }

  add({ bytes, boxes = new Float64Array(0), hasMultiPolygon = false }: FacePart): void {
    const leaves = new Uint8Array((NODE_BYTES * boxes.length) / 4);
    const [leavesView, features] = [viewOf(leaves), viewOf(bytes)];
    const parents = withRoom(this.#parents, (4 * this.count + boxes.length) / NODE_SIZE + 8);
    for (let i = 0, at = 0; at < bytes.length; i++, this.count++, at += 4 + features.getUint32(at, true)) {
      putNode(leavesView, i, boxes, i, this.#featureBytes + at);
      const parent = 4 * Math.floor(this.count / NODE_SIZE);
      for (let side = 0; side < 4; side++) {
        const value = boxes[4 * i + side];
        const isBeyond = side < 2 ? value < parents[parent + side] : value > parents[parent + side];
        if (isBeyond || this.count % NODE_SIZE === 0) parents[parent + side] = value;
      }
    }
    this.#parents = parents;
    this.#featureBytes += bytes.length;
    this.hasMultiPolygon ||= hasMultiPolygon;
    for (const chunk of [leaves, bytes]) {
      this.#spool.append(chunk);
      this.#sizes.push(chunk.length);
    }
  }

  /** The index, and then the features. */
  *chunks(): Generator<Uint8Array> {
    const levels = levelsOf({ featureCount: this.count, nodeSize: NODE_SIZE });
    const [[firstLeaf], [firstParent]] = levels;
    const upper = new Uint8Array(NODE_BYTES * firstLeaf);
    const view = viewOf(upper);
    for (let i = 0; firstParent + i < firstLeaf; i++) {
      putNode(view, firstParent + i, this.#parents, i, firstLeaf + NODE_SIZE * i);
    }
    fillLevels(view, levels, 2, NODE_SIZE);
    yield upper;
    const room = new Uint8Array(this.#sizes.reduce((a, b) => Math.max(a, b)));
    for (const parity of [0, 1]) {
      for (let i = 0, offset = 0; i < this.#sizes.length; offset += this.#sizes[i++]) {
        if (i % 2 !== parity) continue;
        const chunk = room.subarray(0, this.#sizes[i]);
        this.#spool.readInto(chunk, offset);
        yield chunk;
      }
    }
  }
}

async function* write(parts: FaceParts, settings: WriteSettings): AsyncGenerator<Uint8Array> {
  const store = new FaceStore(settings.spool ?? memorySpool());
  for await (const part of parts) {
    store.add(part);
    // An empty chunk lets the caller's event loop turn.
    yield new Uint8Array(0);
  }
  const { count } = store;
  const header = {
    name: layerOf(settings),
    geometryType: store.hasMultiPolygon ? GeometryType.Unknown : GeometryType.Polygon,
    fields: FACE_FIELDS,
    idField: "id",
    featureCount: count,
    nodeSize: count > 0 ? NODE_SIZE : 0,
    crs: settings.crs ?? lonLat,
    credit: settings.credit,
  };
  yield encodeHeader(header, store.extent, false);
  if (count > 0) yield* store.chunks();
}

/** The features stay in the order of their parts, so parts that follow each other should lie close together. */
export const flatGeobufWriter: FaceWriter = { encode: encodeFaces, write };
