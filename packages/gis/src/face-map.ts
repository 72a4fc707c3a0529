import { type Groups, groupBy, sequence } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import {
  type Box,
  type BuildOptions,
  type Built,
  boxMagnitude,
  build,
  buildIfSparse,
  DETOUR,
  ellipsoid,
  type Gap,
  innerPointOf,
  joinLines,
  type Lines,
  type Metric,
  OUTSIDE,
  plane,
  ROUNDING,
  relabel,
  type Sliver,
  widthOf,
} from "@manyfaces/partition/internal";
import { sideOfPlace } from "@manyfaces/predicates/internal";
import { applyStages, type Derivation } from "./blocks/stages.ts";
import { onGround } from "./ground.ts";
import { IndexedLines } from "./indexed-lines.ts";
import type { MapContext } from "./network.ts";
import { connectAcrossSeam, frameLines, joinAcrossSeam, renumberBorders, type SeamJoin } from "./seam.ts";
import type { FeatureReference } from "./types.ts";

export const metricOf = ({ planar }: Pick<MapContext, "planar">): Metric => (planar ? plane : ellipsoid);

/** The same, but it measures as results are to be given. */
export const measurerOf = ({ planar, options: { groundUnits } }: MapContext): Metric =>
  groundUnits ? { ...plane, measure: groundUnits.measure } : metricOf({ planar });

/**
 * A box that holds all linework which can bear on the faces within the given one. It does not wrap at 180°.
 * A connector may come from a loose end three tolerances away, which looks as far again.
 */
export function reachOf(context: MapContext, box: Box, magnitude = boxMagnitude(box)): Box {
  const { tolerance } = context.options;
  const wide = tolerance ? metricOf(context).widen(box, (2 * DETOUR + 1) * tolerance) : box;
  return plane.widen(wide, 256 * ROUNDING * magnitude);
}

/** Whether lines in the box, or their connectors, may reach 180°. */
export function reachesSeam(context: MapContext, box: Box): boolean {
  const [west, , east] = reachOf(context, box);
  return !context.planar && (west <= -180 || east >= 180);
}

export type Status = "face" | "outside" | "sliver";

/** The faces of some lines as a map's user sees them: whole across 180°, and some left out by the options. */
export class FaceMap {
  readonly context: MapContext;
  readonly lines: Lines;
  /** Its sources are those of `lines`, FRAME, and `connectorOf` each of `gaps`. */
  readonly partition: Partition;
  /** The flat map, in which 180° cuts faces into pieces. Without that, it is `partition`. */
  readonly built: Built;
  readonly seam: SeamJoin | undefined;
  readonly gaps: readonly Gap[];
  /** A face's names and numbers, where the options ask for any. */
  fieldsOf: ((face: number) => Record<string, unknown>) | undefined;
  /** Absent if its faces are those of the lines as they are. */
  readonly derivation: Derivation | undefined;
  /** The polygons that cover a face, where the options ask for them. */
  coversOf: ((face: number) => FeatureReference[]) | undefined;
  readonly #statuses: (Status | undefined)[];
  #sliversByFace: Map<number, Sliver[]> | undefined;
  #pieces: Groups | undefined;
  #drawn: IndexedLines | undefined;

  constructor(context: MapContext, lines: Lines, built: Built, seam?: SeamJoin, derivation?: Derivation) {
    this.derivation = derivation;
    this.context = context;
    this.lines = lines;
    this.built = built;
    this.seam = seam;
    const whole = seam ? relabel(built.partition, seam.labels, seam.count).partition : built.partition;
    this.partition = context.options.groundUnits ? onGround(whole, context.options.groundUnits) : whole;
    this.gaps = built.gaps;
    this.#statuses = new Array(this.partition.faceCount);
  }

  /** A map of the same lines with other faces, whose sources are as in this one. */
  derive(partition: Partition, derivation: Derivation): FaceMap {
    const seam = this.seam && joinAcrossSeam(partition, true);
    return new FaceMap(this.context, this.lines, { ...this.built, partition }, seam, derivation);
  }

  /** The map from which all stages began. */
  get first(): FaceMap {
    return this.derivation?.base.first ?? this;
  }

  /** The face of that map from which a face grew. */
  firstCoreOf(face: number): number {
    return this.derivation?.base.firstCoreOf(this.derivation.cores[face]) ?? face;
  }

  isBeyondLimit(face: number): boolean {
    const { limit } = this.context;
    return limit !== undefined && !limit.contains(...innerPointOf(this.partition, face));
  }

  /** `outside` is also what lies beyond the limit or is above `maxArea`, and a `sliver` is below `minArea` or `minWidth`. */
  statusOf(face: number): Status {
    if (face === OUTSIDE) return "outside";
    this.#statuses[face] ??= this.#judge(face);
    return this.#statuses[face];
  }

  /** Counts a face as outside from now on. */
  leaveOut(face: number): void {
    if (face !== OUTSIDE) this.#statuses[face] = "outside";
  }

  /**
   * The map in which the faces of one label are one face, which has that number. None is left out for its size.
   * @param labels - Per face: from 0 up to `count`, each of which is used, or OUTSIDE.
   */
  joined(labels: Int32Array, count: number): FaceMap {
    const { context, built, seam } = this;
    const labelOf = (face: number): number => labels[face] ?? OUTSIDE;
    const { partition } = relabel(built.partition, seam ? seam.labels.map(labelOf) : labels, count);
    const options = { ...context.options, minArea: undefined, minWidth: undefined, maxArea: undefined };
    return new FaceMap(
      { ...context, options, limit: undefined },
      this.lines,
      { ...built, partition, slivers: [] },
      seam && { labels: sequence(count), count, borders: renumberBorders(seam.borders, labels) },
    );
  }

