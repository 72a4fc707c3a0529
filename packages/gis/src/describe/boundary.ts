import { IntList } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import { connectorOf, FRAME, firstRingOf } from "@manyfaces/partition/internal";
import { isFeature, LIMIT, type MapContext } from "../network.ts";
import { shownAttributes } from "../read/linework.ts";
import type { BoundaryPart, FeatureId } from "../types.ts";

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
  // The limit has no id, and has always been sorted as the word "undefined" is.
  const nameOf = (source: number): FeatureId => (source === LIMIT ? "undefined" : context.idOf(source));
  drawn.sort((a, b) => byId(nameOf(a), nameOf(b)) || a - b);
  return drawn.filter((source, i) => source !== drawn[i - 1]);
}

/** Gathers the edges of a face's rings into a part for each unbroken stretch of one owner. */
export class BoundaryWriter {
  readonly #context: MapContext;
  readonly #partition: Partition;
  /** Per part of the ring at hand: its owner, first edge and last edge so far. */
  readonly #stretches = new IntList();
  /** The parts before this one ended before the edge at hand. */
  #firstOpen = 0;

  constructor(context: MapContext, partition: Partition) {
    this.#context = context;
    this.#partition = partition;
  }

  of(face: number): BoundaryPart[] {
    const boundary: BoundaryPart[] = [];
    const first = firstRingOf(this.#partition, face);
    const end = firstRingOf(this.#partition, face + 1);
    for (let ring = first; ring < end; ring++) this.#addRing(boundary, ring, ring - first);
    return boundary;
  }

  #addRing(boundary: BoundaryPart[], ring: number, index: number): void {
    const { edgeOffsets, ringEdges, lengths, sourceOffsets, sources } = this.#partition.columns;
    const end = edgeOffsets[ring + 1];
    this.#stretches.length = 0;
    this.#firstOpen = 0;
    const { sides } = this.#context.options;
    for (let first = edgeOffsets[ring], last = first; first < end; first = ++last) {
      const edge = ringEdges[first] >> 1;
      let length = lengths[first];
      if (sides || sourceOffsets[edge + 1] - sourceOffsets[edge] > 1) {
        for (const owner of ownersOf(this.#context, this.#partition, edge)) {
          const side = sides ? sideOf(this.#partition, ringEdges[first], owner) : 0;
          this.#add(boundary, owner, index, first, last, length, side);
        }
        continue;
      }
      const owner = Math.max(sources[sourceOffsets[edge]] >> 1, CONNECTOR);
      for (; last + 1 < end; length += lengths[++last]) {
        const at = sourceOffsets[ringEdges[last + 1] >> 1];
        if (
          sourceOffsets[(ringEdges[last + 1] >> 1) + 1] - at > 1 ||
          Math.max(sources[at] >> 1, CONNECTOR) !== owner
        )
          break;
      }
      this.#add(boundary, owner, index, first, last, length);
    }
    this.#finishRing(boundary, edgeOffsets[ring], end - 1);
  }

  /** Adds the edges from `first` to `last`. The ring's parts are those at the end of `boundary`. */
  #add(
    boundary: BoundaryPart[],
    owner: number,
    ring: number,
    first: number,
    last: number,
    length: number,
    side = 0,
  ): void {
    if (owner === FRAME) return;
    const stretches = this.#stretches;
    const count = stretches.length / 3;
    while (this.#firstOpen < count && stretches.items[3 * this.#firstOpen + 2] < first - 1) this.#firstOpen++;
    for (let i = this.#firstOpen; i < count; i++) {
      if (stretches.items[3 * i] !== owner || stretches.items[3 * i + 2] !== first - 1) continue;
      if (boundary[boundary.length - count + i].side !== SIDES[side]) continue;
      stretches.items[3 * i + 2] = last;
      boundary[boundary.length - count + i].length += length;
      return;
    }
    stretches.push(owner);
    stretches.pushPair(first, last);
    boundary.push(newPart(this.#context, owner, ring, length, side));
  }

  /** A part that runs on past the ring's start is joined to its other half. */
  #finishRing(boundary: BoundaryPart[], firstEdge: number, lastEdge: number): void {
    const { items } = this.#stretches;
    const count = this.#stretches.length / 3;
    const offset = boundary.length - count;
    for (let last = count - 1; last >= this.#firstOpen; last--) {
      if (items[3 * last + 1] === firstEdge || items[3 * last + 2] !== lastEdge) continue;
      for (let first = 0; items[3 * first + 1] === firstEdge; first++) {
        if (items[3 * first] !== items[3 * last]) continue;
        if (boundary[offset + first].side !== boundary[offset + last]?.side) continue;
        boundary[offset + first].length += boundary[offset + last].length;
        boundary.splice(offset + last, 1);
      }
    }
  }
}
