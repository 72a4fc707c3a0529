// How a job is fitted into its memory. None of it but `threads` depends on --jobs, so neither does the output.
import { availableParallelism, totalmem } from "node:os";
import type { Flags } from "../flags.ts";
import type { Job } from "../job.ts";

const MiB = 2 ** 20;
/** Resident memory, as measured on streets with room to spare: of the main thread, of each other, and per item. */
const MAIN_THREAD = 160 * MiB;
const OTHER_THREAD = 40 * MiB;
const PER_SEGMENT = 300;
const PER_DESCRIBED_SEGMENT = 600;
const PER_POINT = 1500;

/** Larger tiles are no quicker, as they no longer fit the processor's cache. */
const LARGEST_TILE = 2 ** 18;
/** Without --memory, tiles and threads begin to pay above these. */
const USUAL_SEGMENTS = 2_000_000;
const USUAL_POINTS = 250_000;
/** What the kernel's 4 GiB hold. */
const MOST_SEGMENTS = 20_000_000;

export interface Budget {
  /** In bytes. */
  readonly memory: number;
  /** More segments, or more points, than these are cut into tiles. */
  readonly wholeSegments: number;
  readonly wholePoints: number;
  /** The most that can be held at once. */
  readonly mostSegments: number;
  readonly mostPoints: number;
  readonly tileSize: number;
  readonly threads: number;
}

/** @param describes - Whether faces are made as objects, with their boundaries or the like. */
export function budgetOf(flags: Flags, describes: boolean): Budget {
  const installed = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  const memory = flags.memory === undefined ? Math.max(0.6 * installed, 256 * MiB) : flags.memory * MiB;
  const spare = memory - MAIN_THREAD;
  // Each stage of --blocks and --merge-slivers keeps a map of its own.
  const perSegment = describes || flags.blocks || flags.mergeSlivers ? PER_DESCRIBED_SEGMENT : PER_SEGMENT;
  const mostSegments = Math.floor(Math.min(spare / perSegment, MOST_SEGMENTS));
  // Points are objects, and V8's heap may end at 2 GiB.
  const mostPoints = Math.floor(Math.min(spare, 2048 * MiB) / PER_POINT);
  const tileSize = Math.min(LARGEST_TILE, Math.floor(mostSegments / 4));
  // A tile that joins others can be twice their size.
  const perThread = OTHER_THREAD + 2 * tileSize * perSegment;
  return {
    memory,
    wholeSegments: flags.memory === undefined ? Math.min(USUAL_SEGMENTS, mostSegments) : mostSegments,
    wholePoints: Math.min(USUAL_POINTS, Math.floor(mostPoints / 4)),
    mostSegments,
    mostPoints,
    tileSize,
    threads: Math.max(1, Math.min(flags.jobs ?? availableParallelism(), Math.floor(spare / perThread))),
  };
}

/** The flags that leave a face with its id, area and perimeter, and dependent only on the linework near it. */
const PLAIN_FLAGS = [
  ...["output", "format", "toCrs", "outputLayer", "title", "credit", "quiet", "memory", "jobs", "exchange"],
  ...["where", "layer", "crs", "encoding", "delimiter", "wktColumn", "nameField", "with", "planar", "index"],
  ...["tolerance", "snap", "limit", "groundOnly", "minArea", "minWidth", "maxArea", "blocks", "mergeSlivers"],
];

/** Those, and the other flags that tiles can apply. Any that is not listed keeps a job in memory. */
const LOCAL_FLAGS = [
  ...PLAIN_FLAGS,
  ...["flat", "boundary", "innerEdges", "connectors", "neighbors", "lineProperties", "measures"],
  ...["points", "point", "sample", "seed", "algorithm", "maxExtent", "pointProperties"],
  ...["sum", "mean", "min", "max", "labels", "labelsLayer", "labelsCrs", "labelsEncoding"],
  ...["pointsLayer", "pointsCrs", "pointsEncoding", "pointsWktColumn", "xColumn", "yColumn", "decimal"],
];

const flagBeyond = (flags: Flags, listed: readonly string[]): string | undefined =>
  Object.entries(flags).find(([name, value]) => value !== undefined && !listed.includes(name))?.[0];

export const addsNoProperty = (flags: Flags): boolean => flagBeyond(flags, PLAIN_FLAGS) === undefined;

/** What needs the whole map at once, if anything does. */
export function obstacleToTiles({ flags, targets }: Job): string | undefined {
  const name = flagBeyond(flags, LOCAL_FLAGS);
  if (name) return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  const whole = targets.find(({ format }) => format === "svg" || format === "topojson");
  return whole && `the format of ${whole.name}`;
}
