import Papa from "papaparse";
import { FormatError, quote, quoteAll } from "../../errors.ts";
import { HEX_WKB_START, WKT_START } from "../../input/signatures.ts";
import type { ReadOptions } from "../../types.ts";
import { isNumeric } from "./numbers.ts";

type Location =
  { readonly wkt: number } | { readonly x: number; readonly y: number; readonly inDegrees: boolean };

/** The columns x1, y1, x2 and y2 of a segment, or a, b and c of a line. */
export interface LineColumns {
  readonly line: readonly number[];
}

/** Where things are in a table. */
export interface Layout {
  readonly delimiter: string;
  /** The index of the first row after the header, or of the first row of data if there is no header. */
  readonly firstRow: number;
  readonly columns: string[];
  readonly location: Location | LineColumns;
}

const DELIMITERS = [",", ";", "\t", "|", ":", "~", "^", " "];
const ROWS_SEARCHED = 100;

/** Pairs of names, the likeliest first. Each is matched against the words of a column's name. */
const AXES = [
  {
    x: /^(lon|lng|long|longitude|longitud|longitudine|lange|langengrad)$/,
    y: /^(lat|latitude|latitud|latitudine|breite|breitengrad)$/,
    inDegrees: true,
  },
  {
    x: /^(x|xcoord|easting|eastings|rechtswert)$/,
    y: /^(y|ycoord|northing|northings|hochwert)$/,
    inDegrees: false,
  },
];
const WKT_NAME = /^(e?wk[tb].*|(the )?geom(etry)?( wk[tb])?)$/;

const isGeometry = (cell = ""): boolean => WKT_START.test(cell) || HEX_WKB_START.test(cell);

export const isBlank = (row: readonly string[]): boolean => row.every((cell) => cell.trim() === "");

/** "Pickup_Longitude (°)" has the words "pickup" and "longitude". */
function wordsOf(name: string): string[] {
  const plain = name.slice(0, 200).normalize("NFKD").replace(/\p{M}/gu, "");
  return (
    plain
      .replace(/([a-z])([A-Z][a-z])/g, "$1 $2")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  );
}

const indicesOf = <T>(items: readonly T[], test: (item: T, index: number) => boolean): number[] =>
  items.flatMap((item, index) => (test(item, index) ? [index] : []));

/** The column that an option gives by name or by number, or -1. */
function askedColumn(header: readonly string[], asked: string): number {
  const exact = header.indexOf(asked);
  const named = header.findIndex((name) => name.trim().toLowerCase() === asked.trim().toLowerCase());
  if (named >= 0) return exact >= 0 ? exact : named;
  return /^\d+$/.test(asked) && Number(asked) <= header.length ? Number(asked) - 1 : -1;
}

/** The candidates for x and y among a row's names: whole names first, then names that contain such a word. */
function axisColumns(header: readonly string[], { xColumn, yColumn }: ReadOptions) {
  const words = header.map(wordsOf);
  const find = (pattern: RegExp, isWhole: boolean, asked?: string): number[] =>
    asked === undefined
      ? indicesOf(
          words,
          (name) => name.length <= (isWhole ? 1 : 4) && name.some((word) => pattern.test(word)),
        )
      : [askedColumn(header, asked)].filter((column) => column >= 0);
  for (const isWhole of [true, false]) {
    for (const axes of AXES) {
      const [xs, ys] = [find(axes.x, isWhole, xColumn), find(axes.y, isWhole, yColumn)];
      if (xs.length === 0 || ys.length === 0 || xs[0] === ys[0]) continue;
      // Columns that the user has swapped back are still in degrees.
      const isDegrees = (column: number) => words[column].some((w) => AXES[0].x.test(w) || AXES[0].y.test(w));
      return { xs, ys, inDegrees: isDegrees(xs[0]) && isDegrees(ys[0]) };
    }
  }
  return undefined;
}

function wktColumns(header: readonly string[], below: readonly string[][], asked?: string): number[] {
  if (asked !== undefined) return [askedColumn(header, asked)].filter((column) => column >= 0);
  const filled = indicesOf(header, (_, column) => below.some((row) => isGeometry(row[column])));
  const named = indicesOf(header, (name) => WKT_NAME.test(wordsOf(name).join(" ")));
  const both = named.filter((column) => filled.includes(column));
  return both.length > 0 ? both : below.length > 0 ? filled : named;
}

/** A reading of one row as the header. */
interface Candidate {
  readonly delimiter: string;
  readonly row: number;
  readonly header: string[];
  readonly location: Location;
  /** Other columns that would do as well. */
  readonly rivals: number[];
  /** Whether the row holds a location itself, so that the table has no header. */
  readonly isData: boolean;
  /** Whether the next row holds a location. */
  readonly leadsData: boolean;
  /** Whether the next row has as many cells. */
  readonly fits: boolean;
}

