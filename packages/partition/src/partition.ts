import type { Box } from "./box.ts";
import { SegmentIndex } from "./segment-index.ts";
import { brokenLaws } from "./validate.ts";

/** In place of a face: all that no face covers. */
export const OUTSIDE = -1;
/** From `locate`: the point is exactly on an edge. */
export const ON_EDGE = -2;

/**
 * A partition's columns. Edge e has the half-edges 2e, which leaves its lesser vertex in (x, y) order, and 2e + 1,
 * so the twin of h is `h ^ 1`. In each column that ends in `Offsets`, item i has the entries from `offsets[i]` up to
 * `offsets[i + 1]`.
 */
export interface PartitionColumns {
  /** x y per vertex. Not every vertex is in use. */
  readonly vertices: Float64Array;
  /** Per half-edge: the vertex that it leaves. */
  readonly origin: Int32Array;
  /** Per half-edge: the one that follows it round the face on its left. */
  readonly next: Int32Array;
  /** Per edge: its `sources`. */
  readonly sourceOffsets: Int32Array;
  /** Twice the number of a line that covers the edge, plus 1 if that runs as the odd half-edge does. */
  readonly sources: Int32Array;
  /** Per half-edge: the polygon on its left, or -1 for the outside. */
  readonly polygon: Int32Array;
  /** Per face: its polygons, the largest first. A face has just one unless faces have been joined. */
  readonly polygonOffsets: Int32Array;
  /** Per polygon: its rings. The shell is first, and runs counterclockwise. */
  readonly ringOffsets: Int32Array;
  /** Per ring: its `ringEdges`. */
  readonly edgeOffsets: Int32Array;
  /** The half-edges of each ring in turn. Edges with the same polygon on both sides are in none. */
  readonly ringEdges: Int32Array;
  /** The length of each of `ringEdges`. */
  readonly lengths: Float64Array;
  /** Per polygon: its `cycles`. */
  readonly cycleOffsets: Int32Array;
  /** The first half-edge of each closed walk by `next` that has a polygon on its left: the outer one, then the holes. */
  readonly cycles: Int32Array;
  /** Per face. */
  readonly areas: Float64Array;
  readonly perimeters: Float64Array;
  /** Per face: the two halves of its id. */
  readonly hashes: Int32Array;
}

const digits = /* @__PURE__ */ new Array<number>(16).fill(0);

/**
 * Faces that fit edge to edge, as typed arrays that must not be changed. These laws hold:
 * 1. Edges meet only at shared vertices, in the doubles that are stored.
 * 2. Every half-edge has one face, and `next` closes each ring.
 * 3. Each face is made of valid polygons once its dangles and cut edges are set aside.
 */
export class Partition {
  readonly columns: PartitionColumns;
  /** Whether measures are metres on WGS 84, from longitude and latitude, rather than map units. */
  readonly lonLat: boolean;
  readonly faceCount: number;
  #faces: Int32Array | undefined;

  /** Takes columns as they are, such as those of a partition that another thread has posted. */
  constructor(columns: PartitionColumns, lonLat: boolean) {
    this.columns = columns;
    this.lonLat = lonLat;
    this.faceCount = columns.areas.length;
  }

  /** Per half-edge: the face on its left, or -1 for the outside. */
  get face(): Int32Array {
    this.#faces ??= facesOfHalfEdges(this.columns);
    return this.#faces;
  }

  /** 64 bits in hexadecimal that depend on the face's rings alone. */
  idOf(face: number): string {
    const { hashes } = this.columns;
    for (let i = 0; i < 16; i++)
      digits[i] = "0123456789abcdef".charCodeAt((hashes[2 * face + (i >> 3)] >>> (4 * i)) & 15);
    return String.fromCharCode(...digits);
  }

  /** The face that holds a point: -1 if it is outside, and -2 if it is exactly on an edge. */
  locate(x: number, y: number): number {
    const hit = edgeIndexOf(this).shoot(x, y);
    return hit >= 0 ? this.face[hit] : hit === -1 ? OUTSIDE : ON_EDGE;
  }

  /** Every edge that meets a closed box, and some more whose boxes meet it, in any order. */
  edgesIn(box: Readonly<Box>): Int32Array {
    return edgeIndexOf(this).search(box);
  }

  /** Checks the laws with exact predicates, and describes each breach. None is found in a partition that was built here. */
  validate(): string[] {
    return brokenLaws(this.columns, edgeIndexOf(this));
  }
}

const indexes = /* @__PURE__ */ new WeakMap<Partition, SegmentIndex>();

/** The index of a partition's edges, which is made at its first use. */
export function edgeIndexOf(partition: Partition): SegmentIndex {
  let index = indexes.get(partition);
  if (!index) {
    index = new SegmentIndex(partition.columns.vertices, partition.columns.origin);
    indexes.set(partition, index);
  }
  return index;
}

function facesOfHalfEdges({ polygon, polygonOffsets }: PartitionColumns): Int32Array {
  if (polygonOffsets.every((offset, face) => offset === face)) return polygon;
  const faceOf = new Int32Array(polygonOffsets[polygonOffsets.length - 1]);
  for (let face = 0; face + 1 < polygonOffsets.length; face++)
    faceOf.fill(face, polygonOffsets[face], polygonOffsets[face + 1]);
  return polygon.map((own) => (own < 0 ? OUTSIDE : faceOf[own]));
}
