import { FormatError } from "@manyfaces/formats";
import { NumberParser, quote } from "@manyfaces/formats/internal";
import { DataError } from "../errors.ts";
import { columnsIn, type Flags } from "../flags.ts";
import type { Place } from "./points.ts";

/** The places, with numbers for text such as "1.234,50" in the columns of --sum and the like. They are not changed. */
export function withAmounts(places: readonly Place[], flags: Flags): readonly Place[] {
  let read = places;
  for (const column of columnsIn(flags)) {
    const numbers = new NumberParser(flags.decimal);
    const cells = places.map(({ properties }): unknown => properties?.[column]);
    for (const cell of cells) if (typeof cell === "string") numbers.learn(cell);
    read = read.map((place, row) => {
      const cell = cells[row];
      try {
        const amount = typeof cell === "string" ? numbers.parseAmount(cell, true) : Number.NaN;
        if (Number.isNaN(amount) || amount === Number(cell)) return place;
        return { ...place, properties: { ...place.properties, [column]: amount } };
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        throw new DataError(`${quote(column)} in row ${row + 1}: ${error.message}; settle it with --decimal`);
      }
    });
  }
  return read;
}
