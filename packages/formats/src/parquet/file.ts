import type { ColumnMetaData, FileMetaData, ParquetParsers, RowGroup } from "hyparquet";
// The package's main entry names node:fs. These modules may change with any release, so its version is exact.
import { DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { assembleAsync, asyncGroupToRows } from "hyparquet/src/rowgroup.js";
import { getSchemaPath } from "hyparquet/src/schema.js";
import { corrupt, cutOff, FormatError } from "../errors.ts";
import { hasBytes, viewOf } from "../input/bytes.ts";
import { checkNesting, checkSize, checkUnpacking, limits } from "../limits.ts";
import type { Box, RangeReader } from "../types.ts";
import { boxOfGroup, type Layout, layoutOf } from "./geo-metadata.ts";
import { readChunk } from "./pages.ts";
import type { Row } from "./values.ts";

export interface Group {
  /** How many rows come before it. */
  readonly start: number;
  readonly box?: Box;
  /** In bytes, unpacked. */
  readonly size: number;
  readonly source: RowGroup;
}

const TAIL_SIZE = 8;
/** Of one row group, whose rows are all in memory at once. Runs of equal values take next to no bytes. */
const [MOST_ROWS, MOST_VALUES] = [2 ** 22, 2 ** 26];

const parsers: ParquetParsers = {
  ...DEFAULT_PARSERS,
  geometryFromBytes: (bytes) => bytes,
  geographyFromBytes: (bytes) => bytes,
  dateFromDays: (days) => new Date(days * 86_400_000).toJSON()?.replace(/T.*/, ""),
};

async function readMetadata(read: RangeReader["read"], size: number): Promise<FileMetaData> {
  const tail = size >= 4 + TAIL_SIZE ? await read(size - TAIL_SIZE, TAIL_SIZE) : undefined;
  if (tail && hasBytes(tail, "PARE", 4)) throw new FormatError("the file is encrypted");
  if (!tail || !hasBytes(tail, "PAR1", 4)) throw cutOff("before its footer");
  const length = viewOf(tail).getUint32(0, true) + TAIL_SIZE;
  if (length > size) throw corrupt("its footer is longer than the file");
  checkSize("its footer", length, limits.feature / 4);
  const metadata = parquetMetadata(await read(size - length, length), { parsers, geoparquet: false });
  for (const { columns } of metadata.row_groups) {
    for (const { meta_data: chunk } of columns) checkNesting("a column", chunk?.path_in_schema.length ?? 0);
  }
  return metadata;
}

const startOf = (chunk: ColumnMetaData): number =>
  Number(chunk.dictionary_page_offset || chunk.data_page_offset);
const endOf = (chunk: ColumnMetaData): number => startOf(chunk) + Number(chunk.total_compressed_size);

/** A GeoParquet file, read one row group at a time. */
export class ParquetFile {
  bytesRead = 0;
  readonly layout: Layout;
  readonly groups: Group[] = [];
  readonly rowCount: number = 0;
  readonly #file: RangeReader;
  readonly #metadata: FileMetaData;

  private constructor(file: RangeReader, metadata: FileMetaData, layout: Layout) {
    this.#file = file;
    this.#metadata = metadata;
    this.layout = layout;
    this.bytesRead = metadata.metadata_length + TAIL_SIZE;
    for (const source of metadata.row_groups) {
      const [box, size] = [boxOfGroup(source, layout), Number(source.total_byte_size)];
      if (source.num_rows > 0) this.groups.push({ start: this.rowCount, box, size, source });
      this.rowCount += Number(source.num_rows);
    }
    if (this.rowCount !== Number(metadata.num_rows))
      throw corrupt("its row groups do not add up to its rows");
  }

  static async open(file: RangeReader, layer?: string): Promise<ParquetFile> {
    const metadata = await readMetadata((offset, length) => file.read(offset, length), file.size);
    return new ParquetFile(file, metadata, await layoutOf(metadata, layer));
  }

  /** These columns of a group's rows. All that lies between them is fetched with them, in one read. */
  async rows({ source }: Group, columns: readonly string[]): Promise<Row[]> {
    const all = source.columns.flatMap(({ meta_data: chunk }) => chunk ?? []);
    const chunks = all.filter(({ path_in_schema: path }) => columns.includes(path[0]));
    const start = chunks.reduce((least, chunk) => Math.min(least, startOf(chunk)), Infinity);
    const end = chunks.reduce((most, chunk) => Math.max(most, endOf(chunk)), 0);
    const values = chunks.reduce((sum, chunk) => sum + Math.abs(Number(chunk.num_values)), 0);
    if (
      !(start >= 0 && start < end && end <= this.#file.size) ||
      chunks.some((c) => c.num_values < source.num_rows)
    ) {
      throw corrupt("a row group does not fit its columns");
    }
    if (source.num_rows > MOST_ROWS || values > MOST_VALUES) {
      throw new FormatError(
        "a row group has more than the limit of 4 million rows or 67 million values; write smaller ones",
      );
    }
    checkSize("a row group", end - start, limits.rowGroup);
    const bytes = await this.#file.read(start, end - start);
    this.bytesRead += bytes.length;
    const { schema } = this.#metadata;
    const groupRows = Number(source.num_rows);
    let size = 0;
    function reserve(more: number): void {
      size += more;
      checkSize("a row group", size, limits.rowGroup);
      checkUnpacking(bytes.length, size);
    }
    const asyncColumns = [];
    for (const chunk of chunks) {
      const own = bytes.subarray(startOf(chunk) - start, endOf(chunk) - start);
      const schemaPath = getSchemaPath(schema, chunk.path_in_schema);
      asyncColumns.push(await readChunk(own, chunk, groupRows, { schemaPath, parsers }, reserve));
    }
    const group = assembleAsync(
      { groupStart: 0, groupRows, asyncColumns },
      parquetSchema({ schema }),
      parsers,
    );
    return asyncGroupToRows(group, 0, groupRows, undefined, "object");
  }
}
