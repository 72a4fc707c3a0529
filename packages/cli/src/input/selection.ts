import { quote } from "@manyfaces/formats/internal";
import type { GeoJsonProperties } from "geojson";
import type { Job, LineworkOrigin } from "../job.ts";

/** Applies --where and --name-field, and remembers what they found. */
export class Selection {
  rejected = 0;
  /** If false, `keeps` holds for every feature, and need not be called. */
  readonly namesAttributes: boolean;
  /** The file that is being read. */
  origin: LineworkOrigin;
  readonly #job: Job;
  readonly #unseen: Set<string>;
  #seenKeys: string[] = [];

  constructor(job: Job) {
    const { linework, flags } = job;
    this.origin = linework[0];
    this.#job = job;
    const named = [
      ...linework.flatMap((file) => [...file.where.keys, file.flags.nameField]),
      ...(flags.lineProperties ?? []),
      ...(flags.coverProperties ?? []),
    ];
    this.#unseen = new Set(named.filter((key): key is string => key !== undefined && key !== "*"));
    this.namesAttributes = this.#unseen.size > 0;
  }

  keeps(properties: GeoJsonProperties): boolean {
    const values = properties ?? {};
    for (const key of this.#unseen) {
      if (Object.hasOwn(values, key)) this.#unseen.delete(key);
      else if (this.#seenKeys.length === 0) this.#seenKeys = Object.keys(values);
    }
    const isKept = this.origin.where.test(values);
    if (!isKept) this.rejected++;
    return isKept;
  }

  /** Puts the street's name under "name", where the writers look for it. */
  name(properties: GeoJsonProperties): void {
    const { nameField } = this.origin.flags;
    if (!properties) return;
    const name =
      nameField === undefined
        ? (properties.name ?? properties.NAME ?? properties.Name)
        : properties[nameField];
    if (name !== properties.name) properties.name = name;
  }

  warnOfUnseen(): void {
    const hint =
      this.#seenKeys.length > 0 ? `; one has ${this.#seenKeys.slice(0, 12).map(quote).join(", ")}` : "";
    for (const key of this.#unseen)
      this.#job.terminal.warn(`no feature that was read has the attribute ${quote(key)}${hint}`);
  }
}