  /** The face that a piece of the flat map belongs to. */
  faceOfPiece(piece: number): number {
    return this.seam ? (this.seam.labels[piece] ?? OUTSIDE) : piece;
  }

  /** The regions that were merged into the face or its neighbours, and lay against it. */
  sliversBeside(face: number): readonly Sliver[] {
    if (!this.#sliversByFace) {
      const byFace = new Map<number, Sliver[]>();
      for (const sliver of this.built.slivers) {
        const faces = [...new Set(sliver.faces.map((piece) => this.faceOfPiece(piece)))];
        for (const own of faces)
          if (!byFace.get(own)?.push({ ...sliver, faces })) byFace.set(own, [{ ...sliver, faces }]);
      }
      this.#sliversByFace = byFace;
    }
    return this.#sliversByFace.get(face) ?? [];
  }

  /** Every half-edge of the flat map that has the face on its left, in order round each piece. */
  flatHalfEdgesOf(face: number): number[] {
    const { built, seam } = this;
    if (!seam) return halfEdgesOf(built.partition, face);
    this.#pieces ??= groupBy(
      Int32Array.from({ length: 2 * seam.labels.length }, (_, at) =>
        at & 1 ? at >> 1 : seam.labels[at >> 1] + 1,
      ),
      seam.count + 1,
    );
    const { starts, values } = this.#pieces;
    return [...values.subarray(starts[face + 1], starts[face + 2])].flatMap((piece) =>
      halfEdgesOf(built.partition, piece),
    );
  }

  /** The sources of the lines, as they were drawn, that pass exactly through a point. */
  sourcesThrough(x: number, y: number): number[] {
    this.#drawn ??= new IndexedLines(this.lines);
    const { xy, ends, sources } = this.#drawn;
    const passes = (s: number): boolean => sideOfPlace(xy, ends[2 * s], ends[2 * s + 1], x, y) === 0;
    return Array.from(this.#drawn.search([x, y, x, y]).filter(passes), (s) => sources[s]);
  }

  #judge(face: number): Status {
    const { options } = this.context;
    const { areas, perimeters } = this.partition.columns;
    if (this.isBeyondLimit(face)) return "outside";
    const { minArea = 0, minWidth, maxArea = Infinity } = options;
    if (areas[face] > maxArea) return "outside";
    const isSliver = this.derivation?.isSliver?.(this, face, this.derivation.cores[face]);
    if (isSliver !== undefined) return isSliver ? "sliver" : "face";
    return areas[face] < minArea || (minWidth && widthOf(areas[face], perimeters[face]) < minWidth)
      ? "sliver"
      : "face";
  }
}

export type MapOptions = Pick<BuildOptions, "closesEveryGap" | "keepsSlivers" | "samplesGaps">;

function mapBy<T extends Built | undefined>(
  builder: (lines: Lines, options: BuildOptions) => T,
  context: MapContext,
  lines: Lines,
  box: Box,
  options: MapOptions,
) {
  const { tolerance, snap } = context.options;
  const hasSeam = reachesSeam(context, box);
  const rule = options.closesEveryGap ? "every" : "intended";
  const given =
    hasSeam && tolerance
      ? connectAcrossSeam(
          lines,
          { lonLat: true, misses: "closed", maxWidth: tolerance, snap, rule },
          (2 * DETOUR + 1) * tolerance,
        )
      : undefined;
  const framed = hasSeam ? joinLines(lines, frameLines()) : lines;
  const built = builder(framed, { ...options, tolerance, snap, lonLat: !context.planar, given });
  const seam = built && hasSeam ? joinAcrossSeam(built.partition) : undefined;
  return built && applyStages(new FaceMap(context, lines, built, seam));
}

/**
 * @param box - Holds the lines.
 * @throws RangeError if they have over five million crossings.
 */
export const buildMap = (context: MapContext, lines: Lines, box: Box, options: MapOptions = {}): FaceMap =>
  mapBy(build, context, lines, box, options);

/** As `buildMap`, but undefined if the lines have that many more crossings than a map of their size. */
export function buildSparseMap(
  context: MapContext,
  lines: Lines,
  box: Box,
  options: MapOptions,
  moreCrossings: number,
): FaceMap | undefined {
  const ifSparse = (all: Lines, settings: BuildOptions) =>
    buildIfSparse(all, settings, all.coordinates.length + moreCrossings);
  return mapBy(ifSparse, context, lines, box, options);
}

/** Every half-edge that has the face on its left, dangles and cut edges too, in order round each cycle. */
function halfEdgesOf({ columns }: Partition, face: number): number[] {
  const { polygonOffsets, cycleOffsets, cycles, next } = columns;
  const edges: number[] = [];
  for (let at = cycleOffsets[polygonOffsets[face]]; at < cycleOffsets[polygonOffsets[face + 1]]; at++) {
    let h = cycles[at];
    do {
      edges.push(h);
      h = next[h];
    } while (h !== cycles[at]);
  }
  return edges;
}
