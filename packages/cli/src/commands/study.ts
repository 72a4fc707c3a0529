// The flags for studying the theorems: --counts, --cutting, --r, --cutoff and --leaf-size.

import { makeFeature } from "@manyfaces/formats/internal";
import type { UsedCutting } from "@manyfaces/line-faces";
import { type Box, boxOf } from "@manyfaces/partition/internal";
import { DataError, UsageError } from "../errors.ts";
import type { Flags } from "../flags.ts";
import type { LoadedMap } from "../input/map.ts";
import type { Place } from "../input/points.ts";
import type { Job } from "../job.ts";
import { count } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";

const CUTTINGS = ["dual-cutting", "primal-cutting", "cutting", "random-cutting", "implicit"];

export function checkStudyFlags(flags: Flags): void {
  const needs = [
    ["--cutting", flags.cutting, CUTTINGS],
    ["--r", flags.r, CUTTINGS],
    ["--cutoff", flags.cutoff, [...CUTTINGS, "chan"]],
    ["--leaf-size", flags.leafSize, ["chan"]],
  ] as const;
  for (const [flag, value, algorithms] of needs) {
    if (value === undefined || (algorithms as readonly unknown[]).includes(flags.algorithm)) continue;
    throw new UsageError(`${flag} needs --algorithm ${algorithms.join(", ").replace(/, (?!.*,)/, " or ")}`);
  }
  if (flags.r !== undefined && flags.r < 1) throw new UsageError(`--r ${flags.r}: expected at least 1`);
}

/** A box with some room round the linework and the points. */
export function frameOf(map: LoadedMap, places: readonly Place[]): Box {
  const box = boxOf(places.flatMap(({ geometry }) => geometry?.coordinates ?? []).concat(map.box));
  const room = Math.max(box[2] - box[0], box[3] - box[1]) / 10;
  return [box[0] - room, box[1] - room, box[2] + room, box[3] + room];
}

function areaOf(ring: readonly number[][]): number {
  const [originX, originY] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice +=
      (ring[i - 1][0] - originX) * (ring[i][1] - originY) -
      (ring[i - 1][1] - originY) * (ring[i][0] - originX);
  }
  return twice / 2;
}

/** Passes the flags to an algorithm, and takes what it hands back. */
export class Study {
  /** For the algorithm. */
  readonly options;
  readonly #job: Job;
  #cutting: UsedCutting | undefined;

  constructor(job: Job) {
    const { r, cutoff, counts, cutting } = job.flags;
    const onCutting = (used: UsedCutting) => {
      this.#cutting = used;
    };
    this.#job = job;
    this.options = {
      r,
      cutoff,
      counts: counts ? ({} as Record<string, number>) : undefined,
      onCutting: cutting ? onCutting : undefined,
    };
  }

  printCounts(): void {
    const counts = Object.entries(this.options.counts ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
    for (const [name, times] of counts) this.#job.terminal.print(`${name.padEnd(20)} ${times}`);
  }

  /** With --cutting: its cells as polygons within a frame. */
  cells(frame: Box): AnyFeature[] | undefined {
    const { flags, terminal } = this.#job;
    if (!flags.cutting) return undefined;
    if (!this.#cutting) {
      throw new DataError(
        "no cutting was made: set --r if the curves are few, and give from 2 to n²/2 points for n curves",
      );
    }
    const { r, plane, cells } = this.#cutting;
    const features = cells.flatMap(({ polygon, conflicts }, id) => {
      const ring = polygon(frame);
      if (ring.length === 0) return [];
      const properties = { kind: "cell", area: areaOf(ring), conflicts: conflicts.length };
      return [makeFeature({ type: "Polygon", coordinates: [[...ring, ring[0]]] }, properties, id)];
    });
    const size = `${count(cells.length, "cell")}, ${count(features.length)} in the frame`;
    terminal.note("Cutting", `r = ${Number(r.toPrecision(3))} in the ${plane} plane: ${size}`);
    return features;
  }
}
