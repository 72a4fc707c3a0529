// What a picture of infinite lines shows besides the faces or cells.

import { makeFeature } from "@manyfaces/formats/internal";
import type { Box } from "@manyfaces/partition/internal";
import type { Position } from "geojson";
import type { AnyFeature } from "../types.ts";

/** A picture's view reaches at most this many times its subject's longer side from the middle. */
const VIEW_REACH = 2.5;

/**
 * The lines, drawn far enough to leave any picture of a box.
 * @param longest - The most that they may reach from the middle.
 */
export function extendedLines(
  lines: Float64Array,
  [minX, minY, maxX, maxY]: Box,
  longest = Infinity,
): AnyFeature[] {
  const [centreX, centreY] = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  const reach = Math.min(longest, VIEW_REACH * Math.max(maxX - minX, maxY - minY));
  const features: AnyFeature[] = [];
  for (let at = 0; at < lines.length; at += 4) {
    const [x1, y1, x2, y2] = lines.subarray(at, at + 4);
    const length = Math.hypot(x2 - x1, y2 - y1);
    const [dx, dy] = [(x2 - x1) / length, (y2 - y1) / length];
    const aside = dx * (y1 - centreY) - dy * (x1 - centreX);
    if (!(Math.abs(aside) < reach)) continue;
    const coordinates = [-reach, reach].map((along) => [
      centreX - aside * dy + along * dx,
      centreY + aside * dx + along * dy,
    ]);
    features.push(makeFeature({ type: "LineString", coordinates }, null));
  }
  return features;
}

/** The dual plane: each point as a line, each line that is not vertical as a dot, and a frame round most dots. */
export function dualPicture(lines: Float64Array, points: readonly Position[]) {
  const dots: Position[] = [];
  for (let at = 0; at < lines.length; at += 4) {
    const [x1, y1, x2, y2] = lines.subarray(at, at + 4);
    const slope = (y2 - y1) / (x2 - x1);
    if (Number.isFinite(slope * x1)) dots.push([slope, slope * x1 - y1]);
  }
  const [[minX, maxX], [minY, maxY]] = [0, 1].map((axis) => {
    const sorted = Float64Array.from(dots, (dot) => dot[axis]).sort();
    const tenth = Math.floor(sorted.length / 10);
    const [low = 0, high = 0] = [sorted[tenth], sorted[sorted.length - 1 - tenth]];
    const room = (high - low) / 4 || 1;
    return [low - room, high + room];
  });
  const frame: Box = [minX, minY, maxX, maxY];
  const duals = Float64Array.from(points.flatMap(([x, y]) => [0, -y, 1, x - y]));
  const backdrop = {
    linework: extendedLines(duals, frame),
    points: dots.map((coordinates) => makeFeature({ type: "Point", coordinates }, null)),
  };
  return { frame, backdrop };
}
