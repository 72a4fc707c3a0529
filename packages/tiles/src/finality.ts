// Which of a tile's faces are final. A tile has all the linework that bears on its own box, so a face within that box
// is true, and no other tile of its level has it. A parent has only what bears on the faces that were not final. It
// finds those, and false faces where final ones were; each false one lies within the box of one child.
import { borderOf, type FaceMap, uncertaintyOf } from "@manyfaces/gis/internal";
import type { Partition } from "@manyfaces/partition";
import { type Box, boxMagnitude } from "@manyfaces/partition/internal";
import type { Pieces } from "./chunk.ts";
import { FARTHEST_SHIFT, markBesideSlivers, markGrazed } from "./rounding.ts";
import type { TileSettings } from "./settings.ts";

/** Marks, 1 or 0. The last two are per face of the flat map, before `blocks` or `mergeSlivers` changed it. */
export interface Finality {
  /** Per face of the finished map. */
  readonly isFinal: Uint8Array;
  /** True and within the box, but its outline or its neighbours may depend on what lies beyond. */
  readonly isDeferred: Uint8Array;
  /** The parent has to find it again. So it has the outside, too. */
  readonly isNeeded: Uint8Array;
}

/** minX minY maxX maxY per face. */
function boxesOfFaces({ face, faceCount, columns: { vertices, origin } }: Partition): Float64Array {
  const boxes = new Float64Array(4 * faceCount).fill(Number.NaN);
  for (let h = 0; h < face.length; h++) {
    const at = 4 * face[h];
    if (at < 0) continue;
    const x = vertices[2 * origin[h]];
    const y = vertices[2 * origin[h] + 1];
    if (!(x >= boxes[at])) boxes[at] = x;
    if (!(y >= boxes[at + 1])) boxes[at + 1] = y;
    if (!(x <= boxes[at + 2])) boxes[at + 2] = x;
    if (!(y <= boxes[at + 3])) boxes[at + 3] = y;
  }
  return boxes;
}

function markWithin(boxes: Float64Array, [minX, minY, maxX, maxY]: Box, marks: Uint8Array): void {
  for (let at = 0; at < boxes.length; at += 4)
    if (boxes[at] >= minX && boxes[at + 1] >= minY && boxes[at + 2] <= maxX && boxes[at + 3] <= maxY)
      marks[at >> 2] = 1;
}

/** Marks the faces that enter the box and leave it by at most `gap`, so that the parent may find them within it. */
function almostWithin(boxes: Float64Array, [minX, minY, maxX, maxY]: Box, gap: number): Uint8Array {
  const marks = new Uint8Array(boxes.length / 4);
  markWithin(boxes, [minX - gap, minY - gap, maxX + gap, maxY + gap], marks);
  for (let at = 0; at < boxes.length; at += 4)
    if (boxes[at] >= maxX || boxes[at + 1] >= maxY || boxes[at + 2] <= minX || boxes[at + 3] <= minY)
      marks[at >> 2] = 0;
  return marks;
}

/** Marks the faces that have a side of one of the rings that children have deferred. */
function markDeferred(
  partition: Partition,
  { coordinates: rings, offsets }: Pieces,
  marks: Uint8Array,
): void {
  const { vertices: xy, origin } = partition.columns;
  const sidesByX = new Map<number, number[]>();
  for (let ring = 0; ring + 1 < offsets.length; ring++) {
    for (let at = 2 * offsets[ring]; at + 2 < 2 * offsets[ring + 1]; at += 2)
      if (!sidesByX.get(rings[at])?.push(at)) sidesByX.set(rings[at], [at]);
  }
  const isSide = (h: number): boolean => {
    const a = 2 * origin[h];
    const b = 2 * origin[h ^ 1];
    const matches = (at: number) =>
      rings[at + 1] === xy[a + 1] && rings[at + 2] === xy[b] && rings[at + 3] === xy[b + 1];
    return sidesByX.get(xy[a])?.some(matches) === true;
  };
  for (let face = 0; face < marks.length && sidesByX.size > 0; face++)
    marks[face] ||= +borderOf(partition, face).some(isSide);
}

function both(a: Uint8Array, b: Uint8Array): Uint8Array {
  const marks = new Uint8Array(a.length);
  for (let face = 0; face < a.length; face++) marks[face] = a[face] & b[face];
  return marks;
}

