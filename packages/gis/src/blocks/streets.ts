// What a line's tags say about it as the side of a block. A line without tags is an ordinary street.
import type { GeoJsonProperties } from "geojson";

export interface Street {
  /** In metres between centre lines: a face among such streets needs this width to hold a row of houses. */
  readonly leastWidth: number;
  readonly level: "ground" | "bridge" | "tunnel";
  /** A railway, a watercourse or a motorway: it bounds blocks, but is no street. A bridge over one is no flyover. */
  readonly isBarrier: boolean;
  /** Whether it may be one of the two carriageways of a road. */
  readonly mayBeDivided: boolean;
  readonly name: unknown;
}

/** The tags that are read. After OpenStreetMap's own come the columns in which extracts of it keep a line's class. */
const CLASS_TAGS = ["highway", "railway", "waterway", "fclass", "class"];
export const STREET_TAGS: readonly string[] = [
  ...CLASS_TAGS,
  ...["area", "bridge", "junction", "name", "oneway", "service", "tunnel"],
];

/** The classes that bound no block. It is a list of what to leave out, so that an unknown class loses no street. */
const INSIDE_BLOCKS =
  /^(foot|cycle|bridle|race|drive|sub)way|^(path|steps|track|service|corridor|elevator|escape|sidewalk|crosswalk|parking_aisle|via_ferrata|platform|bus_stop|rest_area|emergency_|construction|proposed|planned|abandoned|disused|razed|dismantled|tram|miniature|turntable|ditch|drain)/;

export const ORDINARY_WIDTH = 17;
const SLIP_ROAD_WIDTH = 48;
const WIDTHS = new Map([
  ["pedestrian", 15],
  ["tertiary", 20],
  ["secondary", 22],
  ["primary", 24],
  ["trunk", 40],
  ["motorway", 80],
  ["motorway_link", 100],
  ["trunk_link", 70],
]);
export const WIDEST = Math.max(...WIDTHS.values());
const BARRIER_WIDTH = 30;
const BARRIERS = /^(rail|light_rail|narrow_gauge|river|stream|canal)$/;

/** How files say "no": OpenStreetMap itself, and the shapefiles and tiles made from it. */
const UNSET = new Set<unknown>([undefined, null, false, 0, "", "0", "no", "false", "F"]);

export const isSet = (value: unknown): boolean => !UNSET.has(value);

function classOf(tags: GeoJsonProperties): string {
  for (const key of CLASS_TAGS) if (tags?.[key]) return String(tags[key]);
  return "";
}

/** False for pavements, paths, driveways, parking aisles, sidings, ditches, and what is not built. */
export const boundsBlocks = (tags: GeoJsonProperties): boolean =>
  !INSIDE_BLOCKS.test(classOf(tags)) &&
  !(tags?.railway && tags.service) &&
  !(tags?.highway && isSet(tags.area));

export function streetOf(tags: GeoJsonProperties): Street {
  const kind = classOf(tags);
  const isBarrier = !tags?.highway && (Boolean(tags?.railway || tags?.waterway) || BARRIERS.test(kind));
  const isJunction = kind.endsWith("_link") || tags?.junction === "roundabout";
  const leastWidth =
    WIDTHS.get(kind) ?? (isBarrier ? BARRIER_WIDTH : isJunction ? SLIP_ROAD_WIDTH : ORDINARY_WIDTH);
  return {
    leastWidth,
    // A railway on a viaduct parts blocks as one on the ground does.
    level: isSet(tags?.tunnel) ? "tunnel" : isSet(tags?.bridge) && !isBarrier ? "bridge" : "ground",
    isBarrier: isBarrier || kind.startsWith("motorway"),
    mayBeDivided: leastWidth > ORDINARY_WIDTH,
    name: tags?.name,
  };
}
