import { statedCrs } from "../../crs.ts";
import { corrupt, cutOff, FormatError } from "../../errors.ts";
import { makeFeature } from "../../geometry.ts";
import { viewOf } from "../../input/bytes.ts";
import { rangesOf } from "../../input/ranges.ts";
import { evidentEncoding } from "../../input/text.ts";
import { type ByteWindow, rangeWindow, streamWindow } from "../../input/window.ts";
import { checkSize, limits, MiB } from "../../limits.ts";
import { BATCH_SIZE, type Reading } from "../../reading.ts";
import { type DbfTable, openDbf } from "./dbf.ts";
import { ShapeError } from "./rings.ts";
import { isShapeType, Shape } from "./shape.ts";

const HEADER_SIZE = 100;

async function sideText(reading: Reading, extension: string): Promise<string> {
  const bytes = await reading.sideFile(extension)?.whole(MiB);
  return new TextDecoder(bytes && evidentEncoding(bytes)).decode(bytes).trim();
}

/** The .shx file, which says where each record is. An editor writes a record that has grown at the end of the .shp. */
class RecordIndex {
  readonly length: number;
  readonly #view: DataView;

  constructor(shx: Uint8Array) {
    this.#view = viewOf(shx);
    this.length = (shx.length - HEADER_SIZE) / 8;
  }

  get isSound(): boolean {
    return (
      this.length >= 0 && this.length % 1 === 0 && 2 * this.#view.getUint32(24) === this.#view.byteLength
    );
  }

  get isAscending(): boolean {
    for (let record = 0, last = 0; record < this.length; record++) {
      if (this.offset(record) > 0 && this.offset(record) <= last) return false;
      last = Math.max(last, this.offset(record));
    }
    return true;
  }

  /** 0 for a record that has no shape. */
  offset(record: number): number {
    return 2 * this.#view.getUint32(HEADER_SIZE + 8 * record);
  }
}

async function openIndex(reading: Reading): Promise<RecordIndex | undefined> {
  const shx = await reading.sideFile(".shx")?.whole();
  const index = shx && new RecordIndex(shx);
  if (!index || index.isSound) return index;
  reading.warn(
    "the .shx file is cut off or corrupt, so the shapes are read in the order in which they are stored",
  );
  return undefined;
}

function addShape(reading: Reading, shape: Shape | undefined, number: number, table?: DbfTable): void {
  const properties = table && reading.wantsAttributes ? table.row(number - 1) : {};
  if (reading.wantsPaths && shape?.hasPaths) {
    shape.addPaths(reading.paths);
    reading.endFeature(number, undefined, properties);
  } else reading.add(makeFeature(shape?.geometry() ?? null, properties), number);
}

async function* readRecords(reading: Reading, shp: ByteWindow, index?: RecordIndex, table?: DbfTable) {
  if (!(await shp.moveTo(0, HEADER_SIZE))) throw cutOff("in its header");
  const [fileSize, type] = [2 * shp.view.getUint32(24), shp.view.getUint32(32, true)];
  if (!isShapeType(type)) throw new FormatError(`its shapes have the type ${type}, which is not supported`);
  let count = 0;
  let end = HEADER_SIZE;
  let bytesUsed = 0;
  for (let reach = fileSize; index ? count < index.length : shp.has(end, 1) || (await shp.moveTo(end, 1)); ) {
    const offset = index ? index.offset(count) : end;
    const number = ++count;
    if (table && number <= table.length && !table.has(number - 1)) await table.moveTo(number - 1);
    const row = table && number <= table.length ? table : undefined;
    const isDeleted = row?.isDeleted(number - 1);
    // With an index, what is left of a deleted shape need not be looked at.
    const hasShape = offset > 0 && !(index && isDeleted);
    let size = 0;
    if (hasShape) {
      if (!shp.has(offset, 8) && !(await shp.moveTo(offset, 8))) throw cutOff(`before feature ${number}`);
      size = 2 * shp.view.getUint32(offset - shp.start + 4);
      if (!shp.has(offset, 8 + size)) {
        checkSize(`feature ${number}`, size, limits.feature);
        if (!(await shp.moveTo(offset, 8 + size))) throw cutOff(`in feature ${number}`);
      }
      end = offset + 8 + size;
      reach = Math.max(reach, end);
      bytesUsed += size;
      if (bytesUsed > reach) throw corrupt("its .shx file lists the same shapes again and again");
    }
    try {
      const shape = hasShape ? new Shape(shp.view, offset - shp.start + 8, size, type) : undefined;
      if (isDeleted) reading.skip("marked as deleted", number);
      else addShape(reading, shape, number, row);
    } catch (error) {
      throw error instanceof ShapeError ? new FormatError(`feature ${number} ${error.message}`) : error;
    }
    if (number % BATCH_SIZE === 0) yield;
  }
  if (end < fileSize && !(await shp.moveTo(fileSize - 1, 1))) throw cutOff(`before its ${fileSize} bytes`);
  if (table && table.length !== count) {
    throw new FormatError(`the .shp file has ${count} features but the .dbf file has ${table.length}`);
  }
}

export async function* readShapefile(reading: Reading): AsyncGenerator<void> {
  reading.stated = await statedCrs(undefined, await sideText(reading, ".prj"));
  const index = await openIndex(reading);
  const dbf = reading.sideFile(".dbf");
  if (!dbf) reading.warn("there is no .dbf file, so the features have no attributes");
  const ranges = index && !index.isAscending ? await rangesOf(reading) : undefined;
  try {
    const table = dbf && (await openDbf(reading, streamWindow(dbf), await sideText(reading, ".cpg")));
    yield* readRecords(reading, ranges ? rangeWindow(ranges) : streamWindow(reading.bytes), index, table);
    // The checksum of a zip's member is verified at its end.
    for (const stream of ranges ? [dbf] : [dbf, reading.bytes]) await stream?.drain();
  } finally {
    await ranges?.close?.();
    await dbf?.close();
  }
}
