// Which bridges and tunnels bound blocks, and which only pass over or under them.

import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import { OUTSIDE } from "@manyfaces/partition/internal";
import { isFeature } from "../context.ts";
import type { FaceMap } from "../face-map.ts";
import { firstEdgeOf } from "../rings.ts";
import { isArtifact } from "./artifacts.ts";
import { metresOf, streetOn } from "./edges.ts";

/** In metres. More tunnel or flyover than this between two faces does not part them, whatever else lies there. */
const LONGEST_PASS = 150;
/** In square metres. A flyover does part two faces that are both larger: it spans a river or a railway yard. */
const LARGEST_SLICE = 50_000;

/** An artifact that has less of its perimeter under a pass is no slice of a block, but a median that ends there. */
const LEAST_SHARE_OF_SLICE = 0.2;

// What an edge is, where it is not on the ground.
const BRIDGE = 1;
const FLYOVER = 2;
const TUNNEL = 3;

/** The places at which bridges were drawn with a vertex. A street that meets a bridge there is joined to it. */
function bridgeVertices({ lines, context }: FaceMap): Set<string> {
  const { coordinates: xy, spans, sources } = lines;
  const places = new Set<string>();
  for (let line = 0; line < sources.length; line++) {
    if (!isFeature(sources[line]) || context.streetOf(sources[line]).level !== "bridge") continue;
    for (let at = spans[2 * line]; at < spans[2 * line + 1]; at++)
      places.add(`${xy[2 * at]},${xy[2 * at + 1]}`);
  }
  return places;
}

/**
 * Per edge: 0 on the ground, or else what it is. The bridge edges that hang together between lines on the ground
 * are one deck, and that is a flyover if it crosses a street at any of its ends.
 */
function levelsOf(map: FaceMap): Uint8Array {
  const { vertices: xy, origin, next } = map.partition.columns;
  const levels = new Uint8Array(origin.length / 2);
  const bridges: number[] = [];
  for (let edge = 0; edge < levels.length; edge++) {
    const level = streetOn(map, edge)?.level;
    if (level === "tunnel") levels[edge] = TUNNEL;
    if (level !== "bridge") continue;
    levels[edge] = BRIDGE;
    bridges.push(edge);
  }
  if (bridges.length === 0) return levels;
  const drawn = bridgeVertices(map);
  const decks = sequence(levels.length);
  const crossing: number[] = [];
  for (const h of bridges.flatMap((edge) => [2 * edge, 2 * edge + 1])) {
    const others: number[] = [];
    for (let other = next[h ^ 1]; other !== h; other = next[other ^ 1]) others.push(other >> 1);
    const onGround = others.filter((edge) => levels[edge] === 0);
    // A motorway is no street of the town, so on a bridge it is a flyover whichever road it crosses.
    const isMotorway = streetOn(map, h >> 1)?.isBarrier;
    const streets = onGround.filter((edge) => isMotorway || streetOn(map, edge)?.isBarrier === false);
    if (streets.length > 1 && !drawn.has(`${xy[2 * origin[h]]},${xy[2 * origin[h] + 1]}`))
      crossing.push(h >> 1);
    for (const edge of onGround.length > 0 ? [] : others)
      if (levels[edge] === BRIDGE) unite(decks, edge, h >> 1);
  }
  const flyovers = new Set(crossing.map((edge) => findRoot(decks, edge)));
  for (const edge of bridges) if (flyovers.has(findRoot(decks, edge))) levels[edge] = FLYOVER;
  return levels;
}

/** The whole border between two faces, of which the second may be OUTSIDE. */
interface Border {
  readonly faces: [number, number];
  /** Its length on the ground, and by what its edges are. */
  readonly lengths: number[];
}

function bordersOf({ partition }: FaceMap, levels: Uint8Array, face: number): Iterable<Border> {
  const { ringEdges, lengths } = partition.columns;
  const faces = partition.face;
  const borders = new Map<number, Border>();
  for (let at = firstEdgeOf(partition, face), end = firstEdgeOf(partition, face + 1); at < end; at++) {
    const other = faces[ringEdges[at] ^ 1];
    if (other >= face) continue;
    const border = borders.get(other) ?? { faces: [face, other], lengths: [0, 0, 0, 0] };
    border.lengths[levels[ringEdges[at] >> 1]] += lengths[at];
    borders.set(other, border);
  }
  return borders.values();
}

interface Passes {
  /** Per face: the first face of those that it is one with, or OUTSIDE. */
  readonly owners: Int32Array;
  /** Per face: 1 if a bridge or a tunnel is among its edges. */
  readonly isUnsettled: Uint8Array;
}

/**
 * Joins the faces that only a flyover or a tunnel parts. A street that is mostly on the ground still parts them, so
 * an overpass or an underpass keeps its ring closed. No face is lost to the outside for a bridge.
 */
export function joinAcrossPasses(map: FaceMap): Passes {
  const { partition } = map;
  const [longest, largest] = [LONGEST_PASS / metresOf(map), LARGEST_SLICE / metresOf(map) ** 2];
  const levels = levelsOf(map);
  // Faces count from 1 here, so that the outside is 0, and the root of all that join it.
  const parent = sequence(partition.faceCount + 1);
  const areas = new Float64Array(parent.length);
  areas.set(partition.columns.areas, 1);
  const isUnsettled = new Uint8Array(partition.faceCount);
  const faces = partition.face;
  for (let h = 0; h < faces.length; h++)
    if (levels[h >> 1] > 0 && faces[h] !== OUTSIDE) isUnsettled[faces[h]] = 1;

  const { perimeters } = partition.columns;
  const passes: Border[] = [];
  for (let face = 0; face < isUnsettled.length; face++) {
    for (const border of isUnsettled[face] ? bordersOf(map, levels, face) : []) {
      const [ground, bridge, flyover, tunnel] = border.lengths;
      const isPass =
        border.faces[1] === OUTSIDE
          ? tunnel > ground + bridge + flyover
          : flyover + tunnel > Math.min(ground + bridge, longest);
      const endsThere = (own: number): boolean =>
        own !== OUTSIDE && flyover + tunnel < LEAST_SHARE_OF_SLICE * perimeters[own] && isArtifact(map, own);
      if (isPass && !border.faces.some(endsThere)) passes.push(border);
    }
  }
  const smaller = ({ faces: [a, b] }: Border): number => Math.min(areas[a + 1], areas[b + 1]);
  for (const { faces: pair, lengths } of passes.sort((a, b) => smaller(a) - smaller(b))) {
    const [a, b] = pair.map((face) => findRoot(parent, face + 1));
    if (a === b || (lengths[FLYOVER] > lengths[TUNNEL] && Math.min(areas[a], areas[b]) > largest)) continue;
    unite(parent, a, b);
    areas[Math.min(a, b)] = areas[a] + areas[b];
  }
  return { owners: parent.subarray(1).map((_, face) => findRoot(parent, face + 1) - 1), isUnsettled };
}
