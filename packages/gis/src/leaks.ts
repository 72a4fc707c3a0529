import { Heap } from "@manyfaces/arrangement/internal";
import { type Box, findGaps, type Lines, norm } from "@manyfaces/partition/internal";
import { featureCollection, lineString } from "@turf/helpers";
import type { Feature, FeatureCollection, LineString } from "geojson";
import { isFeature, type MapContext, metricOf, reachesSeam } from "./context.ts";
import type { FaceMap } from "./face-map.ts";
import { byWidth, distinct, type Gap, type GapSearch, isClosedBy } from "./gaps.ts";
import { footprintOf } from "./lazy/footprint.ts";
import { LazyMap } from "./lazy/lazy-map.ts";
import { LineStore } from "./lazy/line-store.ts";
import { onMap } from "./locate.ts";
import { readNetwork } from "./network.ts";
import { checkSize, withSnap } from "./options.ts";
import { readQueryPoint } from "./read/points.ts";
import { frameLines, gapsAcrossSeam } from "./seam.ts";
import type { GapProperties, LeakOptions, LeakProperties } from "./types/gaps.ts";
import type { Linework, PointInput } from "./types/input.ts";
import type { LineworkOptions } from "./types/options.ts";

/** In mean segment lengths. */
const DEFAULT_WIDTHS = [1, 2, 4, 8, 16, 32];
/** A search that looked at more segments than this is not widened: the next would look at four times as many. */
const MOST_WORK_TO_WIDEN = 1_000_000;

/** A face of the linework with all gaps closed. */
interface Cell {
  readonly face: number;
  /** The narrowest gap on the widest way from the point to this cell. Closing gaps up to that width cuts it off. */
  readonly bottleneck: number;
}

/** An edge that is made of connectors only, whose gaps are all open. */
interface Opening {
  readonly gap: Gap;
  readonly inner: Cell;
  readonly outer: number;
}

function openingsOf(map: FaceMap, inner: Cell, isOpen: (gap: Gap) => boolean): Opening[] {
  const { columns, face } = map.built.partition;
  return map.flatHalfEdgesOf(inner.face).flatMap((h) => {
    const gaps = map.gapsOnEdge(h >> 1);
    if (
      gaps.length < columns.sourceOffsets[(h >> 1) + 1] - columns.sourceOffsets[h >> 1] ||
      !gaps.every(isOpen)
    )
      return [];
    return [{ gap: gaps.sort(byWidth)[0], inner, outer: map.faceOfPiece(face[h ^ 1]) }];
  });
}

/** Floods from a face through open gaps, widest way first, until it runs out or gets outside. */
function flood(map: FaceMap, start: number, isOpen: (gap: Gap) => boolean) {
  const reached = new Map<number, number>();
  const openings: Opening[] = [];
  const queue = new Heap<Cell>((a, b) => (a.bottleneck > b.bottleneck ? -1 : 1));
  queue.push({ face: start, bottleneck: Infinity });
  while (queue.size > 0) {
    const cell = queue.pop();
    if (reached.has(cell.face)) continue;
    if (map.statusOf(cell.face) === "outside") return { reached, openings, wayOut: cell };
    reached.set(cell.face, cell.bottleneck);
    for (const opening of openingsOf(map, cell, isOpen)) {
      openings.push(opening);
      queue.push({ face: opening.outer, bottleneck: Math.min(cell.bottleneck, opening.gap.width) });
    }
  }
  return { reached, openings, wayOut: undefined };
}

function gapFeature<P>(context: MapContext, gap: Gap, more: P): Feature<LineString, GapProperties & P> {
  const properties = {
    width: gap.width,
    ...(isFeature(gap.from) ? { from: context.idOf(gap.from) } : {}),
    ...(isFeature(gap.to) ? { to: context.idOf(gap.to) } : {}),
    ...more,
  };
  return lineString(
    gap.path.map((point) => [...point]),
    properties,
  );
}

