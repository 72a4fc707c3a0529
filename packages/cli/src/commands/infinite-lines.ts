import {
  type AnyFeature,
  type Box,
  boxOfFeatures,
  extendBox,
  makeFeature,
  pathsOf,
} from "@manyfaces/formats/internal";
import { polygonize } from "@manyfaces/gis";
import { type ConvexFace, lineFaces } from "@manyfaces/line-faces";
import { DataError } from "../errors.ts";
import { LINE_ALGORITHMS } from "../flags.ts";
import type { LoadedMap } from "../input/map.ts";
import type { Place } from "../input/points.ts";
import type { Job } from "../job.ts";
import type { Answer } from "../output/point-table.ts";
import { count } from "../terminal.ts";
import type { Located } from "./locate.ts";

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

/** A box with some room round the linework and the points. */
function frameOf(map: LoadedMap, places: readonly Place[]): Box {
  const box = boxOfFeatures(places);
  extendBox(box, map.box[0], map.box[1]);
  extendBox(box, map.box[2], map.box[3]);
  const room = Math.max(box[2] - box[0], box[3] - box[1]) / 10;
  return [box[0] - room, box[1] - room, box[2] + room, box[3] + room];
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

/** Faces of the lines through the segments. An unbounded face is cut off at a frame, and every face at --limit. */
export function locateAmongLines(job: Job, map: LoadedMap, places: readonly Place[]): Located {
  const { lines, sources } = linesOf(job, map);
  const frame = Array.isArray(job.limit) ? (job.limit as Box) : frameOf(map, places);
  const isInFrame = ([x, y]: number[]) => x >= frame[0] && x <= frame[2] && y >= frame[1] && y <= frame[3];
  const positions = places.flatMap(({ geometry }) =>
    geometry && isInFrame(geometry.coordinates) ? [geometry.coordinates] : [],
  );
  const algorithm = LINE_ALGORITHMS.find((name) => name === job.flags.algorithm);
  const { faces, faceOf } = lineFaces(lines, positions, { algorithm });
  const features = faces.map((face) => toFeature(face, sources, map, frame));
  let next = 0;
  const answers = places.map((place): Answer => {
    if (!place.geometry) return { place, status: "unusable" };
    if (!isInFrame(place.geometry.coordinates)) return { place, status: "outside" };
    const index = faceOf[next++];
    return { place, status: index < 0 ? "line" : features[index] ? "face" : "sliver", face: features[index] };
  });
  return { answers };
}
