import type { PartitionColumns } from "@manyfaces/partition/internal";
import type { FacePart, FaceWriter } from "../faces.ts";
import { kernel } from "../kernel.ts";
import { COLLECTION_END, collectionStart } from "./geojson.ts";

const PART_SIZE = 2 ** 18;

function* print(table: PartitionColumns, faces: Int32Array, isInList: boolean): Generator<FacePart> {
  const instance = kernel.open();
  const { vertices, origin, ringEdges, edgeOffsets, ringOffsets, polygonOffsets } = table;
  const shapes = [vertices, origin, ringEdges, edgeOffsets, ringOffsets, polygonOffsets];
  let printer: ReturnType<typeof instance.functions.newPrinter>;
  instance.run([...shapes, table.areas, table.perimeters, table.hashes, faces], ({ newPrinter }) => {
    printer = newPrinter();
  });
  for (;;) {
    const [bytes] = instance.run([], ({ printFaces }) => printFaces(printer, PART_SIZE, isInList));
    if (bytes.length === 0) return;
    yield { bytes: bytes as Uint8Array };
  }
}

export const collectionWriter: FaceWriter = {
  encode: (table, faces) => print(table, faces, true),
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
  async *write(parts) {
    for await (const { bytes } of parts) yield bytes;
  },
};
