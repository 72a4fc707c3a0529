// What the faces of a map with stages depend on. Lookups and tiles both rest on `reachOfStage`.

import { OUTSIDE } from "@manyfaces/partition/internal";
import type { FaceMap } from "../face-map.ts";
import { borderOf } from "../rings.ts";
import type { Derivation } from "./stages.ts";

/**
 * The reach of one stage: all the faces of its base, OUTSIDE too, on which some faces of its result depend. Any map
 * that has those faces as they are gives the same result there, whatever else it holds and however it is ordered.
 * They are the faces' cores, and the neighbours of each core that may be given ground and of each unsettled face
 * that is reached. So the reach ends at the first settled face in every direction.
 * @param others - More faces of the base to start from.
 */
export function reachOfStage(
  { base, cores, isUnsettled, isGiven }: Derivation,
  faces: Iterable<number>,
  others: Iterable<number> = [],
): Set<number> {
  const own = new Set(Array.from(faces, (face) => cores[face] ?? OUTSIDE));
  const reached = new Set([...own, ...others]);
  const across = base.partition.face;
  for (const face of reached) {
    if (face === OUTSIDE || !(isUnsettled[face] || (isGiven && own.has(face)))) continue;
    for (const h of borderOf(base.partition, face)) reached.add(across[h ^ 1]);
  }
  return reached;
}

/** What follows for a map's faces if some faces of its first map, and the outside, may be other than they seem. */
interface Uncertainty {
  /** Per face: 1 if its reach has any of those. */
  readonly isUnsure: Uint8Array;
  /** The faces of the first map from which some faces grew, and those from which any unsure face may yet grow. */
  coresOf(faces: readonly number[]): number[];
  /** Those, with all the faces of the first map in their reach. */
  reachOf(faces: readonly number[]): number[];
}

/** `reachOfStage` the other way round. @param isUnsure - Per face of the first map. */
export function uncertaintyOf({ derivation: stage }: FaceMap, isUnsure: Uint8Array): Uncertainty {
  if (!stage) return { isUnsure, coresOf: (faces) => [...faces], reachOf: (faces) => [...faces] };
  const { base, cores, isUnsettled, isGiven } = stage;
  const before = uncertaintyOf(base, isUnsure);
  const across = base.partition.face;
  const isAffected = before.isUnsure.slice();
  const liesBeside = (face: number): boolean =>
    borderOf(base.partition, face).some((h) => isAffected[across[h ^ 1]] !== 0);
  const affected = [...isAffected.keys()].filter(
    (face) => isAffected[face] || (isUnsettled[face] && liesBeside(face)),
  );
  for (const face of affected) isAffected[face] = 1;
  for (const face of affected) {
    for (const h of borderOf(base.partition, face)) {
      const other = across[h ^ 1];
      if (!isUnsettled[other] || isAffected[other]) continue;
      isAffected[other] = 1;
      affected.push(other);
    }
  }
  return {
    isUnsure: Uint8Array.from(
      cores,
      (core) => isAffected[core] || Number(Boolean(isGiven) && liesBeside(core)),
    ),
    coresOf: (faces) => before.coresOf([...faces.map((face) => cores[face]), ...affected]),
    reachOf: (faces) =>
      before.reachOf([...reachOfStage(stage, faces, affected)].filter((face) => face !== OUTSIDE)),
  };
}
