import type { Geometry } from "geojson";
import { blame, FormatError, quote } from "../errors.ts";
import { checkGeometry, emptyBox, firstPosition } from "../geometry.ts";
import { viewOf } from "../input/bytes.ts";
import { MiB } from "../limits.ts";
import type { AnyFeature, Batches, WriteSettings } from "../types.ts";
import { type FlatValue, flatEntries } from "./flat.ts";
import { memorySpool, Records } from "./records.ts";

export type FieldType = "boolean" | "integer" | "real" | "text";

export interface Field {
  readonly name: string;
  readonly type: FieldType;
  /** The most UTF-8 bytes that any of its values takes as text. Fields of reals do not keep count. */
  readonly width: number;
  readonly isId: boolean;
}

export interface TableRow {
  /** Its place among the features, from 0. */
  readonly index: number;
  /** One for each field, of that field's type. */
  readonly values: FlatValue[];
  /** Empty if it has no geometry. */
  readonly shape: Uint8Array;
}

/** These are reals even in a file where all happen to be whole, so that the files of one job have the same fields. */
const MEASURES = new Set(["area", "perimeter", "width", "tolerance"]);
const LONGEST_NUMBER = 25;
const ID = Symbol("id");

const [encoder, decoder] = [new TextEncoder(), new TextDecoder("utf-8", { ignoreBOM: true })];

function commonType(known: FieldType | undefined, value: Exclude<FlatValue, null>): FieldType {
  if (typeof value === "string" || known === "text") return "text";
  if (typeof value === "boolean") return known === undefined || known === "boolean" ? "boolean" : "text";
  return known === "boolean" ? "text" : known !== "real" && Number.isSafeInteger(value) ? "integer" : "real";
}

function widthOf(value: Exclude<FlatValue, null>): number {
  if (typeof value === "number" && !Number.isSafeInteger(value)) return LONGEST_NUMBER;
  const text = String(value);
  return /^[ -~]*$/.test(text) ? text.length : encoder.encode(text).length;
}

/** Features as rows of flat fields. They wait in the spool, since only the last one settles the fields and their types. */
export class Table {
  readonly records: Records;
  readonly types = new Set<Geometry["type"]>();
  /** How many geometries have heights. */
  withHeights = 0;
  readonly #columns = new Map<string | typeof ID, { index: number; type?: FieldType; width: number }>();
  readonly #encode: (geometry: Geometry) => Uint8Array;
  readonly #settings: WriteSettings;
  #text = new Uint8Array(1024);

  private constructor(settings: WriteSettings, encode: (geometry: Geometry) => Uint8Array) {
    this.records = new Records(settings.spool ?? memorySpool());
    this.#settings = settings;
    this.#encode = encode;
  }

  /** @param encode - Makes the bytes that come back as a row's `shape`. */
  static async of(
    batches: Batches,
    settings: WriteSettings,
    encode: (geometry: Geometry) => Uint8Array,
  ): Promise<Table> {
    const table = new Table(settings, encode);
    for await (const batch of batches) for (const feature of batch) table.#add(feature);
    return table;
  }

  /**
   * The fields, under names that differ in more than case. A property that has to be renamed gets a warning.
   * @param fit - The name with the suffix, as the format allows it.
   */
  fields(reserved: readonly string[], fit = (name: string, suffix: string) => name + suffix): Field[] {
    const taken = new Set(reserved);
    const names = new Map<string | typeof ID, string>();
    const keys = [...this.#columns.keys()].filter((key) => key !== ID);
    const isFree = (name: string) => name !== "" && !taken.has(name.toLowerCase());
    function give(key: string | typeof ID, name: string): void {
      taken.add(name.toLowerCase());
      names.set(key, name);
    }
    for (const key of keys) if (fit(key, "") === key && isFree(key)) give(key, key);
    for (const key of [...keys.filter((other) => !names.has(other)), ID] as const) {
      const wanted = key === ID ? (isFree("id") ? "id" : "_id") : key;
      let name = fit(wanted, "");
      for (let number = 1; !isFree(name); number++) name = fit(wanted, `_${number}`);
      give(key, name);
      if (key !== ID) this.#settings.onWarning?.(`the field ${quote(key)} is written as ${quote(name)}`);
    }
    return Array.from(this.#columns, ([key, { type = "text", width }]) => ({
      name: names.get(key) as string,
      type: type === "integer" && key !== ID && MEASURES.has(key) ? "real" : type,
      width,
      isId: key === ID,
    }));
  }

  /** The rows in batches of at most `most`, or fewer if they are large. */
  *batches(most: number, order?: Int32Array): Generator<TableRow[]> {
    const { records } = this;
    const types = Array.from(this.#columns.values(), ({ type }) => type);
    for (let next = 0; next < records.count; ) {
      const indices: number[] = [];
      for (let size = 0; next < records.count && indices.length < most && size < 16 * MiB; next++) {
        indices.push(order?.[next] ?? next);
        size += records.sizeOf(order?.[next] ?? next) + 8 * types.length;
      }
      const bytes = records.read(indices);
      const view = viewOf(bytes);
      let end = 0;
      yield indices.map((index) => {
        const textStart = end + 4;
        const textEnd = textStart + view.getUint32(end, true);
        end += records.sizeOf(index);
        const stored: FlatValue[] = JSON.parse(decoder.decode(bytes.subarray(textStart, textEnd)));
        const values = types.map((type, i) => (type === "text" ? stored[i]?.toString() : stored[i]) ?? null);
        return { index, values, shape: bytes.subarray(textEnd, end) };
      });
    }
  }

  #column(key: string | typeof ID) {
    let column = this.#columns.get(key);
    if (!column) {
      column = { index: this.#columns.size, width: 0 };
      this.#columns.set(key, column);
    }
    return column;
  }

  #put(values: FlatValue[], key: string | typeof ID, value: FlatValue): void {
    const column = this.#column(key);
    if (value === null) return;
    column.type = commonType(column.type, value);
    column.width = Math.max(column.width, widthOf(value));
    values[column.index] = value;
  }

  #add(feature: AnyFeature): void {
    const { id, geometry } = feature;
    const values: FlatValue[] = [];
    if (id !== undefined) this.#put(values, ID, id);
    for (const [name, value] of flatEntries(feature)) this.#put(values, name, value);
    const json = JSON.stringify(values);
    if (this.#text.length < 4 + 3 * json.length) this.#text = new Uint8Array(4 + 6 * json.length);
    const { written } = encoder.encodeInto(json, this.#text.subarray(4));
    viewOf(this.#text).setUint32(0, written, true);
    const parts: Uint8Array[] = [this.#text.subarray(0, 4 + written)];
    const box = emptyBox();
    try {
      if (geometry && checkGeometry(geometry, box) > 0) {
        this.types.add(geometry.type);
        if ((firstPosition(geometry)?.length ?? 2) > 2) this.withHeights++;
        parts.push(this.#encode(geometry));
      }
    } catch (error) {
      throw error instanceof FormatError ? blame(`feature ${this.records.count + 1}`, error) : error;
    }
    this.records.add(box, ...parts);
  }
}
