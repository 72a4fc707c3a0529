import { corrupt, cutOff } from "../errors.ts";
import { viewOf } from "../input/bytes.ts";
import { checkSize, limits } from "../limits.ts";
import type { Reading } from "../reading.ts";
import { decodeFeature } from "./decode.ts";
import { decodeHeader, headerEnd, PREFIX_SIZE } from "./header.ts";
import { PathsDecoder } from "./paths.ts";
import { indexSize } from "./tree.ts";

/** Every feature, from start to end. */
export async function* readFlatGeobuf(reading: Reading): AsyncGenerator<void> {
  const { bytes } = reading;
  const prefix = await bytes.peek(PREFIX_SIZE);
  if (prefix.length < PREFIX_SIZE) throw cutOff("in its header");
  const header = await decodeHeader(await bytes.take(headerEnd(prefix), "in its header"));
  reading.stated = header.crs;
  reading.credit = header.credit;
  await bytes.skip(indexSize(header), "in its index");

  // Where the header has no columns, each feature may have its own.
  const hasAttributes =
    header.fields.length === 0 || header.fields.some(({ name }) => name !== header.idField);
  let count = 0;
  const decoded = (encoded: Uint8Array, hasGeometry: boolean) =>
    reading.at(count, () => decodeFeature(encoded, header, count - 1, hasGeometry, reading));
  for (let needed = 4; ; ) {
    const held = await bytes.peek(needed);
    if (held.length === 0) break;
    if (held.length < needed) throw cutOff(`in feature ${count + 1}`);
    const view = viewOf(held);
    const decoder = reading.wantsPaths ? new PathsDecoder(view, header) : undefined;
    let at = 0;
    for (; ; at += needed) {
      needed = at + 4 > held.length ? 4 : 4 + view.getUint32(at, true);
      if (at + needed > held.length) break;
      count++;
      if (!decoder?.addPaths(at, at + needed, reading.paths)) {
        reading.add(decoded(held.subarray(at, at + needed), true), count);
        continue;
      }
      const id = header.idField === undefined ? count - 1 : decoder.leadingId();
      if (id !== undefined && !(reading.wantsAttributes && hasAttributes)) reading.endFeature(count, id);
      else {
        const feature = decoded(held.subarray(at, at + needed), false);
        reading.endFeature(count, feature.id, feature.properties);
      }
    }
    checkSize(`feature ${count + 1}`, needed, limits.feature);
    await bytes.take(at, "");
    yield;
  }
  if (count < header.featureCount) throw cutOff(`after ${count} of its ${header.featureCount} features`);
  if (header.featureCount > 0 && count > header.featureCount)
    throw corrupt("it has more features than it states");
}
