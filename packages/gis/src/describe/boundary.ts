import { withRoom } from "@manyfaces/arrangement/internal";
import { CONNECTOR, LIMIT, type Network, SEAM } from "../network.ts";
import { copyProperties } from "../read/geojson.ts";
import type { Ring, Rings } from "../shape/ring.ts";
import type { BoundaryPart, FeatureId } from "../types.ts";

export interface Measures {
  area: number;
  perimeter: number;
  readonly boundary: BoundaryPart[];
}

export function byId(a: FeatureId | undefined, b: FeatureId | undefined): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return `${a}` < `${b}` ? -1 : `${a}` > `${b}` ? 1 : 0;
}

function newPart({ sources }: Network, owner: number, ring: number): BoundaryPart {
  const source = owner >= 0 ? sources[owner] : undefined;
  if (!source) return { kind: owner === LIMIT ? "limit" : "connector", ring, length: 0 };
  const part: BoundaryPart = { kind: "line", id: source.id, ring, length: 0 };
  if (source.properties) part.properties = copyProperties(source.properties);
  return part;
}

/** The owners of some overlapping segments, each once. Drawn linework hides connectors and the seam. */
export function ownersOf({ owners, sources }: Network, segments: readonly number[]): number[] {
  const all = [...new Set(segments.map((s) => owners[s]))];
  const drawn = all.filter((owner) => owner >= LIMIT);
  if (drawn.length === 0) return [all.includes(CONNECTOR) ? CONNECTOR : SEAM];
  return drawn.sort((a, b) => byId(sources[a]?.id, sources[b]?.id));
}

/** A part of the boundary, with the first and last edge that it has so far. */
interface Stretch {
  readonly owner: number;
  readonly part: BoundaryPart;
  readonly first: number;
  last: number;
}

/** Gathers the edges of one ring into a part for each unbroken stretch of one owner. */
class RingParts {
  readonly #stretches: Stretch[] = [];
  /** Those that reach the edge at hand or the one before. */
  #open: Stretch[] = [];
  readonly #network: Network;
  readonly #ring: number;

  constructor(network: Network, ring: number) {
    this.#network = network;
    this.#ring = ring;
  }

  add(owner: number, edge: number, length: number): void {
    const open = this.#open;
    let at = open.length - 1;
    while (at >= 0 && (open[at].owner !== owner || open[at].last !== edge - 1)) at--;
    let stretch = at < 0 ? undefined : open[at];
    if (!stretch) {
      stretch = { owner, part: newPart(this.#network, owner, this.#ring), first: edge, last: edge };
      this.#stretches.push(stretch);
      if (open.length >= 8) this.#open = open.filter(({ last }) => last >= edge - 1);
      this.#open.push(stretch);
    }
    stretch.last = edge;
    stretch.part.length += length;
  }

  /** Appends the parts. One that runs on past the ring's start is joined to its other half. */
  finish(edgeCount: number, boundary: BoundaryPart[]): void {
    const stretches = this.#stretches;
    for (let i = 0; i < stretches.length; i++) {
      const { owner, part, first, last } = stretches[i];
      const rest =
        first > 0 && last === edgeCount - 1 && stretches.find((s) => s.first === 0 && s.owner === owner);
      if (rest) rest.part.length += part.length;
      else boundary.push(part);
    }
  }
}

let lengths = new Float64Array(256);

/** @param index - The ring's number; undefined if the boundary is not wanted. */
function addRing(
  { points, covers }: Ring,
  index: number | undefined,
  network: Network,
  measures: Measures,
): void {
  lengths = withRoom(lengths, covers.length);
  measures.area += network.metric.measure(points, lengths);
  const parts = index === undefined ? undefined : new RingParts(network, index);
  let perimeter = 0;
  for (let edge = 0; edge < covers.length; edge++) {
    const cover = covers[edge];
    if (typeof cover !== "number") {
      const owners = ownersOf(network, cover);
      if (owners[0] === SEAM) continue;
      for (const owner of owners) parts?.add(owner, edge, lengths[edge]);
    } else if (network.owners[cover] === SEAM) continue;
    else parts?.add(network.owners[cover], edge, lengths[edge]);
    perimeter += lengths[edge];
  }
  measures.perimeter += perimeter;
  parts?.finish(covers.length, measures.boundary);
}

/** The cut along 180° is no part of the perimeter or the boundary. */
export function measure(polygons: readonly Rings[], network: Network, listsBoundary: boolean): Measures {
  const measures: Measures = { area: 0, perimeter: 0, boundary: [] };
  for (let p = 0, index = 0; p < polygons.length; p++) {
    for (let r = 0; r < polygons[p].length; r++)
      addRing(polygons[p][r], listsBoundary ? index++ : undefined, network, measures);
  }
  measures.area = Math.max(measures.area, 0);
  return measures;
}
