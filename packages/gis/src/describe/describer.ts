import { distinct, type Gap, gapKey } from "../gaps/gap-finder.ts";
import type { Region, Regions } from "../regions.ts";
import { byPosition } from "../segment.ts";
import { cyclesOf } from "../shape/cycles.ts";
import { positionsOf, type Rings } from "../shape/ring.ts";
import type { FaceFeature, FaceOptions, FaceProperties } from "../types.ts";
import { innerEdgesOf } from "./inner-edges.ts";
import { Neighbors } from "./neighbors.ts";

const coordinatesOf = (polygon: Rings) => polygon.map(positionsOf);

export const byWidth = (a: Gap, b: Gap): number =>
  a.width - b.width || byPosition(a.path[0], b.path[0]) || (gapKey(a) < gapKey(b) ? -1 : 1);

/** Writes regions as GeoJSON features. It is good until the network is edited. */
export class Describer {
  readonly #regions: Regions;
  readonly #options: FaceOptions;
  readonly #neighbors: Neighbors;

  constructor(regions: Regions, options: FaceOptions) {
    this.#regions = regions;
    this.#options = options;
    this.#neighbors = new Neighbors(regions);
  }

  /** The feature takes over the region's measures. */
  feature(region: Region): FaceFeature {
    const { polygons, measures } = region;
    const options = this.#options;
    const properties: FaceProperties = measures;
    if (options.innerEdges) properties.innerEdges = innerEdgesOf(region, this.#regions.atlas.network);
    if (options.connectors) {
      properties.connectors = this.gapsOf(region).map(({ width, path }) => ({
        width,
        coordinates: path.map((point) => [...point]),
      }));
    }
    if (options.neighbors) properties.neighbors = this.#neighbors.of(region);
    const geometry: FaceFeature["geometry"] =
      polygons.length === 1
        ? { type: "Polygon", coordinates: coordinatesOf(polygons[0]) }
        : { type: "MultiPolygon", coordinates: polygons.map(coordinatesOf) };
    return { type: "Feature", id: region.id, properties, geometry };
  }

  /** The gaps whose connectors are among the region's edges, narrowest first. */
  gapsOf(region: Region): Gap[] {
    const { gapOf } = this.#regions.atlas.closer;
    if (gapOf.size === 0) return [];
    const gaps = new Set<Gap>();
    for (const cycle of region.pieces.flatMap(cyclesOf)) {
      for (let edge = 0; edge < cycle.length; edge++) {
        for (const s of cycle.segmentsAt(edge)) {
          const gap = gapOf.get(s);
          if (gap) gaps.add(gap);
        }
      }
    }
    return distinct([...gaps].sort(byWidth));
  }
}
