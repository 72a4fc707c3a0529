import { LineFaceIndex } from "@manyfaces/face-index";
import { makeFeature, pathsOf } from "@manyfaces/formats/internal";
import { polygonize } from "@manyfaces/gis";
import { type ConvexFace, lineFaces } from "@manyfaces/line-faces";
import { type Box, boxOf } from "@manyfaces/partition/internal";
import { DataError } from "../errors.ts";
import { LINE_ALGORITHMS } from "../flags.ts";
import type { LoadedMap } from "../input/map.ts";
import type { Place } from "../input/points.ts";
import type { Job } from "../job.ts";
import type { Answer } from "../output/point-table.ts";
import { count } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";
import { dualPicture, extendedLines } from "./line-picture.ts";
import type { Located } from "./locate.ts";
import { frameOf, Study } from "./study.ts";

/** A picture in lon/lat takes a longer line to go the other way round the world. */
const MOST_DEGREES = 80;

/** Each segment of some length, with the feature that it belongs to. */
function linesOf({ terminal }: Job, map: LoadedMap): { lines: Float64Array; sources: AnyFeature[] } {
  const coordinates: number[] = [];
  const sources: AnyFeature[] = [];
  let skipped = 0;
  for (const { id, properties, geometry } of map.features) {
    const source = makeFeature(null, properties, id);
    for (const path of pathsOf(geometry)) {
      for (let i = 1; i < path.length; i++) {
        const [[x1, y1], [x2, y2]] = [path[i - 1], path[i]];
        if (x1 === x2 && y1 === y2) skipped++;
        else {
          coordinates.push(x1, y1, x2, y2);
          sources.push(source);
        }
      }
    }
  }
  if (sources.length === 0) throw new DataError("no segment has two distinct ends, so there are no lines");
  if (skipped > 0) terminal.note("Skipped", `${count(skipped, "segment")} of no length`);
  return { lines: Float64Array.from(coordinates), sources };
}

function toFeature(
  face: ConvexFace,
  sources: readonly AnyFeature[],
  map: LoadedMap,
  frame: Box,
): AnyFeature | undefined {
  const edges = face.edges();
  const isWhole = face.bounded && !map.options.limit;
  const ring = isWhole
    ? edges.flatMap(({ start }) => (start ? [[...start]] : []))
    : face.clip(frame).map((corner) => [...corner]);
  if (ring.length < 3) return undefined;
  // Rounding can fold a thin face, and `polygonize` gives valid polygons.
  const { features } = polygonize(
    { type: "LineString", coordinates: [...ring, ring[0]] },
    { planar: true, tolerance: 0 },
  );
  const [largest] = features.sort((a, b) => b.properties.area - a.properties.area);
  const { lineProperties } = map.options;
  const boundary = edges.map(({ line }) => {
    const { id, properties } = sources[line];
    const entries = Object.entries(properties ?? {});
    const kept = entries.filter(([name]) => !Array.isArray(lineProperties) || lineProperties.includes(name));
    return { kind: "line", id, properties: Object.fromEntries(kept) };
  });
  const properties = { bounded: face.bounded, area: face.bounded ? face.area : null, boundary };
  return largest && makeFeature(largest.geometry, properties, face.key);
}

/** Each point's face, or null if it is on a line. An index is asked one point at a time. */
function facesOf(
  { flags }: Job,
  { options }: Study,
  lines: Float64Array,
  points: number[][],
): (ConvexFace | null)[] {
  const algorithm = LINE_ALGORITHMS.find((name) => name === flags.algorithm);
  if (algorithm === "index" || algorithm === "chan") {
    const { leafSize, seed } = flags;
    const index = new LineFaceIndex(lines, {
      ...options,
      algorithm: algorithm === "chan" ? "chan" : "auto",
      leafSize,
      seed,
    });
    return points.map((point) => index.faceAt(point));
  }
  const { faces, faceOf } = lineFaces(lines, points, { ...options, algorithm });
  return Array.from(faceOf, (face) => faces[face] ?? null);
}

/** Faces of the lines through the segments. An unbounded face is cut off at a frame, and every face at --limit. */
export function locateAmongLines(job: Job, map: LoadedMap, places: readonly Place[]): Located {
  const { lines, sources } = linesOf(job, map);
  const frame = Array.isArray(job.limit) ? (job.limit as Box) : frameOf(map, places);
  const isInFrame = ([x, y]: number[]) => x >= frame[0] && x <= frame[2] && y >= frame[1] && y <= frame[3];
  const positions = places.flatMap(({ geometry }) =>
    geometry && isInFrame(geometry.coordinates) ? [geometry.coordinates] : [],
  );
  const study = new Study(job);
  const found = facesOf(job, study, lines, positions);
  study.printCounts();
  const features = new Map<string, AnyFeature | undefined>();
  for (const face of found) {
    if (face && !features.has(face.key)) features.set(face.key, toFeature(face, sources, map, frame));
  }
  let next = 0;
  const answers = places.map((place): Answer => {
    if (!place.geometry) return { place, status: "unusable" };
    if (!isInFrame(place.geometry.coordinates)) return { place, status: "outside" };
    const convex = found[next++];
    const face = convex ? features.get(convex.key) : undefined;
    return { place, status: !convex ? "line" : face ? "face" : "sliver", face };
  });
  if (job.flags.cutting && job.flags.algorithm === "dual-cutting") {
    const dual = dualPicture(lines, positions);
    return { answers, cells: study.cells(dual.frame), backdrop: dual.backdrop };
  }
  const cells = study.cells(frame);
  if (!job.targets.some(({ format }) => format === "svg")) return { answers, cells };
  const drawn = cells ?? [...features.values()].filter((feature) => feature !== undefined);
  const subject =
    drawn.length > 0 ? boxOf(drawn.flatMap(({ geometry }) => pathsOf(geometry).flat(2))) : frame;
  const linework = extendedLines(lines, subject, map.options.planar ? Infinity : MOST_DEGREES);
  return { answers, cells, backdrop: { linework } };
}
