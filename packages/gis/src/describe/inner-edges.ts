import type { Position } from "geojson";
import { lengthOf } from "../metric.ts";
import { type Network, SEAM } from "../network.ts";
import { copyProperties } from "../read/geojson.ts";
import type { Region } from "../regions.ts";
import { pointKey, samePoint } from "../segment.ts";
import { cyclesOf } from "../shape/cycles.ts";
import { edgeOf } from "../shape/ring.ts";
import type { InnerEdge } from "../types.ts";
import { ownersOf } from "./boundary.ts";

interface Link {
  readonly from: Position;
  readonly to: Position;
  /** The keys of its ends, which are the same on both sides of 180°. */
  readonly ends: readonly string[];
  readonly owners: readonly number[];
  kind: "ring" | InnerEdge["kind"];
}

/** Each edge of the region once. Those that it has on both sides are marked as cut edges. */
function linksOf(region: Region, network: Network): Link[] {
  const keyOf = ([x, y]: Position): string => pointKey([network.hasSeam && x === -180 ? 180 : x, y]);
  const links = new Map<string, Link>();
  for (const cycle of region.pieces.flatMap(cyclesOf)) {
    for (let edge = 0; edge < cycle.length; edge++) {
      const [from, to] = edgeOf(cycle, edge);
      const segments = cycle.segmentsAt(edge);
      const owners = ownersOf(network, segments);
      if (samePoint(from, to) || owners[0] === SEAM) continue;
      const ends = [keyOf(from), keyOf(to)];
      const twin = links.get(`${segments[0]} ${pointKey(to)} ${pointKey(from)}`);
      if (twin) twin.kind = "cut";
      else
        links.set(`${segments[0]} ${pointKey(from)} ${pointKey(to)}`, {
          from,
          to,
          ends,
          owners,
          kind: "ring",
        });
    }
  }
  return [...links.values()];
}

/** Prunes from the loose ends inwards; whatever goes is a dangle. */
function markDangles(links: readonly Link[]): void {
  const linksAt = new Map<string, Set<Link>>();
  for (const link of links)
    for (const end of link.ends) linksAt.set(end, (linksAt.get(end) ?? new Set()).add(link));
  for (const pending = [...linksAt.values()]; pending.length > 0; ) {
    const atVertex = pending.pop() as Set<Link>;
    const [link] = atVertex;
    if (atVertex.size !== 1 || link.kind !== "cut") continue;
    link.kind = "dangle";
    for (const end of link.ends) {
      const atEnd = linksAt.get(end) as Set<Link>;
      atEnd.delete(link);
      pending.push(atEnd);
    }
  }
}

/** The region's dangles and cut edges, joined into lines of one kind and one source. */
export function innerEdgesOf(region: Region, network: Network): InnerEdge[] {
  const links = linksOf(region, network);
  markDangles(links);
  const lines: InnerEdge[] = [];
  const byLastPoint = new Map<string, InnerEdge>();
  for (const { from, to, owners, kind } of links) {
    for (const owner of owners) {
      const source = network.sources[owner];
      if (kind === "ring" || !source) continue;
      const key = `${kind} ${owner} ${pointKey(from)}`;
      const line = byLastPoint.get(key) ?? { kind, id: source.id, length: 0, coordinates: [[...from]] };
      if (!byLastPoint.delete(key)) lines.push(line);
      if (source.properties) line.properties ??= copyProperties(source.properties);
      line.coordinates.push([...to]);
      byLastPoint.set(`${kind} ${owner} ${pointKey(to)}`, line);
    }
  }
  for (const line of lines) line.length = lengthOf(network.metric, line.coordinates);
  return lines;
}
