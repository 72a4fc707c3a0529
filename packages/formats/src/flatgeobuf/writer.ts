import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import type { Geometry } from "geojson";
import { lonLat } from "../crs.ts";
import { FormatError } from "../errors.ts";
import { checkGeometry, emptyBox } from "../geometry.ts";
import type { Batches, WriteSettings } from "../types.ts";
import { layerOf } from "../writers/layer.ts";
import { memorySpool, Records } from "../writers/records.ts";
import { decodeFeature } from "./decode.ts";
import { FeatureEncoder } from "./encode.ts";
import { encodeHeader } from "./header.ts";
import { buildIndex, NODE_SIZE } from "./tree.ts";

/** Stands for the id column until the names of the others are known. */
const ID = "\0id";

/** Encodes every feature again, since a property has had values of several types. Pauses now and then. */
function mergeColumns(records: Records, first: FeatureEncoder, merged: FeatureEncoder): Generator<void> {
  const header = { geometryType: GeometryType.Unknown, fields: first.fields };
  return records.rewrite((bytes) => {
    const { geometry, properties } = decodeFeature(bytes, header);
    return merged.encode(geometry as Geometry, Object.entries(properties ?? {}));
  });
}

/** An indexed FlatGeobuf file. Its features are in the order of a Hilbert curve, not in that of the input. */
export async function* writeFlatGeobuf(
  batches: Batches,
  settings: WriteSettings,
): AsyncGenerator<Uint8Array> {
  const records = new Records(settings.spool ?? memorySpool());
  const types = new Set<Geometry["type"]>();
  let encoder = new FeatureEncoder();
  for await (const batch of batches) {
    for (const { id, geometry, properties } of batch) {
      const box = emptyBox();
      if (!geometry || checkGeometry(geometry, box) === 0) {
        throw new FormatError(
          `feature ${records.count + 1} has no geometry, which an indexed FlatGeobuf file needs`,
        );
      }
      types.add(geometry.type);
      records.add(box, encoder.encode(geometry, [[ID, id], ...Object.entries(properties ?? {})]));
    }
  }
  const merged = new FeatureEncoder(encoder.mergedFields());
  if (merged.fields.length < encoder.fields.length) {
    // An empty chunk lets the caller's event loop turn.
    for (const _ of mergeColumns(records, encoder, merged)) yield new Uint8Array(0);
    encoder = merged;
  }

  const { count, boxes, extent } = records;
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
    name: layerOf(settings),
    featureCount: count,
    nodeSize: count > 0 ? NODE_SIZE : 0,
    crs: settings.crs ?? lonLat,
    credit: settings.credit,
  };
  yield encodeHeader(header, extent, count > 0 && encoder.hasZ);
  const order = records.spatialOrder();
  yield buildIndex(boxes, order, (feature) => records.sizeOf(feature), header.nodeSize);
  for (let at = 0; at < count; at += 1024) yield records.read(order.subarray(at, at + 1024));
}
