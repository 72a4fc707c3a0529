import Papa from "papaparse";
import { lonLat, plainPlane, statedCrs } from "../../crs.ts";
import { cutOff, FormatError, quote } from "../../errors.ts";
import { makeFeature } from "../../geometry.ts";
import { unixTextOf } from "../../input/text.ts";
import { checkSize, limits } from "../../limits.ts";
import type { Reading } from "../../reading.ts";
import type { AnyFeature } from "../../types.ts";
import type { GeometryTexts } from "../wkt.ts";
import { findLayout, isBlank, type Layout } from "./layout.ts";
import { pointsOfEquation } from "./line-equation.ts";
import { NumberParser, parseDegrees } from "./numbers.ts";

/** The header must come within this many characters, or within the lines that start there. */
const HEAD_SIZE = 2 ** 16;

const TOTAL = /^\s*((grand |sub-?)?total[es]?|sum|summe|gesamt|average)\s*:?\s*$/i;

/** Turns the rows of one table into features. Cells stay text, so that "007" is not lost. */
class Table {
  readonly #reading: Reading;
  readonly #layout: Layout;
  readonly #numbers: NumberParser;
  /** Copies of it have each column as a property of their own, even one named "__proto__". */
  readonly #blank: Record<string, string>;
  #texts?: GeometryTexts;
  #rowsRead = 0;
  #hasShortRows = false;

  constructor(reading: Reading, layout: Layout) {
    this.#reading = reading;
    this.#layout = layout;
    this.#numbers = new NumberParser(reading.options.decimal);
    this.#blank = Object.fromEntries((reading.columns ?? []).map((name) => [name, ""]));
  }

