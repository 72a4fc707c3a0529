import { MOST_CROSSINGS, readPoints, sequence, withinCrossingLimit } from "@manyfaces/arrangement/internal";
import type { Box } from "./box.ts";
import { type Gap, readGaps } from "./gaps.ts";
import { EVERY_GAP, INTENDED_GAPS } from "./kernel/gaps/gap-finder.ts";
import { COLLAPSED, CRUMB } from "./kernel/slivers.ts";
import { Lines } from "./lines.ts";
import { Partition, type PartitionColumns } from "./partition.ts";
import type { Paths } from "./paths.ts";
import { kernel } from "./runner.ts";

export interface PartitionOptions {
  /** The widest gap to close at a loose end. By default only misses of rounding size are closed; 0 closes nothing. */
  readonly tolerance?: number;
  /** Coordinates are longitude and latitude, and measures and the tolerance are metres. Nothing wraps at 180°. */
  readonly lonLat?: boolean;
}

export interface BuildOptions extends PartitionOptions {
  /** Gaps that were found elsewhere, and the connectors for them, with sources that count from `connectorOf(0)`. */
  readonly given?: { readonly gaps: readonly Gap[]; readonly connectors: Lines };
  /** The widest gap to close where no end is loose. It is at most the tolerance. */
  readonly snap?: number;
  /** Joins each loose end to every line that it sees, and keeps the crumbs between connectors. */
  readonly closesEveryGap?: boolean;
  /** Merges no sliver, so that every edge stays, as winding numbers need. */
  readonly keepsSlivers?: boolean;
  /** Tries a sample of the loose ends for `hairlines`. */
  readonly samplesGaps?: boolean;
}

/** A region that was merged into a neighbour. */
interface Sliver {
  readonly box: Box;
  /** Whether it was no wider than rounding. Otherwise it was a crumb among connectors and overshoots. */
  readonly hasCollapsed: boolean;
  /** The faces that it lay against; -1 for the outside. */
  readonly faces: number[];
}

/** A partition, and what building it did to the linework. */
export interface Built {
  readonly partition: Partition;
  /** Gap g is closed by the edges whose source is `connectorOf(g)`. */
  readonly gaps: readonly Gap[];
  readonly slivers: readonly Sliver[];
  /** The segments that were looked at in placing connectors. */
  readonly gapWork: number;
  /** The gaps under a twentieth of their end's segment, among `sampled` loose ends that each stand for `weight`. */
  readonly hairlines: { readonly widths: Float64Array; readonly sampled: number; readonly weight: number };
}

/** In the order in which the kernel gives them. */
const COLUMNS = [
  "vertices",
  "origin",
  "next",
  "sourceOffsets",
  "sources",
  "polygon",
  "polygonOffsets",
  "ringOffsets",
  "edgeOffsets",
  "ringEdges",
  "lengths",
  "cycleOffsets",
  "cycles",
  "areas",
  "perimeters",
  "hashes",
] as const;

const named = (columns: readonly unknown[]) =>
  Object.fromEntries(COLUMNS.map((name, i) => [name, columns[i]])) as unknown as PartitionColumns;

function readSlivers(boxes: Float64Array, kinds: Int32Array, pairs: Int32Array): Sliver[] {
  const slivers = Array.from(kinds, (kind, i): Sliver => {
    const box: Box = [boxes[4 * i], boxes[4 * i + 1], boxes[4 * i + 2], boxes[4 * i + 3]];
    return { box, hasCollapsed: kind === COLLAPSED, faces: [] };
  });
  for (let at = 0; at < pairs.length; at += 2) slivers[pairs[at]].faces.push(pairs[at + 1]);
  return slivers;
}

