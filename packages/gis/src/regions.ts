import { comparePoints } from "@manyfaces/predicates";
import type { TracedFace } from "@manyfaces/segment-faces/internal";
import type { Position } from "geojson";
import { Atlas } from "./atlas.ts";
import { byId, type Measures, Surveyor } from "./describe/boundary.ts";
import { type Network, SEAM } from "./network.ts";
import { outlineId } from "./shape/hash.ts";
import { innerPoint, type Rings } from "./shape/ring.ts";
import { Shaper } from "./shape/shaper.ts";
import type { FaceOptions, FeatureId } from "./types.ts";

export interface RegionOptions extends FaceOptions {
  /** False leaves each face's `boundary` empty, which saves time. */
  readonly boundary?: boolean;
}

/** A face as the map's user sees it: whole across 180°, valid, and measured. */
export interface Region {
  readonly at: "face";
  readonly id: string;
  readonly pieces: readonly TracedFace[];
  readonly polygons: readonly Rings[];
  readonly measures: Measures;
}

/** A face that is left out. One that has collapsed is no wider than rounding. */
interface Omission {
  readonly at: "outside" | "sliver";
  readonly pieces: readonly TracedFace[];
  readonly hasCollapsed?: boolean;
}

export type Verdict = Region | Omission;

export interface OnLine {
  readonly at: "line";
  readonly regions: Region[];
  readonly lines: FeatureId[];
}

/** An order of pieces that does not depend on which was found first. */
function byOutline(a: TracedFace, b: TracedFace): number {
  const [p, q] = [a, b].map(({ outer }) => outer?.coordinates ?? []);
  return comparePoints(p[0], p[1], q[0], q[1]) || comparePoints(p[2], p[3], q[2], q[3]);
}

/** The shorter side of the rectangle with this area and perimeter or, for rounder shapes, about the diameter. */
function widthOf({ area, perimeter }: Measures): number {
  return (4 * area) / (perimeter + Math.sqrt(Math.max(perimeter * perimeter - 16 * area, 0)));
}

const OUTSIDE: Omission = { at: "outside", pieces: [] };

/** Decides which exact faces become polygons. */
export class Regions {
  readonly atlas: Atlas;
  readonly #options: RegionOptions;
  readonly #shaper: Shaper;
  readonly #surveyor: Surveyor;

  constructor(network: Network, options: RegionOptions) {
    this.atlas = new Atlas(network, options.tolerance);
    this.#options = options;
    this.#shaper = new Shaper(options.tolerance !== 0);
    this.#surveyor = new Surveyor(network, options.boundary !== false);
  }

  /** Each call builds new measures, which the caller may hand out. */
  judge(piece: TracedFace | undefined): Verdict {
    const { network } = this.atlas;
    const pieces = piece && this.atlas.piecesJoinedTo(piece);
    if (!pieces) return OUTSIDE;
    if (pieces.length > 1) pieces.sort(byOutline);
    const polygons = this.#shaper.polygonsOf(pieces, network.curves);
    if (polygons.length === 0) return { at: "sliver", pieces, hasCollapsed: true };
    if (network.limit) {
      const [x, y] = innerPoint(polygons[0]);
      if (!network.limit.contains(x, y)) return { at: "outside", pieces };
    }
    const measures = this.#surveyor.measure(polygons);
    const { minArea = 0, minWidth } = this.#options;
    if (measures.area < minArea || (minWidth && widthOf(measures) < minWidth))
      return { at: "sliver", pieces };
    return { at: "face", id: outlineId(polygons), pieces, polygons, measures };
  }

  /** For a point at which the atlas found a segment. That may only be the edge of the map, at 180°. */
  judgeOnSegment([x, y]: Position): Verdict | OnLine {
    const { atlas } = this;
    const { network } = atlas;
    const xs = network.hasSeam && Math.abs(x) === 180 ? [-180, 180] : [x];
    const pieces = xs.flatMap((side) => atlas.piecesAround(side, y));
    const owners = xs.flatMap((side) => atlas.segmentsThrough(side, y)).map((s) => network.owners[s]);
    if (owners.every((owner) => owner === SEAM)) return this.judge(pieces[0]);
    const regions = new Map<string, Region>();
    for (const verdict of pieces.map((piece) => this.judge(piece))) {
      if (verdict.at === "face") regions.set(verdict.id, verdict);
    }
    const lines = new Set(owners.flatMap((owner) => network.sources[owner]?.id ?? []));
    return {
      at: "line",
      regions: [...regions.values()].sort((a, b) => byId(a.id, b.id)),
      lines: [...lines].sort(byId),
    };
  }
}