  /** Reads the whole rows of `text`, and returns the rest. */
  async read(text: string, isEnd: boolean): Promise<string> {
    const { delimiter, firstRow, location } = this.#layout;
    const parser = new Papa.Parser({ delimiter, newline: "\n" });
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, !isEnd);
    const fault = errors.find(({ row = 0 }) => row < data.length);
    if (fault) {
      const what =
        fault.code === "MissingQuotes" ? "is never closed; the file may be cut off" : "is misplaced";
      throw new FormatError(`row ${this.#rowsRead + (fault.row ?? 0) + 1}: a quotation mark ${what}`);
    }
    const numeric = "x" in location ? [location.x, location.y] : "line" in location ? location.line : [];
    for (const row of data) for (const column of numeric) this.#numbers.learn(row[column] ?? "");
    for (const row of data) {
      if (this.#rowsRead++ < firstRow || isBlank(row)) continue;
      const feature = makeFeature(null, this.#properties(row));
      const { length } = this.#layout.columns;
      if (row.length > length && !isBlank(row.slice(length))) this.#refuseLongRow(feature);
      else if ("wkt" in location) await this.#addWkt(feature, row[location.wkt] ?? "");
      else if ("line" in location)
        this.#addLine(
          feature,
          location.line.map((column) => row[column] ?? ""),
        );
      else this.#addPoint(feature, row[location.x] ?? "", row[location.y] ?? "", location.inDegrees);
      const isShort = row.length < length;
      if (isEnd) this.#checkLastRow(row, feature);
      if (feature.geometry && row[0].length < 16 && TOTAL.test(row[0])) {
        this.#reading.warn(
          "a row that is named as a total is read like any other; delete it if it is no place",
        );
      }
      this.#hasShortRows ||= isShort;
    }
    return text.slice(meta.cursor);
  }

  /** For a last row that has no line ending. One that is short and has no location may be a total or a note. */
  #checkLastRow(row: readonly string[], { geometry }: AnyFeature): void {
    const reading = this.#reading;
    const isShort = row.length < this.#layout.columns.length && !this.#hasShortRows;
    const isLost = geometry ? reading.kept > 1 : reading.wanted === "linework" && row.length > 1;
    if (isShort && isLost)
      throw cutOff(`in row ${this.#rowsRead}, which has too few cells and no line ending`);
    if (isShort || (!geometry && row.length > 1)) {
      reading.warn(
        `the file seems cut off in row ${this.#rowsRead}, which is incomplete and has no line ending`,
      );
    }
  }

  #properties(row: readonly string[]): Record<string, string> {
    const { columns, location } = this.#layout;
    const wkt = "wkt" in location ? location.wkt : -1;
    const properties = { ...this.#blank };
    for (let column = 0; column < columns.length && column < row.length; column++)
      if (column !== wkt) properties[columns[column]] = row[column];
    return properties;
  }

  /** An unquoted separator has shifted the cells, so the location may be any two of them. */
  #refuseLongRow(feature: AnyFeature): void {
    const reason = `more cells than the header, as when a ${quote(this.#layout.delimiter)} is not in quotes`;
    if (this.#reading.wanted === "linework") throw new FormatError(`row ${this.#rowsRead} has ${reason}`);
    this.#reading.skip(reason, this.#rowsRead, feature);
  }

  async #addWkt(feature: AnyFeature, cell: string): Promise<void> {
    const reading = this.#reading;
    this.#texts ??= new (await import("../wkt.ts")).GeometryTexts(reading);
    let parsed: ReturnType<GeometryTexts["parse"]> | undefined;
    try {
      parsed = cell.trim() === "" ? undefined : this.#texts.parse(cell, this.#rowsRead);
    } catch (error) {
      // A lost point is one row to mend, but a lost line would change the faces of all.
      if (!reading.wantsPoints) throw error;
      reading.skip("broken WKT", this.#rowsRead, feature);
      return;
    }
    if (parsed) feature.geometry = await this.#texts.place(parsed);
    reading.add(feature, this.#rowsRead);
  }

  #addLine(feature: AnyFeature, cells: readonly string[]): void {
    const reading = this.#reading;
    const row = this.#rowsRead;
    const numbers = reading.at(row, () =>
      cells.map((cell) => this.#numbers.parse(cell, this.#layout.delimiter !== ";")),
    );
    const bad = numbers.findIndex((number) => !Number.isFinite(number));
    if (bad >= 0) throw new FormatError(`row ${row}: ${quote(cells[bad])} is not a finite number`);
    const line =
      numbers.length === 4
        ? { points: [numbers.slice(0, 2), numbers.slice(2)], isExact: true }
        : pointsOfEquation(numbers[0], numbers[1], numbers[2]);
    if (!line) throw new FormatError(`row ${row}: a and b are 0, or too small beside c, so there is no line`);
    if (!line.isExact) {
      reading.warn(
        "some lines a,b,c were rounded, as no two points on them were found in doubles; x1,y1,x2,y2 is always exact",
      );
    }
    feature.geometry = { type: "LineString", coordinates: line.points };
    reading.add(feature, row);
  }

  #addPoint(feature: AnyFeature, xCell: string, yCell: string, namedDegrees: boolean): void {
    const reading = this.#reading;
    const inDegrees = reading.imposed ? reading.imposed.kind === "geographic" : namedDegrees;
    const parse = (cell: string) =>
      inDegrees ? parseDegrees(cell) : this.#numbers.parse(cell, this.#layout.delimiter !== ";");
    const coordinates = reading.at(this.#rowsRead, () => [parse(xCell), parse(yCell)]);
    if (isBlank([xCell]) || isBlank([yCell])) reading.skip("no coordinates", this.#rowsRead, feature);
    else if (!coordinates.every(Number.isFinite))
      reading.skip("coordinates not numbers", this.#rowsRead, feature);
    else if (inDegrees && Math.abs(coordinates[0]) > 360)
      reading.skip("longitude beyond 360°", this.#rowsRead, feature);
    else {
      feature.geometry = { type: "Point", coordinates };
      reading.add(feature, this.#rowsRead);
    }
  }
}

async function openTable(reading: Reading, text: string, isEnd: boolean): Promise<Table | undefined> {
  const lines = isEnd ? text : text.slice(0, text.lastIndexOf("\n") + 1);
  const isFinal = isEnd || (lines.length > HEAD_SIZE && lines.indexOf("\n") < lines.length - 1);
  const layout = findLayout(lines, reading.options, reading.wanted === "linework", isFinal);
  if (!layout) return undefined;
  const { columns, location } = layout;
  if ("wkt" in location) {
    reading.columns = columns.toSpliced(location.wkt, 1);
    const [, authority, number] = /_(EPSG|ESRI)_(\d+)$/.exec(columns[location.wkt]) ?? [];
    reading.stated = await statedCrs(Number(number), undefined, authority);
  } else {
    reading.columns = columns;
    if ("x" in location && location.inDegrees) reading.stated = lonLat;
    if ("line" in location && reading.options.infiniteLines) reading.stated = plainPlane;
  }
  return new Table(reading, layout);
}

/** Tables of points, of WKT or of lines, as spreadsheets save them. Rows are handed on as they arrive. */
export async function* readCsv(reading: Reading): AsyncGenerator<void> {
  const { delimiter } = reading.options;
  if (delimiter !== undefined && !/^[^"\r\n]+$/.test(delimiter)) {
    throw new FormatError(`${quote(delimiter)} cannot separate cells`, "delimiter");
  }
  reading.unit = "row";
  let table: Table | undefined;
  let pending = "";
  let retryAt = 0;
  for await (const text of unixTextOf(reading)) {
    pending += text;
    if (pending.length < retryAt) continue;
    table ??= await openTable(reading, pending, false);
    if (table) pending = await table.read(pending, false);
    checkSize("a row (is a quotation mark not closed?)", pending.length, limits.row);
    // A long row is parsed again only when it has doubled.
    retryAt = pending.length > HEAD_SIZE ? 2 * pending.length : 0;
    yield;
  }
  table ??= (await openTable(reading, pending, true)) as Table;
  await table.read(await table.read(pending, false), true);
}