function buildIfSparse(lines: Lines, options: BuildOptions, mostCrossings: number): Built | undefined {
  const {
    tolerance = -1,
    snap = 0,
    lonLat = false,
    given,
    closesEveryGap,
    keepsSlivers,
    samplesGaps = false,
  } = options;
  const { coordinates, spans, sources } = given ? lines.concat(given.connectors) : lines;
  const rule = closesEveryGap ? EVERY_GAP : INTENDED_GAPS;
  const keeps = keepsSlivers ? COLLAPSED | CRUMB : closesEveryGap ? CRUMB : 0;
  const most = Math.min(Math.ceil(mostCrossings), MOST_CROSSINGS);
  const [sample, gapKinds, gapShapes, boxes, kinds, pairs, work, ...columns] = kernel.run(
    [coordinates, spans, sources],
    (functions) =>
      functions.build(lonLat, tolerance, snap, rule, keeps, given?.gaps.length ?? 0, samplesGaps, most),
  );
  return (
    gapKinds && {
      partition: new Partition(named(columns), lonLat),
      gaps: (given?.gaps ?? []).concat(readGaps(gapKinds as Int32Array, gapShapes as Float64Array)),
      slivers: readSlivers(boxes as Float64Array, kinds as Int32Array, pairs as Int32Array),
      gapWork: work[0],
      hairlines: {
        widths: sample.subarray(0, -2) as Float64Array,
        sampled: sample[sample.length - 2],
        weight: sample[sample.length - 1],
      },
    }
  );
}

/**
 * Closes gaps, cuts the lines where they meet, rounds the crossings, and merges slivers into their neighbours.
 * @param mostCrossings - Gives undefined if the lines have more than about this many.
 * @throws RangeError if there is no such bound, and there are over five million crossings.
 */
export function build(lines: Lines, options?: BuildOptions): Built;
export function build(lines: Lines, options: BuildOptions, mostCrossings?: number): Built | undefined;
export function build(lines: Lines, options: BuildOptions = {}, mostCrossings?: number): Built | undefined {
  if (mostCrossings !== undefined) return buildIfSparse(lines, options, mostCrossings);
  const sparse = buildIfSparse(lines, options, lines.coordinates.length / 2 + 200_000);
  return sparse ?? withinCrossingLimit(lines.curves(), (most) => buildIfSparse(lines, options, most));
}

/**
 * The partition of the plane that some paths make. An edge's sources are the numbers of the paths that cover it, or
 * negative for connectors. Faces are numbered in order of their least vertices.
 * @throws RangeError if a number is not finite, the tolerance is negative, or there are over five million crossings.
 */
export function partitionOf(paths: Paths, options: PartitionOptions = {}): Partition {
  const { tolerance, lonLat } = options;
  if (tolerance !== undefined && !(tolerance >= 0 && tolerance < Infinity))
    throw new RangeError(`tolerance is ${tolerance}; expected a finite number, 0 or more`);
  readPoints(paths.coordinates, "coordinates");
  return build(Lines.of(paths, sequence(paths.features.length)), { tolerance, lonLat }).partition;
}

/** A partition with new faces, and for each of its edges the number that the edge had before. */
export interface Relabelled {
  readonly partition: Partition;
  readonly kept: Int32Array;
}

/**
 * Joins the faces that have one label into one face, which has that number: it drops the edges between them, and
 * traces the rings again. Faces that share no edge become separate polygons of it. An unused label is an empty face.
 * @param labels - Per face: from 0 up to `count`, or -1 to make it part of the outside.
 * @param keepsInnerEdges - Whether the edges stay that had one polygon, or the outside, on both sides already.
 */
export function relabel(
  partition: Partition,
  labels: ArrayLike<number>,
  count: number,
  keepsInnerEdges = true,
): Relabelled {
  const { vertices, origin, next, polygon, polygonOffsets, sourceOffsets, sources } = partition.columns;
  const ofPolygons = new Int32Array(polygonOffsets[partition.faceCount]);
  for (let face = 0; face < partition.faceCount; face++)
    for (let at = polygonOffsets[face]; at < polygonOffsets[face + 1]; at++) ofPolygons[at] = labels[face];
  const columns = kernel.run(
    [vertices, origin, next, polygon, sourceOffsets, sources, ofPolygons],
    (functions) => functions.relabel(count, keepsInnerEdges, partition.lonLat),
  );
  const kept = columns.pop() as Int32Array;
  return { partition: new Partition(named([vertices, ...columns]), partition.lonLat), kept };
}
