import type { Paths } from "@manyfaces/partition";
import { attributesOf, type Box, boxOf, boxOfPaths, type Lines } from "@manyfaces/partition/internal";
import { LIMIT, type MapContext, reachOf } from "./context.ts";
import { inMapUnits } from "./ground.ts";
import { checkOptions, withSnap } from "./options.ts";
import { fitsLonLat, flatLinesOf } from "./read/antimeridian.ts";
import { AreaIndex, areaPaths, readArea } from "./read/area.ts";
import { blame, idOf } from "./read/geojson.ts";
import { type Selected, selectLinework } from "./read/linework.ts";
import type { Linework } from "./types/input.ts";
import type { FaceOptions } from "./types/options.ts";
import type { Report } from "./types/report.ts";

/** One input, read and checked. */
export interface Network extends MapContext {
  /** Of the features that the options let through. */
  readonly paths: Paths;
  /** Those paths and the limit's, cut at 180°, in order of their sources. */
  readonly lines: Lines;
  readonly box: Box;
  /** A box that holds all linework which can bear on the faces within the given one. See `reachOf`. */
  reachOf(box: Box, magnitude: number): Box;
  /** Counts what was read, which takes a pass over it. */
  tally(): Pick<Report, "features" | "segments" | "skipped">;
}

/** @throws RangeError if `planar` is false, and the paths do not fit lon/lat. */
export function decidePlanar(
  paths: Paths,
  box: Box,
  planar: boolean | undefined,
  name: string,
  firstKey = 0,
): boolean {
  if (planar || fitsLonLat(box)) return planar ?? false;
  const { coordinates, offsets, features } = paths;
  // A point, or a line of no length, is no linework and decides nothing.
  const path = features.findIndex((_, path) => {
    const own = boxOf(coordinates, 2 * offsets[path], 2 * offsets[path + 1]);
    return !fitsLonLat(own) && (own[0] < own[2] || own[1] < own[3]);
  });
  if (path < 0 || planar === undefined) return path >= 0;
  const error = new RangeError("coordinates are out of lon/lat's range; for map units, set planar to true");
  throw blame(error, name, firstKey + features[path], { id: paths.ids?.[features[path]] });
}

/** The steps of some length between the x y pairs from `from` up to `to`. */
function countSteps(xy: Float64Array, from: number, to: number): number {
  let count = 0;
  for (let at = from + 2; at < to; at += 2) if (xy[at] !== xy[at - 2] || xy[at + 1] !== xy[at - 1]) count++;
  return count;
}

function tallyOf(lines: Lines, { paths, skipped }: Selected) {
  const { coordinates, spans, sources } = lines;
  let [segments, drawn, last] = [0, 0, -1];
  for (let line = 0; line < sources.length && sources[line] !== LIMIT; line++) {
    const count = countSteps(coordinates, 2 * spans[2 * line], 2 * spans[2 * line + 1]);
    segments += count;
    if (count === 0 || sources[line] === last) continue;
    drawn++;
    last = sources[line];
  }
  const features = paths.featureCount;
  const noLines = Object.values(skipped).reduce((left, count) => left - count, features - drawn);
  return { features, segments, skipped: { noLines, ...skipped } };
}

/** @throws RangeError naming the feature or option that makes no sense. */
export function readNetwork(linework: Linework, options: FaceOptions): Network {
  checkOptions(options);
  const selected = selectLinework(linework, options);
  const { paths, streets } = selected;
  const given = options.groundUnits ? true : (options.planar ?? paths.planar);
  let { box } = selected;
  let planar = decidePlanar(paths, box, given, "linework");
  const area =
    options.limit == null ? undefined : areaPaths(readArea(options.limit, "limit", planar || given));
  if (area) planar ||= decidePlanar(area, boxOfPaths(area), given, "limit");
  let lines = flatLinesOf(paths, paths.features, planar, box);
  if (area) {
    lines = lines.concat(flatLinesOf(area, new Int32Array(area.kinds.length).fill(LIMIT), planar));
  }
  if (lines.coordinates !== paths.coordinates) box = boxOf(lines.coordinates);
  return {
    options: inMapUnits(withSnap(options), box),
    planar,
    limit: area && new AreaIndex(area, planar),
    paths,
    lines,
    box,
    idOf: (key) => idOf(paths, key),
    attributesOf: (key) => attributesOf(paths, key),
    streetOf: (key) => streets[key],
    reachOf(box, magnitude) {
      return reachOf(this, box, magnitude);
    },
    tally: () => tallyOf(lines, selected),
  };
}
