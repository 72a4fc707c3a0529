import type { Partition } from "@manyfaces/partition";
import { FRAME } from "@manyfaces/partition/internal";
import { isFeature, measurerOf } from "../context.ts";
import type { FaceMap } from "../face-map.ts";
import { shownAttributes } from "../read/linework.ts";
import type { InnerEdge } from "../types/faces.ts";
import { ownersOf } from "./boundary.ts";
import { lengthOf } from "./measures.ts";

// What an edge is.
const BORDER = 0;
const CUT = 1;
const DANGLE = 2;

/** Per vertex: itself or, on -180°, the vertex at the same place on 180°. */
function placesOf({ built, seam }: FaceMap): (vertex: number) => number {
  const xy = built.partition.columns.vertices;
  const onSeam = new Map<number, number>();
  for (let vertex = 0; seam && 2 * vertex < xy.length; vertex++)
    if (xy[2 * vertex] === 180) onSeam.set(xy[2 * vertex + 1], vertex);
  return (vertex) => (xy[2 * vertex] === -180 ? (onSeam.get(xy[2 * vertex + 1]) ?? vertex) : vertex);
}

const isFrame = ({ columns }: Partition, edge: number): boolean =>
  columns.sourceOffsets[edge + 1] - columns.sourceOffsets[edge] === 1 &&
  columns.sources[columns.sourceOffsets[edge]] >> 1 === FRAME;

/** Lists the dangles and cut edges of a map's faces. It reads the flat map, which has those that reach 180° too. */
export class InnerEdgeWriter {
  readonly #map: FaceMap;
  readonly #kinds: Uint8Array;
  /** Per face: 1 if it has any. */
  readonly #hasInner: Uint8Array;
  /** The edges that the face at hand has listed already. */
  readonly #listed = new Set<number>();

  constructor(map: FaceMap) {
    this.#map = map;
    this.#kinds = new Uint8Array(map.built.partition.columns.origin.length / 2);
    this.#hasInner = new Uint8Array(map.partition.faceCount);
    this.#markDangles(this.#markInner());
  }

  /** Joined into lines of one kind and one source, in order round the face. */
  of(face: number): InnerEdge[] {
    if (this.#hasInner[face] === 0) return [];
    const { context, built } = this.#map;
    const { vertices: xy, origin } = built.partition.columns;
    const lines: InnerEdge[] = [];
    /** By their last vertices. */
    const open = new Map<number, { line: InnerEdge; owner: number }[]>();
    this.#listed.clear();
    for (const h of this.#map.flatHalfEdgesOf(face)) {
      if (this.#kinds[h >> 1] === BORDER || this.#listed.has(h ^ 1)) continue;
      this.#listed.add(h);
      const kind = this.#kinds[h >> 1] === CUT ? "cut" : "dangle";
      const from = origin[h];
      const to = origin[h ^ 1];
      const before = open.get(from);
      const after = open.get(to) ?? [];
      for (const owner of ownersOf(context, built.partition, h >> 1)) {
        if (!isFeature(owner)) continue;
        const at = before?.findLastIndex((end) => end.owner === owner && end.line.kind === kind) ?? -1;
        const end =
          before && at >= 0 ? before.splice(at, 1)[0] : { line: this.#newLine(kind, owner, from), owner };
        if (at < 0) lines.push(end.line);
        end.line.coordinates.push([xy[2 * to], xy[2 * to + 1]]);
        after.push(end);
      }
      open.set(to, after);
    }
    for (const line of lines) line.length = lengthOf(measurerOf(context), line.coordinates);
    return lines;
  }

  #newLine(kind: InnerEdge["kind"], owner: number, vertex: number): InnerEdge {
    const { context, built } = this.#map;
    const xy = built.partition.columns.vertices;
    const line: InnerEdge = {
      kind,
      id: context.idOf(owner),
      length: 0,
      coordinates: [[xy[2 * vertex], xy[2 * vertex + 1]]],
    };
    if (context.options.lineProperties)
      line.properties = shownAttributes(context.attributesOf(owner), context.options);
    return line;
  }

  /** Marks as cut edges all that have one face on both sides, and lists them. */
  #markInner(): number[] {
    const { built, seam } = this.#map;
    const pieces = built.partition.face;
    const inner: number[] = [];
    for (let edge = 0; edge < this.#kinds.length; edge++) {
      const left = seam ? (seam.labels[pieces[2 * edge]] ?? -1) : pieces[2 * edge];
      const right = seam ? seam.labels[pieces[2 * edge + 1]] : pieces[2 * edge + 1];
      if (left !== right || left < 0) continue;
      this.#kinds[edge] = CUT;
      this.#hasInner[left] = 1;
      inner.push(edge);
    }
    return inner;
  }

  /** Prunes from the loose ends inwards; whatever goes is a dangle. */
  #markDangles(inner: readonly number[]): void {
    const { built, seam } = this.#map;
    const { origin, next, vertices } = built.partition.columns;
    const placeOf = placesOf(this.#map);
    // Per vertex: its number of edges, where any border counts for many, and the XOR of its inner half-edges.
    const degrees = new Int32Array(vertices.length / 2);
    const leaving = new Int32Array(vertices.length / 2);
    for (let i = 0; i < 2 * inner.length; i++) {
      const h = 2 * inner[i >> 1] + (i & 1);
      const beside = next[h ^ 1] >> 1;
      const isAnchored = this.#kinds[beside] === BORDER && !(seam && isFrame(built.partition, beside));
      degrees[placeOf(origin[h])] += isAnchored ? 3 : 1;
      leaving[placeOf(origin[h])] ^= h;
    }
    for (let i = 0; i < 2 * inner.length; i++) {
      for (let end = placeOf(origin[2 * inner[i >> 1] + (i & 1)]); degrees[end] === 1; ) {
        const h = leaving[end];
        this.#kinds[h >> 1] = DANGLE;
        degrees[end] = 0;
        end = placeOf(origin[h ^ 1]);
        degrees[end]--;
        leaving[end] ^= h ^ 1;
      }
    }
  }
}
