import { lineworkBounds } from "@manyfaces/gis";
import type { Feature } from "geojson";
import type { DataSet, Source } from "../shared/model.ts";

/** This also refuses what the map could not use, while the map on show is still untouched. */
export function frameLines(features: Feature[], source: Omit<Source, "planar" | "meridian">): DataSet {
  const planar = source.crs.kind !== "geographic";
  const home = lineworkBounds(features, { planar });
  if (!home) throw new Error(`${source.title} has no lines of any length.`);
  const meridian = home[0] > home[2] ? Math.round((home[0] + home[2]) / 2 + 180) : 0;
  return { source: { ...source, planar, meridian, box: home }, home };
}
