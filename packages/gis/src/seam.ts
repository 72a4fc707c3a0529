// A lon/lat map is flat, with a frame along -180° and 180°. This joins what the frame has parted.

import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import {
  connectorOf,
  ellipsoid,
  FRAME,
  findGaps,
  type Lines,
  LinesBuilder,
  OUTSIDE,
  ROUNDING,
} from "@manyfaces/partition/internal";
import type { Gap, GapSearch } from "./gaps.ts";

/** An opening in the frame that is no longer than this is of rounding size, and joins nothing. */
const LEAST_OPENING = 64 * ROUNDING * 180;

export function frameLines(): Lines {
  const builder = new LinesBuilder();
  for (const x of [-180, 180]) builder.add([x, -90, x, 90], FRAME);
  return builder.finish();
}

/** The segments within a distance of 180°, with those of the western hemisphere moved a turn to the east. */
function linesAlongSeam(lines: Lines, distance: number): Lines {
  const xy = lines.coordinates;
  const { ends, sources } = lines.segments();
  const builder = new LinesBuilder();
  for (let s = 0; s < sources.length; s++) {
    const [a, b] = [2 * ends[2 * s], 2 * ends[2 * s + 1]];
    if (xy[a] > -90 && xy[b] < 90) continue;
    const [west, , east] = ellipsoid.widen(
      [xy[a], Math.min(xy[a + 1], xy[b + 1]), xy[b], Math.max(xy[a + 1], xy[b + 1])],
      distance,
    );
    if (east >= 180 && xy[b] > 90) builder.add([xy[a], xy[a + 1], xy[b], xy[b + 1]], sources[s]);
    if (west <= -180 && xy[a] < -90)
      builder.add([xy[a] + 360, xy[a + 1], xy[b] + 360, xy[b + 1]], sources[s]);
  }
  return builder.finish();
}

/** The gaps whose connectors reach or cross 180°. Their paths have longitudes beyond it. */
function unwrappedGaps(lines: Lines, search: GapSearch, reach: number): Gap[] {
  const spans = ({ path }: Gap): boolean => path.some(([x]) => x <= 180) && path.some(([x]) => x >= 180);
  return findGaps(linesAlongSeam(lines, reach), search).filter(spans);
}

const wrapped = ([x, y]: number[]): number[] => [x > 180 ? x - 360 : x, y];

export const gapsAcrossSeam = (lines: Lines, search: GapSearch, reach: number): Gap[] =>
  unwrappedGaps(lines, search, reach).map((gap) => ({ ...gap, path: gap.path.map(wrapped) }));

/** Those gaps with their connectors, which are cut at 180°. */
export function connectAcrossSeam(
  lines: Lines,
  search: GapSearch,
  reach: number,
): { gaps: Gap[]; connectors: Lines } {
  const gaps = unwrappedGaps(lines, search, reach);
  const builder = new LinesBuilder();
  for (const [gap, { path }] of gaps.entries()) {
    for (let i = 1; i < path.length; i++) {
      const [a, b] = path[i - 1][0] < path[i][0] ? [path[i - 1], path[i]] : [path[i], path[i - 1]];
      // A connector only just crosses its target, and might fall short of it once it is cut. So it is drawn on a little.
      const more = (8 * ROUNDING * 180) / Math.hypot(b[0] - a[0], b[1] - a[1]);
      const at = (share: number) => a.map((value, axis) => value + share * (b[axis] - value));
      const cut = a[0] >= 180 ? a[1] : b[0] <= 180 ? b[1] : at((180 - a[0]) / (b[0] - a[0]))[1];
      if (a[0] < 180) builder.add([...at(-more), ...a, ...(b[0] < 180 ? b : [180, cut])], connectorOf(gap));
      if (b[0] > 180)
        builder.add(
          [...(a[0] > 180 ? wrapped(a) : [-180, cut]), ...wrapped(b), ...wrapped(at(1 + more))],
          connectorOf(gap),
        );
      if (a[0] === b[0] && a[0] === 180)
        for (const x of [-180, 180]) builder.add([x, a[1], x, b[1]], connectorOf(gap));
    }
  }
  return { gaps: gaps.map((gap) => ({ ...gap, path: gap.path.map(wrapped) })), connectors: builder.finish() };
}

/** An edge of the frame, and the piece of a face that lies against it. */
interface Side {
  readonly south: number;
  readonly north: number;
  readonly piece: number;
  /** Whether no line runs along it. */
  readonly isOpen: boolean;
  readonly sources: readonly number[];
}

/** The edges along -180° and along 180°, each from south to north. */
function sidesOf({ columns, face }: Partition): Side[][] {
  const { vertices, origin, sourceOffsets, sources } = columns;
  const sides: Side[][] = [[], []];
  for (let h = 0; h < origin.length; h += 2) {
    const x = vertices[2 * origin[h]];
    if (Math.abs(x) !== 180 || vertices[2 * origin[h + 1]] !== x) continue;
    const [south, north] = [vertices[2 * origin[h] + 1], vertices[2 * origin[h + 1] + 1]];
    const own = Array.from(
      sources.subarray(sourceOffsets[h / 2], sourceOffsets[h / 2 + 1]),
      (source) => source >> 1,
    );
    const isOpen = own.every((source) => source === FRAME);
    sides[x < 0 ? 0 : 1].push({ south, north, piece: face[x < 0 ? h + 1 : h], isOpen, sources: own });
  }
  return sides.map((side) => side.sort((a, b) => a.south - b.south));
}

export interface SeamJoin {
  /** Per piece: its face, or OUTSIDE if that is open on the far side. Faces are in order of their first pieces. */
  readonly labels: Int32Array;
  readonly count: number;
  readonly borders: readonly SeamBorder[];
}

/** Where two faces meet across a line along 180°. */
export interface SeamBorder {
  readonly faces: readonly number[];
  readonly south: number;
  readonly north: number;
  readonly sources: readonly number[];
}

/** The borders between the same faces under new numbers. */
export const renumberBorders = (borders: readonly SeamBorder[], labels: Int32Array): SeamBorder[] =>
  borders.map((border) => ({ ...border, faces: border.faces.map((face) => labels[face] ?? OUTSIDE) }));

/** @param isJoined - Whether the faces are whole already, so that only their neighbours are sought. */
export function joinAcrossSeam(pieces: Partition, isJoined = false): SeamJoin {
  const [west, east] = sidesOf(pieces);
  // Pieces count from 1 here, so that the outside is 0, and the root of all that join it.
  const parent = sequence(pieces.faceCount + 1);
  const facing: SeamBorder[] = [];
  for (let i = 0, j = 0; i < west.length && j < east.length; west[i].north < east[j].north ? i++ : j++) {
    const [a, b] = [west[i], east[j]];
    const [south, north] = [Math.max(a.south, b.south), Math.min(a.north, b.north)];
    if (north - south <= LEAST_OPENING) continue;
    if (a.isOpen && b.isOpen && !isJoined) unite(parent, a.piece + 1, b.piece + 1);
    else facing.push({ faces: [a.piece, b.piece], south, north, sources: [...a.sources, ...b.sources] });
  }
  const labels = new Int32Array(pieces.faceCount);
  let count = 0;
  for (let piece = 0; piece < labels.length; piece++) {
    const root = findRoot(parent, piece + 1) - 1;
    labels[piece] = root === piece ? count++ : root === OUTSIDE ? OUTSIDE : labels[root];
  }
  return { labels, count, borders: renumberBorders(facing, labels) };
}
