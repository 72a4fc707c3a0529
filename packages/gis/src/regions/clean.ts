import type { Paths } from "@manyfaces/partition";
import { attributesOf, boxOfPaths, OUTSIDE } from "@manyfaces/partition/internal";
import type { FeatureCollection, MultiPolygon, Polygon } from "geojson";
import { cleanCoverage, narrowGaps } from "../operations/clean.ts";
import { listAt } from "../operations/cover.ts";
import { checkOptions, checkSize, refuse, warnOfMisspelling } from "../options.ts";
import { copyProperties, idOf } from "../read/geojson.ts";
import { borderOf, geometryOf } from "../rings.ts";
import type { FeatureId, Linework } from "../types/input.ts";
import type { CleanOptions, CleanReport, CoverageChange } from "../types/regions.ts";
import { Covering } from "./covering.ts";
import { hasRings, Regions, readPolygons } from "./polygons.ts";

/** Per piece: 1 if it is a gap. One that 180° cuts is a gap only if all its pieces are, and none of them is open. */
function gapsIn({ map, pieces, covers }: Covering, width: number): Uint8Array {
  const isGap = narrowGaps(pieces, covers, width);
  const faces = map.seam?.labels;
  if (!faces) return isGap;
  const others = new Set([OUTSIDE, ...faces.filter((_, piece) => !isGap[piece])]);
  return isGap.map((_, piece) => Number(!others.has(faces[piece])));
}

function* changesOf(
  { pieces, covers }: Covering,
  isGap: Uint8Array,
  paths: Paths,
): Generator<CoverageChange> {
  for (let piece = 0; piece < pieces.faceCount; piece++) {
    const own = listAt(covers, piece);
    if (!isGap[piece] && own.length < 2) continue;
    const beside = Array.from(isGap[piece] ? borderOf(pieces, piece) : [], (h) => pieces.face[h ^ 1]);
    const features = new Set([
      ...own,
      ...beside.flatMap((face) => (face < 0 ? [] : [...listAt(covers, face)])),
    ]);
    const between = [...features].sort((a, b) => a - b).map((feature) => idOf(paths, feature));
    yield {
      type: "Feature",
      properties: { change: isGap[piece] ? "gap" : "overlap", area: pieces.columns.areas[piece], between },
      geometry: geometryOf(pieces, piece),
    };
  }
}

function reportOf(covering: Covering, isGap: Uint8Array, paths: Paths, { partition }: Regions): CleanReport {
  const { pieces, covers, map } = covering;
  const { polygonOffsets } = partition.columns;
  const [overlaps, gaps] = [0, 1].map(() => ({ count: 0, area: 0 }));
  const holes = new Set<number>();
  for (let piece = 0; piece < pieces.faceCount; piece++) {
    const depth = covers.offsets[piece + 1] - covers.offsets[piece];
    if (depth === 0 && !isGap[piece]) holes.add(map.faceOfPiece(piece));
    else if (depth !== 1) {
      const total = depth === 0 ? gaps : overlaps;
      total.count++;
      total.area += pieces.columns.areas[piece];
    }
  }
  holes.delete(OUTSIDE);
  const [vanished, notPolygons]: FeatureId[][] = [[], []];
  for (const [feature, isPolygon] of hasRings(paths).entries()) {
    if (polygonOffsets[feature] === polygonOffsets[feature + 1])
      (isPolygon ? vanished : notPolygons).push(idOf(paths, feature));
  }
  const changes = () => changesOf(covering, isGap, paths);
  return { planar: !pieces.lonLat, overlaps, gaps, holes: holes.size, vanished, notPolygons, changes };
}

/** As `clean`, but as columns. */
export function cleanRegions(polygons: Linework, options: CleanOptions): Regions {
  if (typeof options !== "object" || options === null) refuse("options", options, "an object");
  const { gapWidth = 0, onReport } = options;
  warnOfMisspelling(options, ["planar", "gapWidth", "onReport"]);
  checkOptions({ planar: options.planar, onReport: onReport as undefined });
  checkSize(gapWidth, "gapWidth");
  const { paths, planar } = readPolygons(polygons, "polygons", options.planar);
  const covering = new Covering({ paths, planar, box: boxOfPaths(paths) });
  const isGap = gapsIn(covering, gapWidth);
  const cleaned = cleanCoverage(covering.pieces, covering.covers, paths.featureCount, isGap);
  const regions = new Regions(cleaned, paths.featureCount, (feature) => ({
    id: paths.ids?.[feature],
    properties: attributesOf(paths, feature),
  }));
  onReport?.(reportOf(covering, isGap, paths, regions));
  return regions;
}

/**
 * Makes polygons fit edge to edge. Overlaps, and enclosed gaps up to `gapWidth`, are shared along their middles.
 * Features keep their order, ids and properties; one that is left no ground has a null geometry, and is reported.
 * A ring holds what it winds round, in either direction, so no polygon is refused. The input stays unchanged.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function clean(
  polygons: Linework,
  options: CleanOptions = {},
): FeatureCollection<Polygon | MultiPolygon | null> {
  const regions = cleanRegions(polygons, options);
  const features = Array.from({ length: regions.count }, (_, face) => regions.feature(face));
  for (const feature of features) feature.properties &&= copyProperties(feature.properties);
  return { type: "FeatureCollection", features };
}