function candidate(
  rows: string[][],
  row: number,
  delimiter: string,
  options: ReadOptions,
  wantsLines: boolean,
) {
  const header = rows[row];
  const below = rows
    .slice(row + 1)
    .filter((cells) => !isBlank(cells))
    .slice(0, 10);
  const base = { delimiter, row, header, fits: below[0]?.length === header.length };
  const axes = wantsLines || options.wktColumn !== undefined ? undefined : axisColumns(header, options);
  if (axes) {
    const { xs, ys, inDegrees } = axes;
    const holds = (cells: string[] = []) => isNumeric(cells[xs[0]] ?? "") && isNumeric(cells[ys[0]] ?? "");
    const rivals = xs.length + ys.length > 2 ? [...xs, ...ys] : [];
    const location = { x: xs[0], y: ys[0], inDegrees };
    return { ...base, location, rivals, isData: holds(header), leadsData: holds(below[0]) };
  }
  if (!wantsLines && (options.xColumn ?? options.yColumn) !== undefined) return undefined;
  const columns = wktColumns(header, below, options.wktColumn);
  const own = header.findIndex((cell) => isGeometry(cell));
  const wkt = columns[0] ?? own;
  if (wkt < 0) return undefined;
  const holds = (cells: string[] = []) =>
    isGeometry(cells[wkt]) && /(\)|EMPTY|[\da-f]{16})$/i.test(cells[wkt].trimEnd().slice(-16));
  const rivals = columns.length > 1 ? columns : [];
  return { ...base, location: { wkt }, rivals, isData: holds(header), leadsData: holds(below[0]) };
}

/** Higher is likelier. A title may mention "lon, lat", but no data of its shape follows it. */
function rank({ location, header, isData, leadsData, fits }: Candidate): number {
  const isNamed = !("wkt" in location) || WKT_NAME.test(wordsOf(header[location.wkt]).join(" "));
  if (isData) return 3;
  if (!("wkt" in location)) return 5 + Number(fits) + 2 * Number(leadsData);
  return isNamed ? 4 + Number(fits) + Number(leadsData) : leadsData && fits ? 4 : 0;
}

/** Every column gets a name of its own. */
function uniqueNames(header: readonly string[]): string[] {
  const names = new Set<string>();
  for (const [index, cell] of header.entries()) {
    let name = cell.trim() || `column_${index + 1}`;
    while (names.has(name)) name += `_${index + 1}`;
    names.add(name);
  }
  return [...names];
}

const LINE_NAMES = [
  ["x1", "y1", "x2", "y2"],
  ["a", "b", "c"],
];

/** The layout of a table whose rows are segments or lines, if its first row shows it to be one. */
function lineLayout(rows: string[][], delimiter: string, { infiniteLines }: ReadOptions): Layout | undefined {
  const row = rows.findIndex((cells) => !isBlank(cells) && !/^(#|sep=)/i.test(cells[0]));
  const header = rows[row] ?? [];
  const given = header.map((name) => wordsOf(name).join(""));
  for (const names of LINE_NAMES) {
    const isData = infiniteLines && header.length === names.length && header.every(isNumeric);
    const line = names.map((name, column) => (isData ? column : given.indexOf(name)));
    if (line.includes(-1)) continue;
    if (names.length === 3 && !infiniteLines) {
      throw new FormatError("the columns a, b and c give infinite lines, not linework", "infiniteLines");
    }
    return {
      delimiter,
      firstRow: isData ? row : row + 1,
      columns: isData ? names : uniqueNames(header),
      location: { line },
    };
  }
  return undefined;
}

function refuse(tables: string[][][], options: ReadOptions, wantsLines: boolean): never {
  const [widest] = tables
    .map((rows) => rows.reduce((best, row) => (row.length > best.length ? row : best), []))
    .sort((a, b) => b.length - a.length);
  const found = `(the columns seem to be ${quoteAll(widest)})`;
  if (wantsLines || options.wktColumn !== undefined) {
    throw new FormatError(`no linework in the file: read as CSV, it has no WKT column ${found}`, "wktColumn");
  }
  const [x, y] = [options.xColumn, options.yColumn].map((name) => name && quote(name));
  const sought = `${x ?? "lon, lng, longitude or x"} and ${y ?? "lat, latitude or y"}`;
  throw new FormatError(`no header names the columns ${sought} ${found}`, "xColumn", "yColumn");
}

/** Finds the separator, the header and the columns of the location in the first lines of a table. */
export function findLayout(
  text: string,
  options: ReadOptions,
  wantsLines: boolean,
  isFinal: boolean,
): Layout | undefined {
  const declared = options.delimiter ?? /^"?sep=(.)"?\n/i.exec(text)?.[1];
  const delimiters = declared ? [declared] : DELIMITERS;
  const tables = delimiters.map(
    (delimiter) => Papa.parse<string[]>(text, { delimiter, newline: "\n", preview: ROWS_SEARCHED }).data,
  );
  let best: Candidate | undefined;
  for (const [i, rows] of tables.entries()) {
    for (let row = 0; row < rows.length; row++) {
      const next = candidate(rows, row, delimiters[i], options, wantsLines);
      // The words of any header look like columns, so spaces separate only where numbers confirm it.
      if (!next || (delimiters[i] === " " && !declared && (best || !next.leadsData))) continue;
      const isWider =
        best && rank(next) === rank(best) && row === best.row && next.header.length > best.header.length;
      if (rank(next) > (best ? rank(best) : 0) || isWider) best = next;
      if (next.isData) break;
    }
  }
  if (!isFinal && !best?.leadsData && !best?.isData) return undefined;
  for (let i = 0; !best && wantsLines && options.wktColumn === undefined && i < tables.length; i++) {
    const layout = lineLayout(tables[i], delimiters[i], options);
    if (layout) return layout;
  }
  if (!best) refuse(tables.slice(0, 4), options, wantsLines);
  const { delimiter, row, header, location, rivals, isData } = best;
  const columns = uniqueNames(isData ? header.map(() => "") : header);
  if (rivals.length > 0) {
    const message = `several columns may hold the location: ${quoteAll(rivals.map((column) => columns[column]))}`;
    throw "wkt" in location
      ? new FormatError(message, "wktColumn")
      : new FormatError(message, "xColumn", "yColumn");
  }
  return { delimiter, firstRow: isData ? row : row + 1, columns, location };
}
