import { Groups, sequence } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import {
  type Box,
  build,
  connectorOf,
  edgeIndexOf,
  FRAME,
  type Lines,
  ON_EDGE,
  OUTSIDE,
  relabel,
  widthOf,
} from "@manyfaces/partition/internal";
import { sideOfPlace } from "@manyfaces/predicates/internal";
import { applyStages, type Derivation } from "./blocks/stages.ts";
import { GAP_REACH, type MapContext, reachesSeam } from "./context.ts";
import { byWidth, distinct, type Gap, gapKey } from "./gaps.ts";
import { onGround } from "./ground.ts";
import { innerPointOf } from "./inner-point.ts";
import { connectAcrossSeam, frameLines, joinAcrossSeam, renumberBorders, type SeamJoin } from "./seam.ts";
import type { FeatureReference } from "./types/faces.ts";

export type Status = "face" | "outside" | "sliver";

/** Where a point is in a map: in one face, or on lines between several. A face may be OUTSIDE, or have any status. */
export interface Place {
  readonly faces: readonly number[];
  /** The sources of the lines that the point is on. Undefined if it is on none. */
  readonly sources?: readonly number[];
}

export type MapOptions = Pick<Parameters<typeof build>[1], "closesEveryGap" | "keepsSlivers" | "samplesGaps">;

type Built = NonNullable<ReturnType<typeof build>>;
type Sliver = Built["slivers"][number];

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

  private constructor(
    context: MapContext,
    lines: Lines,
    built: Built,
    seam?: SeamJoin,
    derivation?: Derivation,
  ) {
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

  /**
   * @param box - Holds the lines.
   * @param spareCrossings - Gives undefined if the lines have that many more crossings than a map of their size.
   * @throws RangeError if there is no such bound, and they have over five million crossings.
   */
  static build(context: MapContext, lines: Lines, box: Box, options?: MapOptions): FaceMap;
  static build(
    context: MapContext,
    lines: Lines,
    box: Box,
    options: MapOptions,
    spareCrossings: number,
  ): FaceMap | undefined;
  static build(
    context: MapContext,
    lines: Lines,
    box: Box,
    options: MapOptions = {},
    spareCrossings?: number,
  ) {
    const { tolerance, snap } = context.options;
    const hasSeam = reachesSeam(context, box);
    const rule = options.closesEveryGap ? "every" : "intended";
    const search = { lonLat: true, misses: "closed", maxWidth: tolerance, snap, rule } as const;
    const given = hasSeam && tolerance ? connectAcrossSeam(lines, search, GAP_REACH * tolerance) : undefined;
    const framed = hasSeam ? lines.concat(frameLines()) : lines;
    const most = spareCrossings === undefined ? undefined : framed.coordinates.length + spareCrossings;
    const built = build(framed, { ...options, tolerance, snap, lonLat: !context.planar, given }, most);
    const seam = built && hasSeam ? joinAcrossSeam(built.partition) : undefined;
    return built && applyStages(new FaceMap(context, lines, built, seam));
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
    this.#statuses[face] ??= this.#findStatus(face);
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
    this.#pieces ??= Groups.of(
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

  /** A point is on a line if it is exactly on one as drawn, or on an edge as that was rounded. */
  placeOf(x: number, y: number): Place {
    const flat = this.built.partition;
    const { sourceOffsets, sources } = flat.columns;
    const xs = this.seam && Math.abs(x) === 180 ? [-180, 180] : [x];
    const piece = flat.locate(x, y);
    if (piece !== ON_EDGE && !edgeIndexOf(flat).searchNear(x, y)) return { faces: [this.faceOfPiece(piece)] };

    const edges = xs.flatMap((side) => [...(edgeIndexOf(flat).searchNear(side, y) ?? [])]);
    const through = xs.flatMap((side) => this.#sourcesThrough(side, y));
    if (through.length === 0 && piece !== ON_EDGE) return { faces: [this.faceOfPiece(piece)] };
    // What lies beyond the frame is no place on the map.
    const isOnMap = (h: number): boolean => {
      const [from, to] = [h, h ^ 1].map((end) => flat.columns.vertices[2 * flat.columns.origin[end]]);
      return !(this.seam && from === to && from === (h & 1 ? 180 : -180));
    };
    const halfEdges = edges.flatMap((edge) => [2 * edge, 2 * edge + 1]).filter(isOnMap);
    const faces = [...new Set(halfEdges.map((h) => this.faceOfPiece(flat.face[h])))];
    if (through.length > 0) return { faces, sources: through };
    const under = edges.flatMap((edge) =>
      Array.from(sources.subarray(sourceOffsets[edge], sourceOffsets[edge + 1]), (source) => source >> 1),
    );
    return under.every((source) => source === FRAME)
      ? { faces: faces.slice(0, 1) }
      : { faces, sources: under };
  }

  /** The gaps whose connectors cover an edge of the flat map. */
  gapsOnEdge(edge: number): Gap[] {
    const { sourceOffsets, sources } = this.built.partition.columns;
    const found: Gap[] = [];
    for (let at = sourceOffsets[edge]; at < sourceOffsets[edge + 1]; at++)
      if (sources[at] >> 1 < FRAME) found.push(this.gaps[connectorOf(sources[at] >> 1)]);
    return found;
  }

  /** The gaps whose connectors are among the face's edges, narrowest first. */
  gapsOf(face: number): Gap[] {
    if (this.gaps.length === 0) return [];
    const { sourceOffsets, sources } = this.built.partition.columns;
    const mayHaveGap = (edge: number): boolean =>
      sources[sourceOffsets[edge]] < 0 || sourceOffsets[edge + 1] - sourceOffsets[edge] > 1;
    const edges = this.flatHalfEdgesOf(face).filter((h) => mayHaveGap(h >> 1));
    return distinct(edges.flatMap((h) => this.gapsOnEdge(h >> 1)).sort(byWidth));
  }

  /** A key for each of those gaps, which is the same in every map that has the gap. */
  gapKeysOf(face: number): string[] {
    return this.gapsOf(face).map(gapKey);
  }

  /** The sources of the lines, as they were drawn, that pass exactly through a point. */
  #sourcesThrough(x: number, y: number): number[] {
    const { index } = this.lines;
    const { xy, ends, sources } = index;
    const passes = (s: number): boolean => sideOfPlace(xy, ends[2 * s], ends[2 * s + 1], x, y) === 0;
    return Array.from(index.search([x, y, x, y]).filter(passes), (s) => sources[s]);
  }

  #findStatus(face: number): Status {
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
