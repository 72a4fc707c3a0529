import { basename } from "node:path";
import type { Crs } from "@manyfaces/formats";
import {
  type AnyFeature,
  type Box,
  describeSkipped,
  emptyBox,
  extendBox,
  pathsOf,
  quote,
  type StreamInfo,
  sameCrs,
  unstatedCrs,
} from "@manyfaces/formats/internal";
import { DataError } from "../errors.ts";
import type { Job } from "../job.ts";
import { count } from "../terminal.ts";
import { Converter } from "./converter.ts";
import { type Origin, type ReadFlags, readOrigin } from "./origin.ts";

/** What the rest of a run needs to know of the linework, wherever that is kept. */
export interface MapInfo {
  /** That of the first file. All else is brought into it. */
  readonly crs: Crs;
  readonly box: Box;
  readonly credit?: string;
}

/** Applies --where and --name-field, and remembers what they found. */
export class Selection {
  rejected = 0;
  readonly #job: Job;
  readonly #unseen: Set<string>;
  #seenKeys: string[] = [];

  constructor(job: Job) {
    const { where, flags } = job;
    this.#job = job;
    const named = [...where.keys, flags.nameField, ...(flags.lineProperties ?? [])];
    this.#unseen = new Set(named.filter((key): key is string => key !== undefined && key !== "*"));
  }

  keeps({ properties }: AnyFeature): boolean {
    const values = properties ?? {};
    for (const key of this.#unseen) {
      if (Object.hasOwn(values, key)) this.#unseen.delete(key);
      else if (this.#seenKeys.length === 0) this.#seenKeys = Object.keys(values);
    }
    const isKept = this.#job.where.test(values);
    if (!isKept) this.rejected++;
    return isKept;
  }

  /** Puts the street's name under "name", where the writers look for it. */
  name({ properties }: AnyFeature): void {
    const { nameField } = this.#job.flags;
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

/** Reads all the linework files in turn. What it knows is complete when the last batch has come. */
export class LineworkReader implements MapInfo {
  crs = unstatedCrs;
  readonly box = emptyBox();
  readonly selection: Selection;
  readonly #job: Job;
  readonly #credits = new Set<string>();
  readonly #formats = new Set<string>();
  #features = 0;
  #segments = 0;

  constructor(job: Job) {
    this.#job = job;
    this.selection = new Selection(job);
  }

  get credit(): string | undefined {
    return [...this.#credits].join("; ") || undefined;
  }

  async *batches(): AsyncGenerator<readonly AnyFeature[]> {
    const { linework, terminal } = this.#job;
    for (const [index, origin] of linework.entries()) yield* this.#read(origin, index === 0);
    const { rejected } = this.selection;
    this.selection.warnOfUnseen();
    if (this.#features === 0) throw new DataError(`--where leaves out all ${count(rejected, "feature")}`);
    const source = `${[...this.#formats].join(", ")}; ${this.crs.kind === "unknown" ? "system unknown" : this.crs.name}`;
    terminal.note(
      "Linework",
      `${count(this.#segments, "segment")} in ${count(this.#features, "feature")} (${source})`,
    );
    if (rejected > 0) terminal.note("Skipped", `${count(rejected)} × left out by --where`);
  }

  async *#read(origin: Origin, isFirst: boolean): AsyncGenerator<readonly AnyFeature[]> {
    const { flags, terminal, linework } = this.#job;
    const readFlags: ReadFlags = {
      layer: [flags.layer, "--layer"],
      crs: [flags.crs, "--crs"],
      encoding: [flags.encoding, "--encoding"],
      delimiter: [flags.delimiter, "--delimiter"],
      wktColumn: [flags.wktColumn, "--wkt-column"],
    };
    const converter = new Converter(origin.name);
    let position = 0;
    let last: StreamInfo | undefined;
    for await (const { features, info } of readOrigin(origin, "linework", readFlags, terminal)) {
      last = info;
      const crs = flags.planar && !info.isCrsStated ? unstatedCrs : info.crs;
      if (isFirst) this.crs = crs;
      else this.#checkJoinable(origin, crs);
      if (info.credit) this.#credits.add(info.credit);
      for (const feature of features) {
        const id = feature.id ?? position;
        feature.id = linework.length > 1 ? `${basename(origin.name)}#${id}` : id;
        position++;
      }
      const converted = await converter.convert(features, crs, this.crs);
      yield converted.filter((feature) => this.#take(feature));
    }
    this.#formats.add(last?.format ?? "");
    const from = linework.length > 1 ? `${origin.name}: ` : "";
    for (const skipped of last?.skipped ?? []) terminal.note("Skipped", from + describeSkipped(skipped));
  }

  #checkJoinable(origin: Origin, crs: Crs): void {
    if (sameCrs(crs, this.crs) || (crs.kind !== "unknown" && this.crs.kind !== "unknown")) return;
    const { name } = crs.kind === "unknown" ? origin : this.#job.linework[0];
    throw new DataError(
      `${name}: its coordinate system is unknown, so it cannot be joined to the other files; if all share one, state it with --crs`,
    );
  }

  /** The box takes in rejected features too, as that of an indexed file does. */
  #take(feature: AnyFeature): boolean {
    const isKept = this.selection.keeps(feature);
    for (const path of pathsOf(feature.geometry)) {
      if (isKept) this.#segments += Math.max(0, path.length - 1);
      for (let i = 0; i < path.length; i++) extendBox(this.box, path[i][0], path[i][1]);
    }
    if (isKept) this.#features++;
    return isKept;
  }
}
