import { FormatError } from "./errors.ts";

export const MiB = 2 ** 20;

/** Each is well above real use, and stated in docs/formats.md. */
export const limits = {
  /** Bytes of a file that is read whole: one that needs random access and comes as a stream. */
  wholeFile: 2048 * MiB,
  /** Characters of one KML or GPX feature, and of all that lies outside the features. */
  xmlElement: 48 * MiB,
  /** Elements and attributes of one KML or GPX feature. */
  xmlNodes: 5_000_000,
  /** Bytes or characters of one feature or topology. */
  feature: 256 * MiB,
  /** Positions of one feature, which take about 80 bytes each as GeoJSON. */
  positions: 10_000_000,
  /** Bytes of one vector tile, unpacked. */
  tile: 32 * MiB,
  /** Bytes of the columns that are read from one Parquet row group, unpacked. */
  rowGroup: 1024 * MiB,
  /** Characters of one CSV row. */
  row: 32 * MiB,
  /** Levels of brackets in JSON or WKT, and of geometry collections. */
  nesting: 64,
  /** Unpacked bytes per packed byte, once `freelyUnpacked` bytes have come out. */
  compressionRatio: 200,
  freelyUnpacked: 64 * MiB,
} as const;

export function checkSize(what: string, size: number, limit: number): void {
  if (size > limit) throw new FormatError(`${what} is larger than the limit of ${limit / MiB} MiB`);
}

export function checkPositionCount(count: number): void {
  if (count > limits.positions) {
    throw new FormatError(
      `it has more than the limit of ${limits.positions / 1e6} million positions; split it`,
    );
  }
}

/** A feature takes about as much memory as this many positions. */
export const FEATURE_WEIGHT = 4;

/** For DXF and vector tiles, whose features are all held at once, and may be many copies of a few. */
export function checkVertexCount(what: string, count: number): void {
  if (count > limits.positions) {
    throw new FormatError(`${what} has more than the limit of ${limits.positions / 1e6} million positions`);
  }
}

export function checkNesting(what: string, depth: number): void {
  if (depth > limits.nesting) {
    throw new FormatError(`${what} is nested deeper than the limit of ${limits.nesting} levels`);
  }
}

export function checkUnpacking(
  packed: number,
  unpacked: number,
  remedy = "if you trust it, unpack it first",
): void {
  if (unpacked > limits.freelyUnpacked && unpacked > limits.compressionRatio * packed) {
    throw new FormatError(
      `the file unpacks to over ${limits.compressionRatio} times its size, which is the limit; ${remedy}`,
    );
  }
}
