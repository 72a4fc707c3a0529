import type { Paths } from "@manyfaces/partition";
import { addGeometry, type Lines, PathsBuilder } from "@manyfaces/partition/internal";
import { sideOfPlace } from "@manyfaces/predicates/internal";
import type { Position } from "geojson";
import { refuse } from "../options.ts";
import type { Area } from "../types/input.ts";
import { flatLinesOf, wrapLongitude } from "./antimeridian.ts";
import { asFeature, blame, itemsOf, membersOf, polygonsOf } from "./geojson.ts";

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

/** A feature for each polygon. */
export function areaPaths(polygons: readonly Position[][][]): Paths {
  const builder = new PathsBuilder();
  for (const coordinates of polygons) {
    addGeometry(builder, { type: "Polygon", coordinates });
    builder.endFeature();
  }
  return builder.finish();
}

/** Tells whether a point is in any of some polygons. */
export class AreaIndex {
  readonly #outlines: Lines;

  constructor(polygons: Paths, planar: boolean) {
    this.#outlines = flatLinesOf(polygons, polygons.features, planar);
  }

  /** Counts crossings to the north, since that way never meets 180°. */
  contains(x: number, y: number): boolean {
    const { index } = this.#outlines;
    const { xy, ends, sources } = index;
    const inside = new Set<number>();
    for (const s of index.search([x, y, x, Infinity])) {
      const isCrossed =
        x < xy[2 * ends[2 * s + 1]] && sideOfPlace(xy, ends[2 * s], ends[2 * s + 1], x, y) < 0;
      if (isCrossed && !inside.delete(sources[s])) inside.add(sources[s]);
    }
    return inside.size > 0;
  }
}
