import { Heap } from "@manyfaces/arrangement/internal";
import type { TracedFace } from "@manyfaces/segment-faces/internal";
import { featureCollection, lineString } from "@turf/helpers";
import type { Feature, FeatureCollection, LineString, Position } from "geojson";
import type { Atlas } from "./atlas.ts";
import { byWidth } from "./describe/describer.ts";
import { distinct, type Gap, GapFinder, isClosedBy } from "./gaps/gap-finder.ts";
import { endAt, mayBeLoose } from "./gaps/suspects.ts";
import { norm } from "./metric.ts";
import { Network } from "./network.ts";
import { checkSize } from "./options.ts";
import { wrapLongitude } from "./read/antimeridian.ts";
import { readQueryPoint } from "./read/points.ts";
import { Regions } from "./regions.ts";
import { pointKey } from "./segment.ts";
import { cyclesOf } from "./shape/cycles.ts";
import type {
  GapProperties,
  LeakOptions,
  LeakProperties,
  Linework,
  LineworkOptions,
  PointInput,
} from "./types.ts";

/** In mean segment lengths. */
const DEFAULT_WIDTHS = [1, 2, 4, 8, 16, 32];
/** A search that looked at more segments than this is not widened: the next would look at four times as many. */
const MOST_WORK_TO_WIDEN = 50_000;

/** A face of the linework with all gaps closed. */
interface Cell {
  /** None for the outside. */
  readonly piece: TracedFace | undefined;
  /** The narrowest gap on the widest way from the point to this cell. Closing gaps up to that width cuts it off. */
  readonly bottleneck: number;
}

interface Door {
  readonly gap: Gap;
  readonly inner: Cell;
  readonly outer: TracedFace | undefined;
}

/** The ways out of a piece through connectors whose gaps are open. */
function doorsOf(atlas: Atlas, piece: TracedFace, inner: Cell, isOpen: (gap: Gap) => boolean): Door[] {
  return cyclesOf(piece).flatMap((cycle) =>
    Array.from({ length: cycle.length }).flatMap((_, edge) => {
      const gaps = cycle.segmentsAt(edge).map((s) => atlas.closer.gapOf.get(s));
      if (!gaps.every((gap): gap is Gap => gap !== undefined && isOpen(gap))) return [];
      return [{ gap: gaps.sort(byWidth)[0], inner, outer: atlas.pieceBeyond(cycle, edge) }];
    }),
  );
}

/** Floods from the piece through open gaps, widest way first, until it runs out or gets outside. */
function flood(regions: Regions, start: TracedFace, isOpen: (gap: Gap) => boolean) {
  const areas: { bottleneck: number; area: number }[] = [];
  const reached = new Map<string, number>();
  const doors: Door[] = [];
  const queue = new Heap<Cell>((a, b) => (a.bottleneck > b.bottleneck ? -1 : 1));
  queue.push({ piece: start, bottleneck: Infinity });
  while (queue.size > 0) {
    const cell = queue.pop();
    if (cell.piece && reached.has(cell.piece.key)) continue;
    const verdict = regions.judge(cell.piece);
    if (verdict.at === "outside") return { areas, reached, doors, wayOut: cell.bottleneck };
    areas.push({ bottleneck: cell.bottleneck, area: verdict.at === "face" ? verdict.measures.area : 0 });
    for (const piece of verdict.pieces) {
      reached.set(piece.key, cell.bottleneck);
      for (const door of doorsOf(regions.atlas, piece, cell, isOpen)) {
        doors.push(door);
        queue.push({ piece: door.outer, bottleneck: Math.min(cell.bottleneck, door.gap.width) });
      }
    }
  }
  return { areas, reached, doors, wayOut: 0 };
}

function gapFeature<P>(network: Network, gap: Gap, more: P): Feature<LineString, GapProperties & P> {
  const [from, to] = [gap.from, gap.to].map((owner) => network.sources[owner]?.id);
  const properties = {
    width: gap.width,
    ...(from === undefined ? {} : { from }),
    ...(to === undefined ? {} : { to }),
    ...more,
  };
  return lineString(
    gap.path.map((point) => [...point]),
    properties,
  );
}

/** @param regions - With every gap closed that is to be considered. */
function leaksIn(regions: Regions, [x, y]: Position, tolerance: number | undefined) {
  const start = regions.atlas.pieceAt(x, y);
  if (!start) return [];
  const isOpen = (gap: Gap): boolean => !isClosedBy(tolerance, gap);
  const { areas, reached, doors, wayOut } = flood(regions, start, isOpen);
  const needs = new Map<Gap, number>();
  for (const { gap, inner, outer } of doors) {
    const needed = Math.max((outer && reached.get(outer.key)) ?? wayOut, wayOut, gap.width);
    if (needed < inner.bottleneck) needs.set(gap, Math.min(needed, needs.get(gap) ?? Infinity));
  }
  return distinct([...needs.keys()].sort(byWidth)).map((gap) => {
    const needed = needs.get(gap) as number;
    const area = areas.reduce((sum, cell) => (cell.bottleneck > needed ? sum + cell.area : sum), 0);
    return gapFeature(regions.atlas.network, gap, { tolerance: needed, area });
  });
}

function meanLength({ curves, count, metric, owners, linework }: Network): number {
  let [sum, drawn] = [0, 0];
  for (let s = 0; s < count; s++) {
    if (owners[s] < 0 || linework.isRemoved(s)) continue;
    const y = curves[4 * s + 1];
    sum += norm(
      (curves[4 * s + 2] - curves[4 * s]) * metric.unitX(y),
      (curves[4 * s + 3] - y) * metric.unitY(0),
    );
    drawn++;
  }
  return sum / (drawn || 1);
}

export function leaksAt(
  network: Network,
  point: PointInput,
  { tolerance, maxWidth }: LineworkOptions & LeakOptions,
): FeatureCollection<LineString, LeakProperties> {
  const [x, y] = readQueryPoint(point);
  if (maxWidth !== undefined) checkSize(maxWidth, "maxWidth");
  const place = [network.planar ? x : wrapLongitude(x), y];
  const mean = meanLength(network);
  for (const width of maxWidth === undefined ? DEFAULT_WIDTHS.map((times) => times * mean) : [maxWidth]) {
    const regions = new Regions(network.copy(), { tolerance: width });
    const leaks = leaksIn(regions, place, tolerance);
    if (leaks.length > 0) return featureCollection(leaks);
    if (regions.atlas.closer.work > MOST_WORK_TO_WIDEN) break;
  }
  return featureCollection([]);
}

export function looseEndsOf(
  network: Network,
  maxWidth: number,
  tolerance: number | undefined,
): FeatureCollection<LineString, GapProperties> {
  checkSize(maxWidth, "maxWidth");
  const finder = new GapFinder(network, tolerance !== 0);
  const { curves, count, owners, sources } = network;
  const gaps = new Map<string, Gap>();
  for (let end = 0; end < 2 * count; end++) {
    if (!sources[owners[end >> 1]] || !mayBeLoose(network, end)) continue;
    const vertex = endAt(curves, end);
    const [narrowest] = finder.gapsAt(vertex, maxWidth);
    if (narrowest && !isClosedBy(tolerance, narrowest)) gaps.set(pointKey(vertex), narrowest);
  }
  return featureCollection([...gaps.values()].sort(byWidth).map((gap) => gapFeature(network, gap, {})));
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
  return leaksAt(Network.read(linework, options), point, options);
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
  return looseEndsOf(Network.read(linework, options), maxWidth, options.tolerance);
}
