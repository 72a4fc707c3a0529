import type { FaceMap } from "./face-map.ts";
import { gapScaleOf } from "./ground.ts";

/** In metres. A wider gap on a lon/lat map may well be real. */
const WIDEST = 2;

/**
 * If many loose ends stop within a hair of other linework: about how many, and a round tolerance that closes them.
 * The map must have been built with `samplesGaps`.
 */
export function suggestTolerance({
  built,
  context,
}: FaceMap): { count: number; tolerance: number } | undefined {
  const { widths, sampled, weight } = built.hairlines;
  const narrow = context.planar ? widths : widths.filter((width) => width <= WIDEST);
  if (narrow.length < 4 || narrow.length < sampled / 5) return undefined;
  // Each end reports only its narrowest gap, and a sample may not have the widest.
  const widest = Math.max(...narrow) * gapScaleOf(context.options) * 2;
  const power = Math.floor(Math.log10(widest));
  const tolerance = [1, 2, 5, 10]
    .map((digit) => Number(`${digit}e${power}`))
    .find((round) => round >= widest);
  return tolerance ? { count: narrow.length * weight, tolerance } : undefined;
}
