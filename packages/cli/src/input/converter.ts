import type { Crs } from "@manyfaces/formats";
import { type AnyFeature, reprojector, sameCrs } from "@manyfaces/formats/internal";
import { DataError } from "../errors.ts";

/** Brings the batches of one input into another coordinate system. */
export class Converter {
  readonly #name: string;
  #last?: { from: Crs; to: Crs; convert: (feature: AnyFeature) => AnyFeature };

  constructor(name: string) {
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
      const { convert } = isNew ? { convert: await reprojector(from, to) } : last;
      this.#last = { from, to, convert };
      return sameCrs(from, to) ? features : features.map(convert);
    } catch (error) {
      throw new DataError(`${this.#name}: ${(error as Error).message}`);
    }
  }
}