function not(isMarked: Uint8Array): Uint8Array {
  const marks = new Uint8Array(isMarked.length);
  for (let face = 0; face < marks.length; face++) marks[face] = 1 - isMarked[face];
  return marks;
}

/** The marked faces, and those that share an edge with one of them or with the outside. */
function withNeighbors({ face }: Partition, isMarked: Uint8Array): Uint8Array {
  const wider = isMarked.slice();
  for (let h = 0; h < face.length; h++) if (face[h] >= 0 && isMarked[face[h ^ 1]] !== 0) wider[face[h]] = 1;
  return wider;
}

const listOf = (isMarked: Uint8Array): number[] => [...isMarked.keys()].filter((face) => isMarked[face]);

/** Marks the faces that have a marked piece in the flat map. */
function ofFaces(map: FaceMap, isMarked: Uint8Array): Uint8Array {
  const marks = new Uint8Array(map.partition.faceCount);
  for (let piece = 0; piece < isMarked.length; piece++)
    if (isMarked[piece]) marks[map.faceOfPiece(piece)] = 1;
  return marks;
}

/** Marks the pieces of some faces, and those that are open beyond 180°. */
function ofPieces(map: FaceMap, faces: readonly number[]): Uint8Array {
  const marks = new Uint8Array(map.partition.faceCount);
  for (const face of faces) marks[face] = 1;
  return new Uint8Array(map.built.partition.faceCount).map((_, piece) => marks[map.faceOfPiece(piece)] ?? 1);
}

/** Marks the faces of a finished map that grew from a marked piece. */
function throughCores(map: FaceMap, isMarked: Uint8Array): Uint8Array {
  const marks = ofFaces(map.first, isMarked);
  if (!map.derivation) return marks;
  return new Uint8Array(map.partition.faceCount).map((_, face) => marks[map.firstCoreOf(face)]);
}

/**
 * @param box - Undefined for the last tile, in which every true face is final.
 * @param deferred - The rings of the faces that the children have deferred.
 */
export function finalityOf(
  map: FaceMap,
  box: Box | undefined,
  children: readonly Box[],
  deferred: Pieces,
  { options, extent }: TileSettings,
): Finality {
  const { built } = map.first;
  const { partition } = built;
  const isWithin = new Uint8Array(partition.faceCount);
  const isInChild = new Uint8Array(partition.faceCount);
  const isGrazed = new Uint8Array(partition.faceCount);
  const boxes = boxesOfFaces(partition);
  const gap = FARTHEST_SHIFT * boxMagnitude(extent);
  if (box) markWithin(boxes, box, isWithin);
  for (const child of children) markWithin(boxes, child, isInChild);
  if (map.context.options.tolerance === 0) markGrazed(partition, map.lines, gap, isGrazed);
  const isPlain = not(isGrazed);
  const isNew = not(both(isInChild, isPlain));
  markDeferred(partition, deferred, isNew);
  const none = new Uint8Array(isNew.length);
  if (!box) return { isFinal: throughCores(map, isNew), isDeferred: none, isNeeded: none };
  const isUnsure = not(both(isWithin, isPlain));
  markBesideSlivers(built, box, isWithin, isUnsure);
  const isDeferrable = both(isNew, almostWithin(boxes, box, gap));
  const widen = (of: Partition, isMarked: Uint8Array) =>
    options.neighbors ? withNeighbors(of, isMarked) : isMarked;
  if (!map.derivation) {
    const isOpen = widen(partition, isUnsure);
    return {
      isFinal: throughCores(map, both(isNew, not(isOpen))),
      isDeferred: both(isDeferrable, isOpen),
      isNeeded: widen(partition, isOpen),
    };
  }
  // A face that has grown belongs to the first tile in which its core is new and all its reach is sure.
  const first = map.first;
  const uncertainty = uncertaintyOf(map, ofFaces(first, isUnsure));
  const isOpen = widen(map.partition, uncertainty.isUnsure);
  const isPending = ofPieces(first, uncertainty.coresOf(listOf(isOpen)));
  return {
    isFinal: both(throughCores(map, isNew), not(isOpen)),
    isDeferred: both(isDeferrable, isPending),
    isNeeded: ofPieces(first, uncertainty.reachOf(listOf(widen(map.partition, isOpen)))),
  };
}
