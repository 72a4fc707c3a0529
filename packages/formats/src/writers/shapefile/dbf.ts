import { FormatError, quote } from "../../errors.ts";
import { viewOf } from "../../input/bytes.ts";
import type { WriteSettings } from "../../types.ts";
import type { FlatValue } from "../flat.ts";
import type { Field, Table } from "../table.ts";

const [LONGEST_NAME, LONGEST_TEXT, MOST_FIELDS] = [10, 254, 255];
const [REAL_WIDTH, REAL_DECIMALS] = [24, 15];
const [SPACE, HEADER_END, FILE_END] = [0x20, 0x0d, 0x1a];

const encoder = new TextEncoder();

function fitName(name: string, suffix: string): string {
  const clean = name.replace(/[^\p{L}\p{N}_:]/gu, "_");
  return (
    clean.slice(0, encoder.encodeInto(clean, new Uint8Array(LONGEST_NAME - suffix.length)).read) + suffix
  );
}

function sizeOf({ type, width }: Field): number {
  if (type === "text") return Math.min(Math.max(width, 1), LONGEST_TEXT);
  return type === "boolean" ? 1 : type === "real" ? REAL_WIDTH : Math.max(width, 9);
}

/** A number is written with the digits that give it back exactly. */
function cellOf(value: FlatValue, size: number): string {
  if (typeof value === "boolean") return value ? "T" : "F";
  if (typeof value !== "number") return value ?? "";
  return (String(value).length > size ? value.toExponential() : String(value)).padStart(size);
}

/** The attributes of a Shapefile, as a dBASE III table in UTF-8. */
export class DbfWriter {
  readonly size: number;
  readonly #table: Table;
  readonly #fields: Field[];
  readonly #sizes: number[];
  readonly #rowSize: number;

  constructor(table: Table, { onWarning }: WriteSettings) {
    this.#table = table;
    this.#fields = table.fields([], fitName);
    // Some programs refuse a table without fields, so this one stays empty.
    if (this.#fields.length === 0) this.#fields.push({ name: "id", type: "integer", width: 0, isId: true });
    if (this.#fields.length > MOST_FIELDS) {
      throw new FormatError(`a Shapefile holds only ${MOST_FIELDS} fields; write a GeoPackage`);
    }
    for (const { name, type, width } of this.#fields) {
      if (type !== "text" || width <= LONGEST_TEXT) continue;
      onWarning?.(
        `text in ${quote(name)} is cut to the ${LONGEST_TEXT} bytes that a Shapefile holds; a GeoPackage keeps all`,
      );
    }
    this.#sizes = this.#fields.map(sizeOf);
    this.#rowSize = this.#sizes.reduce((sum, size) => sum + size, 1);
    this.size = 32 * this.#fields.length + 34 + this.#rowSize * table.records.count;
  }

  *chunks(): Generator<Uint8Array> {
    yield this.#header();
    for (const rows of this.#table.batches(1024)) {
      const bytes = new Uint8Array(rows.length * this.#rowSize).fill(SPACE);
      for (const [row, { values }] of rows.entries()) {
        let at = row * this.#rowSize + 1;
        for (const [field, size] of this.#sizes.entries()) {
          // This never writes part of a character.
          encoder.encodeInto(cellOf(values[field], size), bytes.subarray(at, at + size));
          at += size;
        }
      }
      yield bytes;
    }
    yield Uint8Array.of(FILE_END);
  }

  #header(): Uint8Array {
    const bytes = new Uint8Array(32 * this.#fields.length + 33);
    const view = viewOf(bytes);
    // The version, and 1 January 2000: with a fixed date, equal input gives equal bytes.
    bytes.set([3, 100, 1, 1]);
    view.setUint32(4, this.#table.records.count, true);
    view.setUint16(8, bytes.length, true);
    view.setUint16(10, this.#rowSize, true);
    for (const [i, { name, type }] of this.#fields.entries()) {
      const at = 32 * (i + 1);
      bytes.set(encoder.encode(name), at);
      bytes[at + 11] = (type === "text" ? "C" : type === "boolean" ? "L" : "N").charCodeAt(0);
      bytes.set([this.#sizes[i], type === "real" ? REAL_DECIMALS : 0], at + 16);
    }
    bytes[bytes.length - 1] = HEADER_END;
    return bytes;
  }
}
