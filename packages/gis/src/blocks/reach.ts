import { borderOf, OUTSIDE } from "@manyfaces/partition/internal";
import type { Derivation } from "./stages.ts";

/**
 * The reach of one stage: all the faces of its base, OUTSIDE too, on which some faces of its result depend. Any map
 * that has those faces as they are gives the same result there, whatever else it holds and however it is ordered.
 * They are the faces' cores, and the neighbours of each core that may be given ground and of each unsettled face
 * that is reached. So the reach ends at the first settled face in every direction.
 */
export function reachOfStage(
  { base, cores, isUnsettled, isGiven }: Derivation,
  faces: Iterable<number>,
): Set<number> {
  const own = new Set(Array.from(faces, (face) => cores[face] ?? OUTSIDE));
  const reached = new Set(own);
  const across = base.partition.face;
  for (const face of reached) {
    if (face === OUTSIDE || !(isUnsettled[face] || (isGiven && own.has(face)))) continue;
    for (const h of borderOf(base.partition, face)) reached.add(across[h ^ 1]);
  }
  return reached;
}
