// The steps from a map's faces to what `blocks` and `mergeSlivers` ask for. Each makes a new map from the last.

import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import { OUTSIDE, relabel } from "@manyfaces/partition/internal";
import type { FaceMap } from "../face-map.ts";
import { GIVEN, IGNORED, KEPT, mergeSlivers } from "../operations/merge.ts";
import { share } from "../operations/share.ts";
import type { Report } from "../types/report.ts";
import { isArtifact, isSmallAlone } from "./artifacts.ts";
import { streetOn } from "./edges.ts";
import { joinAcrossPasses } from "./passes.ts";

/** How a map was made from another, which is its base. Faces are numbered as in the base unless it says otherwise. */
export interface Derivation {
  readonly base: FaceMap;
  /** Per face of the new map: the face from which it grew. */
  readonly cores: readonly number[];
  /** Per face: 1 if what becomes of it depends on its neighbours. */
  readonly isUnsettled: Uint8Array;
  /** Per face: 1 if it is given to its neighbours. Absent if faces were joined as equals. */
  readonly isGiven?: Uint8Array;
  /** Whether a face of the new map is left out as a sliver. Undefined leaves that to `minArea` and `minWidth`. */
  isSliver?(map: FaceMap, face: number, core: number): boolean | undefined;
}

/** Numbers the faces that own themselves, in order, and labels each piece of the flat map with its owner's number. */
function numberOwners(map: FaceMap, owners: Int32Array): { labels: Int32Array; cores: number[] } {
  const cores: number[] = [];
  const numbers = owners.map((owner, face) => (owner === face ? cores.push(face) - 1 : OUTSIDE));
  const labels = new Int32Array(map.built.partition.faceCount).map(
    (_, piece) => numbers[owners[map.faceOfPiece(piece)]] ?? OUTSIDE,
  );
  return { labels, cores };
}

/** @param owners - Per face: the face that it becomes part of, or OUTSIDE. */
function joined(base: FaceMap, owners: Int32Array, how: Omit<Derivation, "base" | "cores">): FaceMap {
  const { labels, cores } = numberOwners(base, owners);
  const flat = base.built.partition;
  const isSame = cores.length === owners.length && !base.seam;
  return base.derive(isSame ? flat : relabel(flat, labels, cores.length).partition, { ...how, base, cores });
}

function withoutPasses(map: FaceMap): FaceMap {
  const { owners, isUnsettled } = joinAcrossPasses(map);
  return joined(map, owners, { isUnsettled });
}

function rolesOf(map: FaceMap, isGiven: (face: number) => boolean): Uint8Array {
  return new Uint8Array(map.partition.faceCount).map((_, face) =>
    map.isBeyondLimit(face) ? IGNORED : isGiven(face) ? GIVEN : KEPT,
  );
}

/** Per face: itself if it is no artifact; else OUTSIDE if its run has a block beside it, or the first face of its run. */
function ownersOfRuns({ partition }: FaceMap, roles: Uint8Array): Int32Array {
  const faces = partition.face;
  // Faces count from 1 here, so that 0 is the root of all runs that have a block.
  const parent = sequence(roles.length + 1);
  for (let h = 0; h < faces.length; h++) {
    if (faces[h] < 0 || faces[h ^ 1] < 0 || roles[faces[h]] !== GIVEN) continue;
    const role = roles[faces[h ^ 1]];
    if (role !== IGNORED) unite(parent, faces[h] + 1, role === KEPT ? 0 : faces[h ^ 1] + 1);
  }
  return parent.subarray(1).map((_, face) => findRoot(parent, face + 1) - 1);
}

/** Artifacts that have no block beside them become one face, which is left out if it is small. */
function withoutArtifacts(base: FaceMap): FaceMap {
  const roles = rolesOf(base, (face) => isArtifact(base, face));
  const isGiven = roles.map((role) => Number(role === GIVEN));
  const { labels, cores } = numberOwners(base, ownersOfRuns(base, roles));
  // An earlier stage has made faces whole across 180°, so the flat map has the same faces and edges.
  const { partition } = base;
  const nameOn = (h: number): unknown => streetOn(base, h >> 1)?.name;
  const shared = share(partition, labels, cores.length, isGiven, {
    mayTake: (h) => roles[partition.face[h ^ 1]] === KEPT,
    areAlike: (left, right) => nameOn(left) === nameOn(right),
  });
  const isSliver = (map: FaceMap, face: number, core: number) =>
    (isGiven[core] === 1 && isSmallAlone(map, face)) || undefined;
  return base.derive(shared, { base, cores, isUnsettled: isGiven, isGiven, isSliver });
}

function withoutSlivers(base: FaceMap): FaceMap {
  const roles = rolesOf(base, (face) => base.statusOf(face) === "sliver");
  const isGiven = roles.map((role) => Number(role === GIVEN));
  // A face that was kept stays, however thin what it was given. Slivers that have only each other may make a face.
  const isSliver = (map: FaceMap, face: number, core: number) =>
    isGiven[core] === 1 && ((map.context.options.blocks && isSmallAlone(map, face)) || undefined);
  return joined(base, mergeSlivers(base.partition, roles), { isUnsettled: isGiven, isGiven, isSliver });
}

/** How many faces fewer the stages have left. */
export function countStages(map: FaceMap): Pick<Report, "merged" | "rejoined"> {
  const counts: Pick<Report, "merged" | "rejoined"> = {};
  for (let stage = map.derivation; stage; stage = stage.base.derivation) {
    const kind = stage.isGiven ? "merged" : "rejoined";
    counts[kind] = (counts[kind] ?? 0) + stage.base.partition.faceCount - stage.cores.length;
  }
  return counts;
}

export function applyStages(faces: FaceMap): FaceMap {
  const { blocks, mergeSlivers } = faces.context.options;
  const map = blocks ? withoutArtifacts(withoutPasses(faces)) : faces;
  return mergeSlivers ? withoutSlivers(map) : map;
}
