import { sequence } from "@manyfaces/arrangement/internal";
import { countStages } from "./blocks/stages.ts";
import { adjacencyOf } from "./describe/adjacency.ts";
import type { nearestFinder } from "./describe/nearest.ts";
import { FaceMap, type MapOptions } from "./face-map.ts";
import type { Network } from "./network.ts";
import { readNetwork } from "./network.ts";
import { annotate } from "./numbers/annotate.ts";
import { oddFaces } from "./operations/even-odd.ts";
import { shownAttributes } from "./read/linework.ts";
import { readQueryPoints } from "./read/points.ts";
import { Covering } from "./regions/covering.ts";
import { Reporter } from "./report.ts";
import type { Linework } from "./types/input.ts";
import type { PolygonizeOptions } from "./types/options.ts";

/** The map of a whole network, with what `evenOdd` and `coveredBy` ask for. Both are counted in from the outside. */
export function buildWholeMap(network: Network, options: PolygonizeOptions, settings?: MapOptions): FaceMap {
  const map = FaceMap.build(network, network.lines, network.box, settings);
  if (options.evenOdd) {
    // Later stages drop edges, across which no count can be kept.
    const first = map.first;
    const isEven = new Uint8Array(first.partition.faceCount);
    for (const [piece, isOdd] of oddFaces(first.built.partition).entries())
      if (!isOdd) isEven[first.faceOfPiece(piece)] = 1;
    for (let face = 0; face < map.partition.faceCount; face++)
      if (isEven[map.firstCoreOf(face)]) map.leaveOut(face);
  }
  if (options.coveredBy) {
    const covering = new Covering(network);
    const lineProperties = options.coverProperties;
    map.coversOf = (face) =>
      Array.from(covering.of(map.partition, face), (key) => {
        const properties = shownAttributes(network.attributesOf(key), { lineProperties });
        return properties ? { id: network.idOf(key), properties } : { id: network.idOf(key) };
      });
  }
  return map;
}

/** The whole map, and the numbers of the faces that the options let through, ascending. */
export interface WholeMap {
  readonly map: FaceMap;
  readonly shown: Int32Array;
}

/** Reads the linework, builds its map, and makes the report. */
export function wholeMap(
  linework: Linework,
  options: PolygonizeOptions,
  settings: MapOptions = {},
  finderOf?: typeof nearestFinder,
): WholeMap {
  const network = readNetwork(linework, options);
  const map = buildWholeMap(network, options, settings);
  const reporter = new Reporter(network, options);
  const shown = new Int32Array(map.partition.faceCount);
  let count = 0;
  for (let face = 0; face < shown.length; face++) {
    reporter.count(map, face);
    if (map.statusOf(face) === "face") shown[count++] = face;
  }
  reporter.slivers += map.built.slivers.filter(({ hasCollapsed }) => hasCollapsed).length;
  const points = options.points ? readQueryPoints(options.points, "points", network) : undefined;
  const annotated = annotate(map, network, options, points, finderOf);
  const faces =
    annotated.map === map ? shown.subarray(0, count) : sequence(annotated.map.partition.faceCount);
  if (options.adjacency) annotated.report.adjacency = adjacencyOf(annotated.map, faces);
  reporter.finish([], { ...countStages(map), ...annotated.report });
  return { map: annotated.map, shown: faces };
}
