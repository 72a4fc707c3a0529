// Which of a tile's faces are final. A tile has all the linework that bears on its own box, so a face within that box
// is true, and no other tile of its level has it. A parent has only what bears on the faces that were not final. It
// finds those, and false faces where final ones were; each false one lies within the box of one child.
import { IntList } from "@manyfaces/arrangement/internal";
import { type FaceMap, uncertaintyOf } from "@manyfaces/gis/internal";
import type { Partition } from "@manyfaces/partition";
import {
  type Box,
  type Built,
  boxHolds,
  firstEdgeOf,
  norm,
  ROUNDING,
  SegmentIndex,
} from "@manyfaces/partition/internal";
import type { Pieces } from "./chunk.ts";

/** Per face of a tile's flat map, before `blocks` or `mergeSlivers` changed it: 1 where the name holds. */
export interface Finality {
  /** Per face of the finished map. */
  readonly isFinal: Uint8Array;
  /** True and within the box, but its outline or its neighbours may depend on what lies beyond. */
  readonly isDeferred: Uint8Array;
  /** The parent has to find it again. So it has the outside, too. */
  readonly isNeeded: Uint8Array;
}

function boxOfFace(partition: Partition, face: number, box: Box): Box {
  const { vertices, origin, ringEdges } = partition.columns;
  box[0] = box[1] = Infinity;
  box[2] = box[3] = -Infinity;
  for (let at = firstEdgeOf(partition, face), end = firstEdgeOf(partition, face + 1); at < end; at++) {
    const x = vertices[2 * origin[ringEdges[at]]];
    const y = vertices[2 * origin[ringEdges[at]] + 1];
    if (x < box[0]) box[0] = x;
    if (y < box[1]) box[1] = y;
    if (x > box[2]) box[2] = x;
    if (y > box[3]) box[3] = y;
  }
  return box;
}

/** Tells whether a face has a side of one of the rings that children have deferred. */
function deferredTest(
  partition: Partition,
  { coordinates: values, offsets }: Pieces,
): (face: number) => boolean {
  const { vertices: xy, origin, ringEdges } = partition.columns;
  const sidesByX = new Map<number, number[]>();
  for (let piece = 0; piece + 1 < offsets.length; piece++) {
    for (let at = 2 * offsets[piece]; at + 2 < 2 * offsets[piece + 1]; at += 2)
      if (!sidesByX.get(values[at])?.push(at)) sidesByX.set(values[at], [at]);
  }
  const isSide = (a: number, b: number): boolean =>
    sidesByX
      .get(xy[a])
      ?.some(
        (at) => values[at + 1] === xy[a + 1] && values[at + 2] === xy[b] && values[at + 3] === xy[b + 1],
      ) === true;
  return (face) =>
    sidesByX.size > 0 &&
    ringEdges
      .subarray(firstEdgeOf(partition, face), firstEdgeOf(partition, face + 1))
      .some((h) => isSide(2 * origin[h], 2 * origin[h ^ 1]));
}

/** Whether edge `other` passes within `gap` of the middle of edge `own`, given that their boxes are that near. */
function passesMiddle(xy: Float64Array, ends: Int32Array, own: number, other: number, gap: number): boolean {
  const [a, b, c, d] = [
    2 * ends[2 * own],
    2 * ends[2 * own + 1],
    2 * ends[2 * other],
    2 * ends[2 * other + 1],
  ];
  const [dx, dy] = [xy[d] - xy[c], xy[d + 1] - xy[c + 1]];
  const [x, y] = [xy[a] / 2 + xy[b] / 2 - xy[c], xy[a + 1] / 2 + xy[b + 1] / 2 - xy[c + 1]];
  return !(Math.abs(dx * y - dy * x) > gap * norm(dx, dy));
}

/**
 * Marks the faces beside a sliver that reaches a face which is not within the box. Which neighbour such a sliver is
 * merged into depends on all of it, and it may be open here. A wrong guess only defers a face.
 */
