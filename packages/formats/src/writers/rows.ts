import type { AnyFeature } from "../types.ts";
import { streetsOf } from "./streets.ts";

export type Row = Readonly<Record<string, unknown>>;

const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/;
const SIGNED_NUMBER = /^ *[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i;

/** Text that needs neither an apostrophe nor quotation marks. Most cells are like this. */
const HARMLESS = /^(?:-?[\d.]+|\w+)$/;

function cell(value: unknown): string {
  if (value === null || value === undefined) return "";
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  if (HARMLESS.test(text)) return text;
  const safe = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  // A spreadsheet set to another separator would otherwise find a cell, and so a formula, within this one.
  return /[",;\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Each cell with a comma after it, for the start of a line. */
export function csvCells(row: Row, columns: readonly string[]): string {
  let text = "";
  for (const name of columns) text += `${Object.hasOwn(row, name) ? cell(row[name]) : ""},`;
  return text;
}

export const csvLine = (values: readonly unknown[]): string => `${values.map(cell).join(",")}\n`;

export const csvRows = (rows: readonly Row[], columns: readonly string[]): string =>
  rows
    .map((row) => csvLine(columns.map((name) => (Object.hasOwn(row, name) ? row[name] : undefined))))
    .join("");

/** Every key, in order of first appearance. */
export function columnsOf(rows: Iterable<Row>): string[] {
  const columns = new Set<string>();
  for (const row of rows) for (const name of Object.keys(row)) columns.add(name);
  return [...columns];
}

/**
 * A table as CSV. Text that a spreadsheet would run as a formula gets an apostrophe in front.
 * @param columns - By default, every key of the rows in order of first appearance.
 */
export function writeCsv(rows: readonly Row[], columns: readonly string[] = columnsOf(rows)): string {
  return csvLine(columns) + csvRows(rows, columns);
}

/** `own` with `added`, whose names give way to those that the user has. */
export function withColumns(own: Row, added: Row): Record<string, unknown> {
  const row = { ...own };
  for (const [name, value] of Object.entries(added)) {
    let free = name;
    while (Object.hasOwn(row, free)) free = `manyfaces_${free}`;
    row[free] = value;
  }
  return row;
}

/**
 * A point's properties, then `status`, `face_id`, `area` and `streets`, as a row for `writeCsv`. Where the
 * point has a property of such a name, the new one starts with "manyfaces_".
 * @param face - As `@manyfaces/gis` gives it; `streets` needs its option `lineProperties: ["name"]`.
 */
export function pointRow(point: AnyFeature, status: string, face?: AnyFeature): Record<string, unknown> {
  return withColumns(point.properties ?? {}, {
    status,
    face_id: face?.id ?? null,
    area: face?.properties?.area ?? null,
    streets: face ? streetsOf(face).join("; ") : null,
  });
}
