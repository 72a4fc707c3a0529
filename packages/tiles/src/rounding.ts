// Where rounding makes a face depend on linework that is far from it.

import { IntList } from "@manyfaces/arrangement/internal";
import type { FaceMap } from "@manyfaces/gis/internal";
import type { Partition } from "@manyfaces/partition";
import { type Box, boxHolds, type Lines, norm, ROUNDING, SegmentIndex } from "@manyfaces/partition/internal";
import { sideOfPlace } from "@manyfaces/predicates/internal";

/** Rounding moves no edge by more than this share of the coordinates. It is well within a tile's reach. */
export const FARTHEST_SHIFT = 64 * ROUNDING;

/** Those of the indexed segments that pass within about `gap` of a point. */
function segmentsNear(
  index: SegmentIndex,
  xy: Float64Array,
  ends: Int32Array,
  x: number,
  y: number,
  gap: number,
): number[] {
  const found = index.search([x - gap, y - gap, x + gap, y + gap]);
  const near: number[] = [];
  for (let i = 0; i < found.length; i++) {
    const a = 2 * ends[2 * found[i]];
    const b = 2 * ends[2 * found[i] + 1];
    const dx = xy[b] - xy[a];
    const dy = xy[b + 1] - xy[a + 1];
    if (!(Math.abs(dx * (y - xy[a + 1]) - dy * (x - xy[a])) > gap * norm(dx, dy))) near.push(found[i]);
  }
  return near;
}

/** The edges beside a face that is not within the box: their ends, and the face within it on their other side, or -1. */
function outerEdgesOf({ face, columns: { origin } }: Partition, isWithin: Uint8Array) {
  const [ends, insides] = [new IntList(), new IntList()];
  for (let h = 0; h < origin.length; h += 2) {
    const isLeftWithin = face[h] >= 0 && isWithin[face[h]] === 1;
    const isRightWithin = face[h + 1] >= 0 && isWithin[face[h + 1]] === 1;
    if (isLeftWithin && isRightWithin) continue;
    ends.pushPair(origin[h], origin[h + 1]);
    insides.push(isLeftWithin ? face[h] : isRightWithin ? face[h + 1] : -1);
  }
  return { ends, insides };
}

/** Marks the face inside each edge whose middle another edge passes. */
function markDoubled(
  index: SegmentIndex,
  xy: Float64Array,
  ends: Int32Array,
  insides: Int32Array,
  marks: Uint8Array,
): void {
  for (let edge = 0; edge < insides.length; edge++) {
    if (insides[edge] < 0 || marks[insides[edge]]) continue;
    const a = 2 * ends[2 * edge];
    const b = 2 * ends[2 * edge + 1];
    const magnitude = Math.max(Math.abs(xy[a]), Math.abs(xy[a + 1]), Math.abs(xy[b]), Math.abs(xy[b + 1]));
    const x = xy[a] / 2 + xy[b] / 2;
    const y = xy[a + 1] / 2 + xy[b + 1] / 2;
    const near = segmentsNear(index, xy, ends, x, y, FARTHEST_SHIFT * magnitude);
    if (near.length > (near.includes(edge) ? 1 : 0)) marks[insides[edge]] = 1;
  }
}

/**
 * Marks the faces beside a sliver that reaches a face which is not within the box. Which neighbour such a sliver is
 * merged into depends on all of it, and it may be open here. A wrong guess only defers a face.
 */
export function markBesideSlivers(
  { partition, slivers }: FaceMap["built"],
  box: Box,
  isWithin: Uint8Array,
  marks: Uint8Array,
): void {
  const xy = partition.columns.vertices;
  const border = outerEdgesOf(partition, isWithin);
  const ends = border.ends.view();
  const index = new SegmentIndex(xy, ends);
  for (const sliver of slivers) {
    if (boxHolds(box, sliver.box) && index.search(sliver.box).length === 0) continue;
    for (const beside of sliver.faces) if (beside >= 0) marks[beside] = 1;
  }
  markDoubled(index, xy, ends, border.insides.view(), marks);
}

/** Whether a drawn segment passes close by a vertex that is neither exactly on it nor its plain crossing with one other. */
function isGrazed(drawn: Lines["index"], x: number, y: number, gap: number): boolean {
  const { xy, ends } = drawn;
  const near = segmentsNear(drawn, xy, ends, x, y, gap);
  if (near.every((s) => sideOfPlace(xy, ends[2 * s], ends[2 * s + 1], x, y) === 0)) return false;
  const tips = near.flatMap((s) => [2 * ends[2 * s], 2 * ends[2 * s + 1]]);
  const differentTips = new Set(tips.map((at) => `${xy[at]} ${xy[at + 1]}`));
  return differentTips.size !== 4 || differentTips.has(`${x} ${y}`);
}

/**
 * Marks the faces that come close to a vertex which a line only grazes. Whether rounding bends the line through that
 * vertex depends on the line's next crossings, however far off they are, and one bend can cause the next. Any
 * tolerance but 0 joins such lines and merges the slivers between them; without that, only the last tile can tell.
 * The marks depend on the drawn lines nearby and on no bend, so all tiles agree on them.
 * @param gap - What counts as close, the same in all tiles.
 */
export function markGrazed(partition: Partition, lines: Lines, gap: number, marks: Uint8Array): void {
  const { vertices: xy, origin } = partition.columns;
  const drawn = lines.index;
  let edges: SegmentIndex | undefined;
  for (let at = 0; at < xy.length; at += 2) {
    if (!isGrazed(drawn, xy[at], xy[at + 1], gap)) continue;
    edges ??= new SegmentIndex(xy, origin);
    for (const edge of segmentsNear(edges, xy, origin, xy[at], xy[at + 1], gap))
      for (const face of partition.face.subarray(2 * edge, 2 * edge + 2)) if (face >= 0) marks[face] = 1;
  }
}
