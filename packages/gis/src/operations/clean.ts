import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import { boxMagnitude, boxOf, ellipsoid, OUTSIDE, ROUNDING } from "@manyfaces/partition/internal";
import { isOnSeam, type Lists, listAt } from "./cover.ts";
import { share } from "./share.ts";
import { wideFaces } from "./wide-faces.ts";

/** Per face: 1 if nothing covers it, and it is enclosed and no wider than `width` or than rounding. */
export function narrowGaps(partition: Partition, { offsets }: Lists, width: number): Uint8Array {
  const isBare = new Uint8Array(partition.faceCount).map((_, face) =>
    Number(offsets[face] === offsets[face + 1]),
  );
  const rounding = ROUNDING * boxMagnitude(boxOf(partition.columns.vertices));
  const least = partition.lonLat ? rounding * ellipsoid.unitY(0) : rounding;
  const isWide = wideFaces(partition, isBare, Math.max(width, least));
  // Rings that enclose nothing may still part bare ground. Faces count from 1 here, so that the outside is 0.
  const { face } = partition;
  const parent = sequence(partition.faceCount + 1);
  for (let h = 0; h < face.length; h++) {
    if (face[h] < 0 || !isBare[face[h]]) continue;
    if (isWide[face[h]]) unite(parent, face[h] + 1, 0);
    if (face[h ^ 1] < 0 ? !isOnSeam(partition, h) : isBare[face[h ^ 1]])
      unite(parent, face[h] + 1, face[h ^ 1] + 1);
  }
  return isBare.map((bare, own) => Number(bare && findRoot(parent, own + 1) > 0));
}

/**
 * Settles the overlaps that are not shared: a feature that has no ground to itself, such as an enclave that was drawn
 * on top, takes all its overlaps. Among several the smallest does, and then the first.
 */
function assignOverlaps({ columns, faceCount }: Partition, covers: Lists, count: number) {
  const { offsets, values } = covers;
  const sizes = new Float64Array(count);
  const hasGround = new Uint8Array(count);
  for (let face = 0; face < faceCount; face++) {
    for (let at = offsets[face]; at < offsets[face + 1]; at++) sizes[values[at]] += columns.areas[face];
    if (offsets[face + 1] - offsets[face] === 1) hasGround[values[offsets[face]]] = 1;
  }
  const labels = new Int32Array(faceCount).fill(OUTSIDE);
  const isOverlap = new Uint8Array(faceCount);
  for (let face = 0; face < faceCount; face++) {
    if (offsets[face] === offsets[face + 1]) continue;
    let best = values[offsets[face]];
    for (let at = offsets[face] + 1; at < offsets[face + 1]; at++)
      if ((hasGround[values[at]] - hasGround[best] || sizes[values[at]] - sizes[best]) < 0) best = values[at];
    labels[face] = best;
    isOverlap[face] = offsets[face + 1] - offsets[face] > 1 ? hasGround[best] : 0;
  }
  return { labels, isOverlap };
}

/**
 * The coverage with one face per feature, in which overlaps and the given gaps are shared along their middles. An
 * overlap is shared among the features that make it. A feature that is left no ground has an empty face.
 * @param covers - As from `coversOf`, of `count` features.
 */
export function cleanCoverage(
  partition: Partition,
  covers: Lists,
  count: number,
  isGap: Uint8Array,
): Partition {
  const { face } = partition;
  const { labels, isOverlap } = assignOverlaps(partition, covers, count);
  const mayTake = (h: number): boolean =>
    isGap[face[h]] === 1 || listAt(covers, face[h]).includes(labels[face[h ^ 1]]);
  // A gap's neighbours must not reach through it into an overlap. The two share an edge only where borders coincide.
  if (!face.some((own, h) => own >= 0 && face[h ^ 1] >= 0 && isGap[own] && isOverlap[face[h ^ 1]])) {
    const isThin = isGap.map((gap, own) => gap | isOverlap[own]);
    return share(partition, labels, count, isThin, { mayTake });
  }
  const withGaps = labels.map((label, own) => (isGap[own] ? count : label));
  const apart = share(partition, withGaps, count + 1, isOverlap, { mayTake });
  const own = new Int32Array(count + 1).map((_, label) => (label < count ? label : OUTSIDE));
  return share(
    apart,
    own,
    count,
    own.map((label) => Number(label === OUTSIDE)),
  );
}
