// Files list their lines in no spatial order, so on a large map nearly every look at a neighbour waits for memory.
// Numbering vertices and segments by place avoids that. It affects speed only.

import { type Doubles, type Ints, type int, release, truncate } from "@manyfaces/predicates/internal";
import { DoubleList, Groups, IntList } from "./lists.ts";
import { Vertices } from "./vertices.ts";

/** Which of `count` equal steps from `low` to `high` holds the value. Values beyond go to the nearest. */
export function stepOf(value: number, low: number, high: number, count: int): int {
  const step = ((value - low) / (high - low)) * count;
  return step > 0 ? (step < count ? truncate(step) : count - 1) : 0;
}

/** Puts a 0 before each of eight bits. */
function spread(bits: int): int {
  let spaced = (bits | (bits << 4)) & 0x0f0f;
  spaced = (spaced | (spaced << 2)) & 0x3333;
  return (spaced | (spaced << 1)) & 0x5555;
}

/**
 * The lines' numbers, in the order of their first points along a coarse Z curve.
 * @param spans - Line i has the points of `xy` from `spans[2i]` up to `spans[2i + 1]`.
 */
export function spatialOrder(xy: Doubles, spans: Ints, count: int): Ints {
  const sample = new DoubleList();
  for (let line = 0; line < count; line += 1 + (count >> 6))
    if (spans[2 * line + 1] > spans[2 * line])
      sample.pushPair(xy[2 * spans[2 * line]], xy[2 * spans[2 * line] + 1]);
  const box = Vertices.boxOf(sample.items, sample.length >> 1);
  let side = 1;
  while (side < 256 && 4 * side * side < count) side *= 2;
  const pairs = new IntList(2 * count);
  for (let line = 0; line < count; line++) pairs.pushPair(cellOf(xy, spans, line, box, side), line);
  const cells = new Groups(pairs.items, pairs.length, side * side);
  release(pairs.items);
  release(cells.starts);
  return cells.values;
}

function cellOf(xy: Doubles, spans: Ints, line: int, box: Doubles, side: int): int {
  const first = spans[2 * line];
  if (first === spans[2 * line + 1]) return 0;
  const column = stepOf(xy[2 * first], box[0], box[2], side);
  return spread(column) | (spread(stepOf(xy[2 * first + 1], box[1], box[3], side)) << 1);
}
