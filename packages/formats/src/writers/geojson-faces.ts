import type { PartitionColumns } from "@manyfaces/partition";
import type { Describe, FacePart, FaceWriter } from "../faces.ts";
import { kernel } from "../kernel.ts";
import { COLLECTION_END, collectionStart } from "./geojson.ts";
import { JsonBytes } from "./json-bytes.ts";

const PART_SIZE = 2 ** 18;

function headsOf(faces: Int32Array, describe: Describe | undefined): Uint8Array {
  if (!describe) return new Uint8Array(0);
  const json = new JsonBytes();
  for (const face of faces)
    json.text(`${JSON.stringify({ type: "Feature", ...describe(face) }).slice(0, -1)}\n`);
  return json.take();
}

function* print(
  table: PartitionColumns,
  faces: Int32Array,
  isInList: boolean,
  describe?: Describe,
): Generator<FacePart> {
  const instance = kernel.open();
  const { vertices, origin, ringEdges, edgeOffsets, ringOffsets, polygonOffsets } = table;
  const shapes = [vertices, origin, ringEdges, edgeOffsets, ringOffsets, polygonOffsets];
  let printer: ReturnType<typeof instance.functions.newPrinter>;
  instance.run(
    [...shapes, table.areas, table.perimeters, table.hashes, faces, headsOf(faces, describe)],
    ({ newPrinter }) => {
      printer = newPrinter();
    },
  );
  for (;;) {
    const [bytes] = instance.run([], ({ printFaces }) => printFaces(printer, PART_SIZE, isInList));
    if (bytes.length === 0) return;
    yield { bytes: bytes as Uint8Array };
  }
}

export const collectionWriter: FaceWriter = {
  encode: (table, faces) => print(table, faces, true),
  encodeDescribed: (table, faces, describe) => print(table, faces, true, describe),
  async *write(parts, settings) {
    let isFirst = true;
    for await (const { bytes } of parts) {
      if (isFirst) yield collectionStart(settings);
      // Every feature is printed after a comma.
      yield isFirst ? bytes.subarray(1) : bytes;
      isFirst = false;
    }
    yield (isFirst ? collectionStart(settings) : "") + COLLECTION_END;
  },
};

export const linesWriter: FaceWriter = {
  encode: (table, faces) => print(table, faces, false),
  encodeDescribed: (table, faces, describe) => print(table, faces, false, describe),
  async *write(parts) {
    for await (const { bytes } of parts) yield bytes;
  },
};
