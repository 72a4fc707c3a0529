// Lon/lat linework is cut at 180°, so that it lies in one flat map with no vertex shifted.

import type { Paths } from "@manyfaces/partition";
import { type Box, boxOf, LINE, Lines, LinesBuilder, pathPositions } from "@manyfaces/partition/internal";
import type { Position } from "geojson";

/** Published data overshoots 180° and 90° by a few roundings. */
const SLACK = 1e-12;

export const fitsLonLat = (box: Box): boolean =>
  box[0] >= -180 - SLACK && box[2] <= 180 + SLACK && box[1] >= -90 - SLACK && box[3] <= 90 + SLACK;

/** False if linework within the box can neither touch nor cross 180°. */
export const mayMeetSeam = (box: Box): boolean =>
  box[0] <= -180 + SLACK || box[2] >= 180 - SLACK || box[2] - box[0] > 180;

export const wrapLongitude = (x: number): number => (Math.abs(x) <= 180 ? x : x - 360 * Math.round(x / 360));

const snapped = (x: number): number => (Math.abs(x) >= 180 - SLACK ? 180 * Math.sign(x) : x);

/** A stretch of the meridian of 180°, and the side of the map on which it was drawn. */
interface Stretch {
  readonly side: number;
  readonly south: number;
  readonly north: number;
}

/**
 * A step between -180° and 180° goes round the world, as the side of a world map's frame does, unless the line
 * shows that it is merely passing that meridian. A ring shows it by not closing otherwise.
 */
function stepsInPlace(line: readonly Position[]): boolean {
  const xs = line.map(([x]) => snapped(x));
  const isInland = (x: number): boolean => Math.abs(x) < 180;
  const steps = xs.slice(1).map((x, i) => x - xs[i]);
  if (String(line[0]) !== String(line.at(-1))) {
    return steps.some((step, i) => Math.abs(step) === 360 && isInland(xs[i - 1]) && isInland(xs[i + 2]));
  }
  const turns = steps.reduce((sum, step) => sum + (Math.abs(step) > 180 ? Math.sign(step) : 0), 0);
  return turns === 0 && xs.some(isInland);
}

/** Adds the line's segments the short way round, and returns those that run along 180° instead of adding them. */
function addWrapped(builder: LinesBuilder, line: readonly Position[], owner: number): Stretch[] {
  const stretches: Stretch[] = [];
  const staysInPlace = line.length > 2 && stepsInPlace(line);
  for (let i = 1; i < line.length; i++) {
    // Computed from the eastern end, so that a line is cut at the same place whichever way it runs.
    const isWestward = line[i - 1][0] > line[i][0];
    const [from, to] = isWestward ? [line[i - 1], line[i]] : [line[i], line[i - 1]];
    const add = (a: Position, b: Position) => builder.add(isWestward ? [...a, ...b] : [...b, ...a], owner);
    const [x1, y1, x2, y2] = [snapped(from[0]), from[1], snapped(to[0]), to[1]];
    const spansWorld = x1 === 180 && x2 === -180;
    if (spansWorld ? staysInPlace : x1 === x2 && Math.abs(x1) === 180) {
      stretches.push({ side: x1, south: Math.min(y1, y2), north: Math.max(y1, y2) });
    } else if (x1 - x2 <= 180 || spansWorld) {
      add([x1, y1], [x2, y2]);
    } else {
      const y = x2 === -180 ? y2 : y1 + (y2 - y1) * ((180 - x1) / (180 - x1 + (x2 + 180)));
      add([x1, y1], [180, y]);
      add([-180, y], [x2, y2]);
    }
  }
  return stretches;
}

/** What is left when stretches on opposite sides cancel: they are where a polygon was cut, not its outline. */
function withoutCuts(stretches: readonly Stretch[]): Stretch[] {
  const steps = stretches.flatMap(({ side, south, north }) => [
    { y: south, change: side },
    { y: north, change: -side },
  ]);
  steps.sort((a, b) => a.y - b.y);
  let side = 0;
  return steps.flatMap(({ y, change }, i) => {
    side += change;
    return side === 0 ? [] : [{ side, south: y, north: steps[i + 1].y }];
  });
}

/** Adds a lon/lat feature. What runs along 180° is added on both sides of the map. */
function addAcrossSeam(builder: LinesBuilder, lines: Position[][], rings: Position[][], owner: number): void {
  const ofRings = rings.map((ring) => addWrapped(builder, ring, owner));
  const framesWorld = (stretches: Stretch[]): boolean =>
    stretches.some(({ side }) => side !== stretches[0].side);
  const drawn = [
    ...lines.flatMap((line) => addWrapped(builder, line, owner)),
    ...ofRings.filter(framesWorld).flat(),
    ...withoutCuts(ofRings.filter((stretches) => !framesWorld(stretches)).flat()),
  ];
  for (const x of [-180, 180]) for (const { south, north } of drawn) builder.add([x, south, x, north], owner);
}

/** False for a map that lies on both sides of 180° with no line that touches or crosses it, as Alaska's islands do. */
function meetsSeam({ coordinates, offsets }: Paths): boolean {
  for (let path = 1; path < offsets.length; path++) {
    for (let at = 2 * offsets[path - 1], last = coordinates[at]; at < 2 * offsets[path]; at += 2) {
      if (Math.abs(coordinates[at]) >= 180 - SLACK || Math.abs(coordinates[at] - last) > 180) return true;
      last = coordinates[at];
    }
  }
  return false;
}

/**
 * The paths as lines of one flat map: in lon/lat, cut at 180°.
 * @param sources - Per path. Neighbouring paths of one source are cut together, as the parts of a polygon must be.
 */
export function flatLinesOf(
  paths: Paths,
  sources: Int32Array,
  planar: boolean,
  box = boxOf(paths.coordinates),
): Lines {
  if (planar || !mayMeetSeam(box) || !meetsSeam(paths)) return Lines.of(paths, sources);
  const { coordinates, offsets, kinds } = paths;
  const builder = new LinesBuilder(coordinates);
  for (let first = 0, end = 0; first < sources.length; first = end) {
    while (sources[end] === sources[first]) end++;
    const isCut = mayMeetSeam(boxOf(coordinates, 2 * offsets[first], 2 * offsets[end]));
    const [lines, rings]: Position[][][] = [[], []];
    for (let path = first; path < end; path++) {
      if (isCut) (kinds[path] === LINE ? lines : rings).push(pathPositions(paths, path));
      else builder.addSpan(offsets[path], offsets[path + 1], sources[path]);
    }
    if (isCut) addAcrossSeam(builder, lines, rings, sources[first]);
  }
  return builder.finish();
}

/** The parts of a box that lie on the lon/lat map, once it is wrapped at 180°. */
export function wrapBox([west, south, east, north]: Box): Box[] {
  if (east - west >= 360) return [[-180, south, 180, north]];
  const boxes: Box[] = [[Math.max(west, -180), south, Math.min(east, 180), north]];
  if (west <= -180) boxes.push([west + 360, south, 180, north]);
  if (east >= 180) boxes.push([-180, south, east - 360, north]);
  return boxes;
}