function markBesideSlivers(
  { partition, slivers }: Built,
  box: Box,
  isWithin: Uint8Array,
  isUnsure: Uint8Array,
): void {
  const { vertices: xy, origin } = partition.columns;
  const { face } = partition;
  const [ends, insides] = [new IntList(), new IntList()];
  for (let h = 0; h < origin.length; h += 2) {
    if (isWithin[face[h]] && isWithin[face[h + 1]]) continue;
    ends.pushPair(origin[h], origin[h + 1]);
    insides.push(isWithin[face[h]] ? face[h] : isWithin[face[h + 1]] ? face[h + 1] : -1);
  }
  const index = new SegmentIndex(xy, ends.items.subarray(0, ends.length));
  for (const sliver of slivers) {
    if (boxHolds(box, sliver.box) && index.search(sliver.box).length === 0) continue;
    for (const beside of sliver.faces) if (beside >= 0) isUnsure[beside] = 1;
  }
  for (let edge = 0; edge < insides.length; edge++) {
    const inside = insides.items[edge];
    if (inside < 0 || isUnsure[inside]) continue;
    const [a, b] = [2 * ends.items[2 * edge], 2 * ends.items[2 * edge + 1]];
    const gap =
      64 * ROUNDING * Math.max(Math.abs(xy[a]), Math.abs(xy[a + 1]), Math.abs(xy[b]), Math.abs(xy[b + 1]));
    const [x, y] = [xy[a] / 2 + xy[b] / 2, xy[a + 1] / 2 + xy[b + 1] / 2];
    for (const other of index.search([x - gap, y - gap, x + gap, y + gap]))
      if (other !== edge && passesMiddle(xy, ends.items, edge, other, gap)) isUnsure[inside] = 1;
  }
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
  listsNeighbors: boolean,
): Finality {
  const { built } = map.first;
  const { partition } = built;
  const isWithin = new Uint8Array(partition.faceCount);
  const isNew = new Uint8Array(partition.faceCount);
  const wasDeferred = deferredTest(partition, deferred);
  const own: Box = [0, 0, 0, 0];
  const holdsOwn = (child: Box) => boxHolds(child, own);
  for (let face = 0; face < partition.faceCount; face++) {
    boxOfFace(partition, face, own);
    isWithin[face] = +(!box || boxHolds(box, own));
    isNew[face] = +(!children.some(holdsOwn) || wasDeferred(face));
  }
  const none = new Uint8Array(isNew.length);
  if (!box) return { isFinal: throughCores(map, isNew), isDeferred: none, isNeeded: none };
  const isUnsure = isWithin.map((within) => 1 - within);
  markBesideSlivers(built, box, isWithin, isUnsure);
  const widen = (of: Partition, isMarked: Uint8Array) =>
    listsNeighbors ? withNeighbors(of, isMarked) : isMarked;
  if (!map.derivation) {
    const isOpen = widen(partition, isUnsure);
    return {
      isFinal: throughCores(
        map,
        isNew.map((flag, face) => flag & (1 - isOpen[face])),
      ),
      isDeferred: isNew.map((flag, face) => flag & isOpen[face] & isWithin[face]),
      isNeeded: widen(partition, isOpen),
    };
  }
  // A face that has grown belongs to the first tile in which its core is new and all its reach is sure.
  const first = map.first;
  const uncertainty = uncertaintyOf(map, ofFaces(first, isUnsure));
  const isOpen = widen(map.partition, uncertainty.isUnsure);
  const isPending = ofPieces(first, uncertainty.coresOf(listOf(isOpen)));
  return {
    isFinal: throughCores(map, isNew).map((flag, face) => flag & (1 - isOpen[face])),
    isDeferred: isNew.map((flag, face) => flag & isPending[face] & isWithin[face]),
    isNeeded: ofPieces(first, uncertainty.reachOf(listOf(widen(map.partition, isOpen)))),
  };
}
