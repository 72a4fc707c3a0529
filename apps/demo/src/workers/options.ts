import { lonLat, transformBetween } from "@manyfaces/formats";
import { type FaceOptions, groundUnits } from "@manyfaces/gis";
import { getDistance } from "ol/sphere.js";
import { polygonOf } from "../shared/geometry.ts";
import type { Scene, Source } from "../shared/model.ts";
import { classOf } from "../shared/roads.ts";
import { keepingLast } from "../shared/stored.ts";

/**
 * Where a projection's units are within 1% of ground metres they are used as they are, as by the command. Others,
 * such as feet and Web Mercator's, are measured on the ground.
 */
const groundUnitsFor = keepingLast(async ({ crs, box }: Source) => {
  if (crs.kind !== "projected" || !box) return undefined;
  const toLonLat = await transformBetween(crs, lonLat);
  const x = (box[0] + box[2]) / 2;
  const isOff = [box[1], (box[1] + box[3]) / 2, box[3]].some((y) => {
    const [from, to] = [toLonLat([x, y]), toLonLat([x + 1, y])];
    return from && to && Math.abs(getDistance(from, to) - 1) > 0.01;
  });
  return isOff ? groundUnits(toLonLat) : undefined;
});

/** The page's controls as options of `@manyfaces/gis`. */
export async function optionsFor({ source, rules }: Scene): Promise<FaceOptions> {
  const hidden = new Set<string | undefined>(rules.hiddenClasses);
  return {
    planar: source.planar,
    groundUnits: await groundUnitsFor(source),
    groundOnly: rules.groundOnly,
    blocks: rules.blocks,
    // Left out, not 0, so that junctions which miss by a rounding error still close.
    tolerance: rules.tolerance || undefined,
    limit: rules.limit ? polygonOf(rules.limit) : undefined,
    filter: hidden.size > 0 ? (feature) => !hidden.has(classOf(feature)) : undefined,
  };
}
