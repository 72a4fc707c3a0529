// Rounding a face's crossings to doubles can make its rings cross or touch. They are mended without a new point.
import { BACKWARD, readSegments, segmentOf } from "@manyfaces/arrangement/internal";
import { acuteness } from "@manyfaces/predicates/internal";
import { allTracedFaces, type TracedCycle } from "@manyfaces/segment-faces/internal";
import type { Position } from "geojson";
import { distance, nearestOn } from "../gaps/landing.ts";
import { byPosition, liesOn, pointKey, samePoint, segmentsMeet, sideOf } from "../segment.ts";
import { cyclesOf } from "./cycles.ts";
import { type Edge, edgesOf, everyClosePair } from "./edges.ts";
import { LoopSplitter } from "./loops.ts";
import { edgeOf, type Ring, type Rings, segmentsUnder, vertexOf } from "./ring.ts";

interface Bend {
  readonly edge: number;
  readonly via: Position;
}

/**
 * How to part two edges that meet other than at shared ends: one is bent through an end of the other.
 * That end sees the bent edge at 90° or more, as one corner of any quadrilateral must, so both halves are shorter.
 * Edges only get shorter, among finitely many points, and so the bending ends.
 */
function bendBetween(edges: readonly Edge[], i: number, j: number): Bend | undefined {
  const [first, second] = [edges[i], edges[j]];
  if (!segmentsMeet(first.from, first.to, second.from, second.to)) return undefined;
  const bends = [
    { edge: i, via: second.from },
    { edge: i, via: second.to },
    { edge: j, via: first.from },
    { edge: j, via: first.to },
  ].filter(({ edge, via }) => !samePoint(via, edges[edge].from) && !samePoint(via, edges[edge].to));
  const touch = bends.find(({ edge, via }) => liesOn(via, edges[edge].from, edges[edge].to));
  if (touch || bends.length < 4) return touch;
  const shift = ({ edge, via }: Bend): number => {
    const { from, to } = edges[edge];
    const isAcute = acuteness(via[0], via[1], from[0], from[1], to[0], to[1]) > 0;
    return isAcute ? Infinity : Math.min(distance(via, nearestOn([from, to], via)), Number.MAX_VALUE) || 0;
  };
  return bends.reduce((best, bend) => (shift(bend) < shift(best) ? bend : best));
}

function untangled(tangled: Edge[]): Edge[] {
  for (let edges = tangled; ; ) {
    const vias = new Map<number, Position>();
    everyClosePair(edges, (i, j) => {
      const bend = vias.has(i) || vias.has(j) ? undefined : bendBetween(edges, i, j);
      if (bend) vias.set(bend.edge, bend.via);
      return true;
    });
    if (vias.size === 0) return edges;
    edges = edges.flatMap((edge, i) => {
      const via = vias.get(i);
      return via
        ? [
            { ...edge, to: via },
            { ...edge, from: via },
          ]
        : [edge];
    });
  }
}

/** Each edge once, less those that are walked as often one way as the other. */
function uncancelled(edges: readonly Edge[]): Edge[] {
  const open = new Map<string, Edge[]>();
  for (const edge of edges) {
    const [from, to] = [pointKey(edge.from), pointKey(edge.to)];
    const key = `${from} ${to}`;
    if (!open.get(`${to} ${from}`)?.pop()) open.set(key, [...(open.get(key) ?? []), edge]);
  }
  return [...open.values()].flatMap((copies) => copies.slice(0, 1));
}

/** Whether most of the cycle's length runs the way that its edges did. Otherwise it encloses a hole. */
function followsEdges(cycle: TracedCycle, edges: readonly Edge[]): boolean {
  let agreement = 0;
  for (const code of cycle.edges) {
    const { from, to } = edges[segmentOf(code)];
    agreement += byPosition(from, to) * (code & BACKWARD ? 1 : -1) * Math.min(distance(from, to), 1e300);
  }
  return agreement > 0;
}

function isShell(ring: Ring): boolean {
  const count = ring.covers.length;
  let least = 0;
  for (let i = 1; i < count; i++) if (byPosition(vertexOf(ring, i), vertexOf(ring, least)) < 0) least = i;
  return sideOf(vertexOf(ring, (least || count) - 1), ...edgeOf(ring, least)) > 0;
}

/** A ring of mended edges, as lying on the segments that those came from. */
function onSegments({ coordinates, covers }: Ring, edges: readonly Edge[]): Ring {
  const shared = covers.map((edge) => segmentsUnder(edges[edge].ring, edges[edge].index));
  return {
    coordinates,
    shared,
    covers: shared.map((segments, i) => (segments.length > 1 ? ~i : segments[0])),
  };
}

/**
 * Valid polygons for what the rings enclose. Edges that two of the rings share are dissolved.
 * The result is valid by construction: its parts are exact faces of edges that do not cross, and share no edge.
 */
export function repair(rings: readonly Ring[]): Rings[] {
  const edges = uncancelled(untangled(edgesOf(rings)));
  const faces = allTracedFaces(readSegments(edges.map(({ from, to }) => [from, to])));
  const splitter = new LoopSplitter();
  const taken = new Set<number>();
  const polygons: Rings[] = [];
  for (const face of faces.sort((a, b) => b.area - a.area)) {
    const cycles = cyclesOf(face);
    const used = cycles.flatMap((cycle) => Array.from(cycle.edges, segmentOf));
    if (!followsEdges(cycles[0], edges) || used.some((edge) => taken.has(edge))) continue;
    for (const edge of used) taken.add(edge);
    const loops: Ring[] = [];
    for (const cycle of cycles) splitter.split(cycle, loops);
    const polygon = [...loops.filter(isShell), ...loops.filter((ring) => !isShell(ring))];
    polygons.push(polygon.map((ring) => onSegments(ring, edges)));
  }
  return polygons;
}