/** Each gap that helps to enclose the point, with the least tolerance at which it does and the area enclosed then. */
function leaksIn(map: FaceMap, x: number, y: number, tolerance: number | undefined) {
  const { faces, sources } = map.placeOf(x, y);
  if (sources) return { map, leaks: [], footprint: footprintOf(map, [], [x, y]) };
  const { reached, openings, wayOut } = flood(map, faces[0], (gap) => !isClosedBy(tolerance, gap));
  const least = wayOut?.bottleneck ?? 0;
  const needs = new Map<Gap, number>();
  for (const { gap, inner, outer } of openings) {
    const needed = Math.max(reached.get(outer) ?? least, least, gap.width);
    if (needed < inner.bottleneck) needs.set(gap, Math.min(needed, needs.get(gap) ?? Infinity));
  }
  const leaks = distinct([...needs.keys()].sort(byWidth)).map((gap) => {
    const needed = needs.get(gap) as number;
    let area = 0;
    for (const [face, bottleneck] of reached)
      if (bottleneck > needed) area += map.partition.columns.areas[face];
    return gapFeature(map.context, gap, { tolerance: needed, area });
  });
  const seen = [...reached.keys(), ...(wayOut ? [wayOut.face] : [])];
  return { map, leaks, footprint: footprintOf(map, seen, [x, y]) };
}

function meanLength(lines: Lines, context: MapContext): number {
  const xy = lines.coordinates;
  const { ends, sources } = lines.segments();
  const metric = metricOf(context);
  const unitY = metric.unitY(0);
  let [sum, drawn] = [0, 0];
  for (; drawn < sources.length && isFeature(sources[drawn]); drawn++) {
    const [a, b] = [2 * ends[2 * drawn], 2 * ends[2 * drawn + 1]];
    sum += norm((xy[b] - xy[a]) * metric.unitX(xy[a + 1]), (xy[b + 1] - xy[a + 1]) * unitY);
  }
  return sum / (drawn || 1);
}

export function leaksAt(
  store: LineStore,
  context: MapContext,
  point: PointInput,
  maxWidth: number | undefined,
): FeatureCollection<LineString, LeakProperties> {
  const [x, y] = onMap(context, readQueryPoint(point));
  if (maxWidth !== undefined) checkSize(maxWidth, "maxWidth");
  const { snap } = context.options;
  const mean = maxWidth === undefined ? meanLength(store.all(), context) : 0;
  for (const width of maxWidth === undefined ? DEFAULT_WIDTHS.map((times) => times * mean) : [maxWidth]) {
    const options = withSnap({ tolerance: width, snap });
    // Merging the sliver between two connectors along one line could drop the narrower gap's edge.
    const closed = new LazyMap(store, { ...context, options }, { closesEveryGap: true, keepsSlivers: true });
    const { map, leaks } = closed.resolve(x, y, (map) => leaksIn(map, x, y, context.options.tolerance));
    if (leaks.length > 0) return featureCollection(leaks);
    if (map.built.gapWork > MOST_WORK_TO_WIDEN) break;
  }
  return featureCollection([]);
}

export function looseEndsOf(
  lines: Lines,
  box: Box,
  context: MapContext,
  maxWidth: number,
): FeatureCollection<LineString, GapProperties> {
  checkSize(maxWidth, "maxWidth");
  const { tolerance } = context.options;
  const search: GapSearch = {
    lonLat: !context.planar,
    misses: tolerance === 0 ? "open" : "closed",
    maxWidth,
    rule: "narrowest",
  };
  const gaps = reachesSeam({ ...context, options: { tolerance: maxWidth } }, box)
    ? [...findGaps(lines.concat(frameLines()), search), ...gapsAcrossSeam(lines, search, 2 * maxWidth)]
    : findGaps(lines, search);
  // An end beside 180° may have a gap on each side, and its narrowest is set last.
  const narrowest = new Map(gaps.sort((a, b) => byWidth(b, a)).map((gap) => [String(gap.path[0]), gap]));
  const open = [...narrowest.values()].filter((gap) => isFeature(gap.from) && !isClosedBy(tolerance, gap));
  return featureCollection(open.sort(byWidth).map((gap) => gapFeature(context, gap, {})));
}

/**
 * The gaps whose closing would enclose the point, or enclose it more tightly, narrowest first.
 * Each is a line from a loose end that closes the gap if it is added to the linework.
 * Gaps that `tolerance` closes already are not listed, and a point on a line has none.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function findLeaks(
  point: PointInput,
  linework: Linework,
  options: LineworkOptions & LeakOptions = {},
): FeatureCollection<LineString, LeakProperties> {
  const network = readNetwork(linework, options);
  return leaksAt(new LineStore(network.lines, network.box), network, point, options.maxWidth);
}

/**
 * Every loose end that stops within `maxWidth` (metres or map units) of other linework, narrowest gap first.
 * Ends that `tolerance` closes are not listed, nor are overshoots of the line that they have just crossed.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function findLooseEnds(
  linework: Linework,
  maxWidth: number,
  options: LineworkOptions = {},
): FeatureCollection<LineString, GapProperties> {
  const network = readNetwork(linework, options);
  return looseEndsOf(network.lines, network.box, network, maxWidth);
}
