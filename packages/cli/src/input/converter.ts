import type { Crs } from "@manyfaces/formats";
import { makeFeature, reprojector, sameCrs } from "@manyfaces/formats/internal";
import type { LineString, Position } from "geojson";
import { DataError } from "../errors.ts";
import type { Terminal } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";

const POSITIONS_AT_ONCE = 4096;

/** Brings the batches of one input into another coordinate system. */
export class Converter {
  readonly #name: string;
  readonly #warn: (message: string) => void;
  #last?: { from: Crs; to: Crs; convert: (feature: AnyFeature) => AnyFeature };

  constructor(name: string, terminal: Terminal) {
    this.#warn = (message) => terminal.warn(`${name}: ${message}`);
    this.#name = name;
  }

  async convert(features: readonly AnyFeature[], from: Crs, to: Crs): Promise<readonly AnyFeature[]> {
    const last = this.#last;
    const isNew = !last || !sameCrs(from, last.from) || !sameCrs(to, last.to);
    if (last && isNew && !(sameCrs(from, to) && sameCrs(last.from, last.to))) {
      throw new DataError(
        `${this.#name}: its coordinate system shows only after some features; state it with a flag`,
      );
    }
    try {
      const { convert } = isNew ? { convert: await reprojector(from, to, this.#warn) } : last;
      this.#last = { from, to, convert };
      return sameCrs(from, to) ? features : features.map(convert);
    } catch (error) {
      throw new DataError(`${this.#name}: ${(error as Error).message}`);
    }
  }

  /** Converts x y pairs in place. */
  async convertCoordinates(values: Float64Array, from: Crs, to: Crs): Promise<void> {
    await this.convert([], from, to);
    for (let start = 0; start < values.length && !sameCrs(from, to); start += 2 * POSITIONS_AT_ONCE) {
      const coordinates: Position[] = [];
      const end = Math.min(values.length, start + 2 * POSITIONS_AT_ONCE);
      for (let at = start; at < end; at += 2) coordinates.push([values[at], values[at + 1]]);
      const [{ geometry }] = await this.convert([makeFeature({ type: "LineString", coordinates })], from, to);
      values.set((geometry as LineString).coordinates.flat(), start);
    }
  }
}
