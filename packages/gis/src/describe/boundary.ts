import type { Partition, PartitionColumns } from "@manyfaces/partition";
import { connectorOf, FRAME } from "@manyfaces/partition/internal";
import { isFeature, LIMIT, type MapContext } from "../context.ts";
import { shownAttributes } from "../read/linework.ts";
import { firstRingOf } from "../rings.ts";
import type { BoundaryPart } from "../types/faces.ts";
import type { FeatureId } from "../types/input.ts";

/** Stands for every connector where edges are told apart by their owners. */
const CONNECTOR = connectorOf(0);

export function byId(a: FeatureId, b: FeatureId): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return `${a}` < `${b}` ? -1 : `${a}` > `${b}` ? 1 : 0;
}

const SIDES = [undefined, "left", "right", "both"] as const;

/** On which side of a line the half-edge's face lies, as a place in SIDES. */
function sideOf({ columns }: Partition, h: number, owner: number): number {
  let side = 0;
  for (let at = columns.sourceOffsets[h >> 1]; at < columns.sourceOffsets[(h >> 1) + 1]; at++)
    if (columns.sources[at] >> 1 === owner) side |= 1 << ((columns.sources[at] ^ h) & 1);
  return isFeature(owner) ? side : 0;
}

function newPart(
  context: MapContext,
  owner: number,
  ring: number,
  length: number,
  side: number,
): BoundaryPart {
  if (!isFeature(owner)) return { kind: owner === LIMIT ? "limit" : "connector", ring, length };
  const part: BoundaryPart = { kind: "line", id: context.idOf(owner), ring, length };
  if (side > 0) part.side = SIDES[side];
  if (context.options.lineProperties)
    part.properties = shownAttributes(context.attributesOf(owner), context.options);
  return part;
}

/** The sources of an edge, each once and in order of their ids. Drawn lines hide connectors, and those the frame. */
export function ownersOf(context: MapContext, { columns }: Partition, edge: number): number[] {
  const drawn: number[] = [];
  let other = FRAME;
  for (let at = columns.sourceOffsets[edge]; at < columns.sourceOffsets[edge + 1]; at++) {
    const source = columns.sources[at] >> 1;
    if (source >= 0) drawn.push(source);
    else if (source !== FRAME) other = CONNECTOR;
  }
  if (drawn.length < 2) return drawn.length > 0 ? drawn : [other];
  // The limit has no id. The word that stands in for one fixes its place among the parts of a boundary.
  const nameOf = (source: number): FeatureId => (source === LIMIT ? "undefined" : context.idOf(source));
  drawn.sort((a, b) => byId(nameOf(a), nameOf(b)) || a - b);
  return drawn.filter((source, i) => source !== drawn[i - 1]);
}

/** Where the run of a ring's edges that have the same sources as the first one ends. */
function endOfRun(
  { ringEdges, sourceOffsets, sources }: PartitionColumns,
  first: number,
  end: number,
): number {
  const own = sourceOffsets[ringEdges[first] >> 1];
  const count = sourceOffsets[(ringEdges[first] >> 1) + 1] - own;
  for (let at = first + 1; at < end; at++) {
    const other = sourceOffsets[ringEdges[at] >> 1];
    if (sourceOffsets[(ringEdges[at] >> 1) + 1] - other !== count) return at;
    for (let i = 0; i < count; i++)
      if (Math.max(sources[own + i] >> 1, CONNECTOR) !== Math.max(sources[other + i] >> 1, CONNECTOR))
        return at;
  }
  return end;
}

function sumOf(lengths: Float64Array, first: number, end: number, start: number): number {
  let sum = start;
  for (let at = first; at < end; at++) sum += lengths[at];
  return sum;
}

/** Per part of the ring at hand: its owner, and where its edges end so far. */
const owners: number[] = [];
const ends: number[] = [];

function addRing(
  boundary: BoundaryPart[],
  context: MapContext,
  partition: Partition,
  ring: number,
  index: number,
): void {
  const { columns } = partition;
  const { edgeOffsets, ringEdges, lengths, sourceOffsets, sources } = columns;
  const { sides } = context.options;
  const offset = boundary.length;
  const ringEnd = edgeOffsets[ring + 1];
  let count = 0;
  let startingCount = 0;
  let firstOpen = 0;
  for (let first = edgeOffsets[ring], end = first; first < ringEnd; first = end) {
    const edge = ringEdges[first] >> 1;
    const several =
      sides || sourceOffsets[edge + 1] - sourceOffsets[edge] > 1
        ? ownersOf(context, partition, edge)
        : undefined;
    end = sides ? first + 1 : endOfRun(columns, first, ringEnd);
    while (firstOpen < count && ends[firstOpen] < first) firstOpen++;
    for (let i = 0; i < (several ? several.length : 1); i++) {
      const owner = several ? several[i] : Math.max(sources[sourceOffsets[edge]] >> 1, CONNECTOR);
      if (owner === FRAME) continue;
      const side = sides ? sideOf(partition, ringEdges[first], owner) : 0;
      let at = firstOpen;
      while (
        at < count &&
        (owners[at] !== owner || ends[at] !== first || boundary[offset + at].side !== SIDES[side])
      )
        at++;
      if (at === count) {
        owners[count++] = owner;
        boundary.push(newPart(context, owner, index, sumOf(lengths, first, end, 0), side));
      } else {
        // The order of these additions is that of the kernel's perimeters.
        const part = boundary[offset + at];
        part.length = several
          ? sumOf(lengths, first, end, part.length)
          : part.length + sumOf(lengths, first, end, 0);
      }
      ends[at] = end;
    }
    if (first === edgeOffsets[ring]) startingCount = count;
  }
  // A part that runs on past the ring's start is joined to its other half.
  for (let last = count - 1; last >= Math.max(firstOpen, startingCount); last--) {
    const at = ends[last] === ringEnd ? owners.indexOf(owners[last]) : last;
    if (at >= startingCount || boundary[offset + at].side !== boundary[offset + last].side) continue;
    boundary[offset + at].length += boundary[offset + last].length;
    boundary.splice(offset + last, 1);
  }
}

/** Gathers the edges of a face's rings into a part for each unbroken stretch of one owner. */
export function boundaryOf(context: MapContext, partition: Partition, face: number): BoundaryPart[] {
  const boundary: BoundaryPart[] = [];
  const first = firstRingOf(partition, face);
  const end = firstRingOf(partition, face + 1);
  for (let ring = first; ring < end; ring++) addRing(boundary, context, partition, ring, ring - first);
  return boundary;
}
