import type { Position } from "geojson";
import type { Footprint } from "./atlas.ts";
import { Describer } from "./describe/describer.ts";
import { wrapLongitude } from "./read/antimeridian.ts";
import type { Regions } from "./regions.ts";
import type { FaceOptions, Location } from "./types.ts";

/** Where a point is, and what part of the map that answer depends on. */
export function locate(
  regions: Regions,
  point: Position,
  options: FaceOptions,
): { location: Location; footprint: Footprint } {
  const { atlas } = regions;
  const [x, y] = [atlas.network.planar ? point[0] : wrapLongitude(point[0]), point[1]];
  const footprint: Footprint = { boxes: [], isOpen: false };
  atlas.footprint = footprint;
  const piece = atlas.pieceAt(x, y);
  const found = piece === null ? regions.judgeOnSegment([x, y]) : regions.judge(piece);
  const describer = new Describer(regions, options);
  if (found.at === "face") return { location: { at: "face", face: describer.feature(found) }, footprint };
  if (found.at !== "line") return { location: { at: found.at }, footprint };
  const faces = found.regions.map((region) => describer.feature(region));
  return { location: { at: "line", faces, lines: found.lines }, footprint };
}
