// What all parts of one map agree on: its options, whose its lines are, and how it is measured.

import { type Box, boxMagnitude, DETOUR, ellipsoid, plane, ROUNDING } from "@manyfaces/partition/internal";
import type { GeoJsonProperties } from "geojson";
import type { Street } from "./blocks/streets.ts";
import type { AreaIndex } from "./read/area.ts";
import type { FeatureId } from "./types/input.ts";
import type { FaceOptions } from "./types/options.ts";

/** The source of a line is the key of its feature, or this for the outline of the study area. */
export const LIMIT = 2 ** 30 - 1;

export const isFeature = (source: number): boolean => source >= 0 && source < LIMIT;

/** All that a map needs to know besides its lines. It is settled once, so that every part of the map agrees. */
export interface MapContext {
  readonly options: FaceOptions;
  readonly planar: boolean;
  readonly limit: AreaIndex | undefined;
  idOf(key: number): FeatureId;
  /** Not a copy. */
  attributesOf(key: number): GeoJsonProperties;
  /** Only with the option `blocks`. */
  streetOf(key: number): Street;
}

export const RADIAN = Math.PI / 180;

export type Metric = typeof plane;

export const metricOf = ({ planar }: Pick<MapContext, "planar">): Metric => (planar ? plane : ellipsoid);

/** The same, but it measures as results are to be given. */
export const measurerOf = ({ planar, options: { groundUnits } }: MapContext): Metric =>
  groundUnits ? { ...plane, measure: groundUnits.measure } : metricOf({ planar });

/** In tolerances. A connector may come from a loose end DETOUR tolerances away, which looks as far again. */
export const GAP_REACH = 2 * DETOUR + 1;

/** A box that holds all linework which can bear on the faces within the given one. It does not wrap at 180°. */
export function reachOf(context: MapContext, box: Box, magnitude = boxMagnitude(box)): Box {
  const { tolerance } = context.options;
  const wide = tolerance ? metricOf(context).widen(box, GAP_REACH * tolerance) : box;
  return plane.widen(wide, 256 * ROUNDING * magnitude);
}

/** Whether lines in the box, or their connectors, may reach 180°. */
export function reachesSeam(context: MapContext, box: Box): boolean {
  const [west, , east] = reachOf(context, box);
  return !context.planar && (west <= -180 || east >= 180);
}
