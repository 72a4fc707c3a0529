import { IntList, RunIndex } from "@manyfaces/arrangement/internal";
import { sideOfPoint } from "@manyfaces/predicates";
import type { Position } from "geojson";
import { refuse } from "../options.ts";
import type { Area } from "../types.ts";
import { addAcrossSeam, wrapLongitude } from "./antimeridian.ts";
import { asFeature, blame, itemsOf, membersOf, polygonsOf } from "./geojson.ts";
import { SegmentList } from "./segment-list.ts";

function ringOfBox(box: readonly number[], name: string, planar: boolean | undefined): Position[] {
  const [west, south, east, north] = box.length === 6 ? [box[0], box[1], box[3], box[4]] : box;
  const isLonLat = !planar && Math.max(Math.abs(west), Math.abs(east)) <= 180 && south >= -90 && north <= 90;
  const isSound = (box.length === 4 || box.length === 6) && box.every(Number.isFinite);
  if (!isSound || south >= north || west === east || (west > east && !isLonLat)) {
    throw new RangeError(`${name} is [${box.join(", ")}]; expected [west, south, east, north] of some area`);
  }
  // A vertex halfway keeps a side that spans over 180° from going the short way.
  const span = west < east ? east - west : east - west + 360;
  const xs = isLonLat && span >= 180 ? [west, wrapLongitude(west + span / 2), east] : [west, east];
  return [...xs.map((x) => [x, south]), ...xs.toReversed().map((x) => [x, north]), [west, south]];
}

/** The polygons of an area, each as its closed rings. */
export function readArea(area: Area, name: string, planar: boolean | undefined): Position[][][] {
  if (Array.isArray(area)) return [[ringOfBox(area, name, planar)]];
  const polygons = [...itemsOf(area, name)].flatMap((item, index) => {
    try {
      return membersOf(asFeature(item).geometry).flatMap(polygonsOf);
    } catch (error) {
      throw blame(error, name, index, item);
    }
  });
  return polygons.length > 0 ? polygons : refuse(name, area?.type, "a box, or GeoJSON that holds a polygon");
}

/** Tells whether a point is in any of some polygons. */
export class AreaIndex {
  readonly #edges = new SegmentList();
  readonly #index: RunIndex;

  constructor(polygons: readonly Position[][][], planar: boolean) {
    polygons.forEach((rings, owner) => {
      if (planar) this.#edges.addLines(rings, owner);
      else addAcrossSeam(this.#edges, { lines: [], rings }, owner);
    });
    this.#index = new RunIndex(this.#edges.view());
  }

  /** Counts crossings to the north, since that way never meets 180°. */
  contains(x: number, y: number): boolean {
    const { curves, owners } = this.#edges;
    const above = new IntList();
    this.#index.search(x, y, x, Infinity, above);
    const inside = new Set<number>();
    for (const s of above.view()) {
      const isCrossed = x < curves[4 * s + 2] && sideOfPoint(curves, s, x, y) < 0;
      if (isCrossed && !inside.delete(owners[s])) inside.add(owners[s]);
    }
    return inside.size > 0;
  }
}
