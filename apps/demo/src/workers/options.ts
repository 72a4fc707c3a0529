import type { FaceOptions } from "@manyfaces/gis";
import { polygonOf } from "../shared/geometry.ts";
import type { Scene } from "../shared/model.ts";
import { classOf } from "../shared/roads.ts";

/** The page's controls as options of `@manyfaces/gis`. */
export function optionsFor({ source, rules }: Scene): FaceOptions {
  const hidden = new Set<string | undefined>(rules.hiddenClasses);
  return {
    planar: source.planar,
    groundOnly: rules.groundOnly,
    blocks: rules.blocks,
    // Left out, not 0, so that junctions which miss by a rounding error still close.
    tolerance: rules.tolerance || undefined,
    limit: rules.limit ? polygonOf(rules.limit) : undefined,
    filter: hidden.size > 0 ? (feature) => !hidden.has(classOf(feature)) : undefined,
  };
}
