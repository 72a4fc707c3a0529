import { IntList, withRoom } from "@manyfaces/arrangement/internal";
import { CONNECTOR, LIMIT, type Network, SEAM } from "../network.ts";
import { copyProperties } from "../read/geojson.ts";
import type { Ring, Rings } from "../shape/ring.ts";
import type { BoundaryPart, FeatureId } from "../types.ts";

export interface Measures {
  readonly area: number;
  readonly perimeter: number;
  readonly boundary: BoundaryPart[];
}

export function byId(a: FeatureId | undefined, b: FeatureId | undefined): number {
  if (typeof a === "number" && typeof b === "number") return a - b;
  return `${a}` < `${b}` ? -1 : `${a}` > `${b}` ? 1 : 0;
}

function newPart({ sources }: Network, owner: number, ring: number, length: number): BoundaryPart {
  const source = owner >= 0 ? sources[owner] : undefined;
  if (!source) return { kind: owner === LIMIT ? "limit" : "connector", ring, length };
  const part: BoundaryPart = { kind: "line", id: source.id, ring, length };
  if (source.properties) part.properties = copyProperties(source.properties);
  return part;
}

/** The owners of some overlapping segments, each once. Drawn linework hides connectors and the seam. */
export function ownersOf({ owners, sources }: Network, segments: readonly number[]): number[] {
  // Neighbouring polygons draw each border twice, so this is the usual case.
  if (segments.length === 2 && owners[segments[0]] >= 0 && owners[segments[1]] >= 0) {
    const a = owners[segments[0]];
    const b = owners[segments[1]];
    return a === b ? [a] : byId(sources[a]?.id, sources[b]?.id) > 0 ? [b, a] : [a, b];
  }
  const all = [...new Set(segments.map((s) => owners[s]))];
  const drawn = all.filter((owner) => owner >= LIMIT);
  if (drawn.length === 0) return [all.includes(CONNECTOR) ? CONNECTOR : SEAM];
  return drawn.sort((a, b) => byId(sources[a]?.id, sources[b]?.id));
}

/** Gathers the edges of rings into a part for each unbroken stretch of one owner. */
class BoundaryBuilder {
  /** Per part of the ring at hand: its owner, first edge and last edge so far. */
  readonly #stretches = new IntList();
  /** The parts before this one ended before the edge at hand. */
  #firstOpen = 0;
  #ring = 0;
  readonly #network: Network;

  constructor(network: Network) {
    this.#network = network;
  }

  startRing(ring: number): void {
    this.#stretches.length = 0;
    this.#firstOpen = 0;
    this.#ring = ring;
  }

  /** Adds the edges from `edge` to `last`. The ring's parts are those at the end of `boundary`. */
  add(boundary: BoundaryPart[], owner: number, edge: number, last: number, length: number): void {
    const stretches = this.#stretches;
    const count = stretches.length / 3;
    while (this.#firstOpen < count && stretches.items[3 * this.#firstOpen + 2] < edge - 1) this.#firstOpen++;
    for (let i = this.#firstOpen; i < count; i++) {
      if (stretches.items[3 * i] !== owner || stretches.items[3 * i + 2] !== edge - 1) continue;
      stretches.items[3 * i + 2] = last;
      boundary[boundary.length - count + i].length += length;
      return;
    }
    stretches.push(owner);
    stretches.push(edge);
    stretches.push(last);
    boundary.push(newPart(this.#network, owner, this.#ring, length));
  }

  /** A part that runs on past the ring's start is joined to its other half. */
  finishRing(boundary: BoundaryPart[], edgeCount: number): void {
    const { items } = this.#stretches;
    const count = this.#stretches.length / 3;
    const offset = boundary.length - count;
    for (let last = count - 1; last >= this.#firstOpen; last--) {
      if (items[3 * last + 1] === 0 || items[3 * last + 2] !== edgeCount - 1) continue;
      for (let first = 0; items[3 * first + 1] === 0; first++) {
        if (items[3 * first] !== items[3 * last]) continue;
        boundary[offset + first].length += boundary[offset + last].length;
        boundary.splice(offset + last, 1);
      }
    }
  }
}

/** Measures polygons. The cut along 180° is no part of their perimeter or their boundary. */
export class Surveyor {
  readonly #network: Network;
  readonly #builder: BoundaryBuilder | undefined;
  #lengths = new Float64Array(256);

  constructor(network: Network, listsBoundary: boolean) {
    this.#network = network;
    this.#builder = listsBoundary ? new BoundaryBuilder(network) : undefined;
  }

  measure(polygons: readonly Rings[]): Measures {
    const boundary: BoundaryPart[] = [];
    let area = 0;
    let perimeter = 0;
    for (let p = 0, index = 0; p < polygons.length; p++) {
      for (let r = 0; r < polygons[p].length; r++) {
        const ring = polygons[p][r];
        this.#lengths = withRoom(this.#lengths, ring.covers.length);
        area += this.#network.metric.measure(ring.coordinates, this.#lengths);
        perimeter += this.#follow(ring, index++, boundary);
      }
    }
    return { area: Math.max(area, 0), perimeter, boundary };
  }

  /** Appends the ring's parts, and returns its length. */
  #follow({ covers, shared }: Ring, index: number, boundary: BoundaryPart[]): number {
    const network = this.#network;
    const builder = this.#builder;
    const lengths = this.#lengths;
    const { owners } = network;
    builder?.startRing(index);
    let total = 0;
    for (let edge = 0, last = 0; edge < covers.length; edge = ++last) {
      const all = covers[edge] < 0 ? ownersOf(network, shared[~covers[edge]]) : undefined;
      const owner = all ? all[0] : owners[covers[edge]];
      let length = lengths[edge];
      while (
        !all &&
        last + 1 < covers.length &&
        covers[last + 1] >= 0 &&
        owners[covers[last + 1]] === owner
      ) {
        length += lengths[++last];
      }
      if (owner === SEAM) continue;
      total += length;
      for (let i = 0; i < (all ? all.length : 1); i++)
        builder?.add(boundary, all ? all[i] : owner, edge, last, length);
    }
    builder?.finishRing(boundary, covers.length);
    return total;
  }
}
