// hyparquet allocates and loops as far as a file's numbers say, so they are checked before it sees them.
import type { ColumnMetaData, ParquetParsers, SchemaTree } from "hyparquet";
import { parquetHeader, readColumn } from "hyparquet/src/column.js";
import { decompressPage } from "hyparquet/src/datapage.js";
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from "hyparquet/src/schema.js";
import { readVarInt } from "hyparquet/src/thrift.js";
import { corrupt } from "../errors.ts";
import { viewOf } from "../input/bytes.ts";
import { unpackerOf } from "../input/unpack.ts";

type PageHeader = ReturnType<typeof parquetHeader>;

/** Writers fill up their last group of bit-packed values. */
const PADDING = 1024;

const bitsFor = (value: number): number => 32 - Math.clz32(value);

/** Checks Parquet's mixture of repeated and bit-packed runs, which holds up to `values` of `width` bits. */
function checkRuns(bytes: Uint8Array, width: number, values: number): void {
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let seen = 0; seen < values && reader.offset < bytes.length; ) {
    const header = readVarInt(reader) >>> 0;
    const count = header & 1 ? 8 * (header >>> 1) : header >>> 1;
    if (count > values + PADDING || width > 32) throw corrupt("a run is longer than its page");
    // The library takes a byte even for a bit-packed run that has no bits, and this must stay in step with it.
    reader.offset += header & 1 ? Math.max(1, (count * width) / 8) : Math.ceil(width / 8);
    seen += count;
  }
}

/** @param body - The unpacked part of the page. In version 2 the levels stand before it, in `stored`. */
function checkDataPage(header: PageHeader, stored: Uint8Array, body: Uint8Array, path: SchemaTree[]): void {
  const second = header.type === "DATA_PAGE_V2" ? header.data_page_header_v2 : undefined;
  const { num_values: values = 0, encoding = "" } = second ?? header.data_page_header ?? {};
  let at = 0;
  for (const [i, most] of [getMaxRepetitionLevel(path), getMaxDefinitionLevel(path)].entries()) {
    if (most === 0) continue;
    const runs = second ? stored.subarray(i * second.repetition_levels_byte_length) : body.subarray(at + 4);
    checkRuns(runs, bitsFor(most), values);
    if (!second) at += 4 + viewOf(body).getUint32(at, true);
  }
  if (!/RLE|DICTIONARY/.test(encoding)) return;
  const isBoolean = second ? encoding === "RLE" : path.at(-1)?.element.type === "BOOLEAN";
  checkRuns(body.subarray(at + (isBoolean ? 4 : 1)), isBoolean ? 1 : body[at], values);
}

/**
 * The values of one column chunk, as hyparquet's `assembleAsync` takes them.
 * @param reserve - Hears of each page's unpacked size in time to refuse it.
 */
export async function readChunk(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  rows: number,
  { schemaPath, parsers }: { schemaPath: SchemaTree[]; parsers: ParquetParsers },
  reserve: (size: number) => void,
) {
  const { codec, path_in_schema: pathInSchema } = chunk;
  const isBuiltIn = codec === "UNCOMPRESSED" || codec === "SNAPPY";
  const compressors = isBuiltIn ? {} : { [codec]: await unpackerOf(String(codec).toLowerCase()) };
  /** By the place of their packed bytes, so that none is unpacked twice. */
  const bodies = new Map<number, Uint8Array>();
  const reader = { view: viewOf(bytes), offset: 0 };
  let values = 0;
  while (reader.offset < bytes.length - 1 && values < chunk.num_values) {
    const header = parquetHeader(reader);
    const { type, compressed_page_size: packed, uncompressed_page_size: size } = header;
    const second = type === "DATA_PAGE_V2" ? header.data_page_header_v2 : undefined;
    const count = type === "DICTIONARY_PAGE" ? 0 : (second ?? header.data_page_header)?.num_values;
    const entries = header.dictionary_page_header?.num_values ?? 0;
    const lengths = second
      ? [second.repetition_levels_byte_length, second.definition_levels_byte_length]
      : [0, 0];
    const levels = lengths[0] + lengths[1];
    const amounts = [packed, size - levels, count, entries, second ? second.num_nulls : 0, ...lengths];
    if (!amounts.every((amount) => Number.isInteger(amount) && Number(amount) >= 0) || entries > 8 * size) {
      throw corrupt("a page has an impossible size");
    }
    reserve(size);
    const stored = bytes.subarray(reader.offset, reader.offset + packed);
    const rest = stored.subarray(levels);
    const isPacked = second ? second.is_compressed !== false && size > levels : true;
    const body = isPacked ? decompressPage(rest, size - levels, codec, compressors) : rest;
    bodies.set(rest.byteOffset, body);
    if (type !== "DICTIONARY_PAGE") checkDataPage(header, stored, body, schemaPath);
    values += count ?? 0;
    reader.offset += packed;
  }
  if (values !== Number(chunk.num_values))
    throw corrupt("a column has not as many values as the footer says");
  const column = readColumn(
    { view: viewOf(bytes.subarray(0, reader.offset)), offset: 0 },
    { groupStart: 0, groupRows: rows, selectStart: 0, selectEnd: rows },
    {
      ...chunk,
      pathInSchema,
      element: schemaPath[schemaPath.length - 1].element,
      schemaPath,
      parsers,
      compressors: { [codec]: ({ byteOffset }: Uint8Array) => bodies.get(byteOffset) },
      utf8: false,
    },
  );
  return { pathInSchema, data: Promise.resolve(column) };
}
