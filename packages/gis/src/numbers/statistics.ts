import type { GeoJsonProperties } from "geojson";
import { shown } from "../options.ts";
import type { NumberOptions } from "../types/options.ts";
import type { UnusableValues } from "../types/report.ts";
import { exactSum } from "./exact-sum.ts";

export type Fields = Record<string, unknown>;

const REDUCERS = {
  sum: exactSum,
  mean: (values: number[]) => (values.length > 0 ? exactSum(values) / values.length : null),
  min: (values: number[]) => (values.length > 0 ? values.reduce((a, b) => Math.min(a, b)) : null),
  max: (values: number[]) => (values.length > 0 ? values.reduce((a, b) => Math.max(a, b)) : null),
};

/** A statistic of one column, and the field that it is written to. */
interface Statistic {
  readonly kind: keyof typeof REDUCERS;
  readonly column: string;
  readonly field: string;
}

export const statisticsIn = (options: NumberOptions): Statistic[] =>
  (Object.keys(REDUCERS) as Statistic["kind"][]).flatMap((kind) =>
    (options[kind] ?? []).map((column) => ({ kind, column, field: `${column}_${kind}` })),
  );

/** A row's own value, never one that every object inherits. */
export const valueIn = (row: GeoJsonProperties | undefined, column: string): unknown =>
  row && Object.hasOwn(row, column) ? row[column] : undefined;

export const isBlank = (value: unknown): boolean =>
  value === undefined || value === null || (typeof value === "string" && value.trim() === "");

/** Larger values are markers of missing data, and their sums could overflow. */
const LARGEST = 1e290;

function numberOf(value: unknown): number {
  const number = typeof value === "object" || /^\s*0[box]/i.test(`${value}`) ? Number.NaN : Number(value);
  return Math.abs(number) <= LARGEST ? number : Number.NaN;
}

/** @throws RangeError if there are rows, and none has the column. */
export function checkColumn(option: string, column: string, rows: readonly GeoJsonProperties[]): void {
  if (rows.length === 0 || rows.some((row) => valueIn(row, column) !== undefined)) return;
  const names = Object.keys(rows.find(Boolean) ?? {}).slice(0, 12);
  const hint = names.length > 0 ? `; one has ${names.map(shown).join(", ")}` : "";
  throw new RangeError(`${option}: no feature has the attribute ${shown(column)}${hint}`);
}

/** Statistics of the columns of one table. Blank cells are left aside, and so are others that hold no number. */
export class Statistics {
  readonly unusable: UnusableValues[] = [];
  readonly #wanted: readonly Statistic[];
  /** NaN where a row has no number. */
  readonly #columns = new Map<string, Float64Array>();

  constructor(wanted: readonly Statistic[], rows: readonly GeoJsonProperties[]) {
    this.#wanted = wanted;
    for (const { column } of wanted)
      if (!this.#columns.has(column)) this.#columns.set(column, this.#read(rows, column));
  }

  /** The fields for some of the rows. They depend on which rows those are, and not on their order. */
  of(rows: Iterable<number>): Fields {
    const fields: Fields = {};
    for (const { kind, column, field } of this.#wanted) {
      const numbers = this.#columns.get(column) as Float64Array;
      const values: number[] = [];
      for (const row of rows) if (Number.isFinite(numbers[row])) values.push(numbers[row]);
      fields[field] = REDUCERS[kind](values);
    }
    return fields;
  }

  #read(rows: readonly GeoJsonProperties[], column: string): Float64Array {
    let unusable: UnusableValues | undefined;
    return Float64Array.from(rows, (row, index) => {
      const value = valueIn(row, column);
      if (isBlank(value)) return Number.NaN;
      const number = numberOf(value);
      if (!Number.isNaN(number)) return number;
      if (!unusable) {
        unusable = { column, count: 0, index, value };
        this.unusable.push(unusable);
      }
      unusable.count++;
      return number;
    });
  }
}
