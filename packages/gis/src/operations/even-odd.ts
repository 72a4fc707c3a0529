import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import { isOnSeam, spreadInward } from "./cover.ts";

/**
 * Per face: 1 if it lies at odd depth. Among closed outlines, the depth is the number of lines that are crossed on
 * any way in. A connected figure that is not made of closed outlines, such as a plan of rooms, is one level as a whole.
 */
export function oddFaces(partition: Partition): Uint8Array {
  const { face } = partition;
  const { vertices, origin, sourceOffsets, sources } = partition.columns;
  /** A connector stands for a line only where there is none. */
  const parityOf = (h: number): number => {
    let lines = 0;
    for (let at = sourceOffsets[h >> 1]; at < sourceOffsets[(h >> 1) + 1]; at++)
      if (sources[at] >= 0) lines++;
    return Math.max(lines, 1) & 1;
  };
  const figures = sequence(vertices.length / 2);
  const degrees = new Uint8Array(figures.length);
  for (let h = 0; h < face.length; h += 2) {
    if (face[h] === face[h + 1] || isOnSeam(partition, h)) continue;
    unite(figures, origin[h], origin[h + 1]);
    degrees[origin[h]] ^= parityOf(h);
    degrees[origin[h + 1]] ^= parityOf(h);
  }
  const isPlan = new Uint8Array(figures.length);
  for (let vertex = 0; vertex < figures.length; vertex++) {
    const isCut = partition.lonLat && Math.abs(vertices[2 * vertex]) === 180;
    if (degrees[vertex] && !isCut) isPlan[findRoot(figures, vertex)] = 1;
  }
  const isOdd = new Uint8Array(partition.faceCount);
  /** Per plan: the depth of its rooms, plus 1. It is first reached from the face round it. */
  const roomDepths = new Uint8Array(figures.length);
  spreadInward(partition, (h) => {
    const figure = findRoot(figures, origin[h]);
    const before = face[h ^ 1] < 0 ? 0 : isOdd[face[h ^ 1]];
    if (isPlan[figure]) roomDepths[figure] ||= (before ^ 1) + 1;
    isOdd[face[h]] = isPlan[figure] ? roomDepths[figure] - 1 : before ^ parityOf(h);
  });
  return isOdd;
}
