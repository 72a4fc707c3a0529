import { allFaces, segmentFaces } from "@manyfaces/segment-faces";
import { now, type Timing } from "../measurement.ts";
import type { Workload } from "../workloads.ts";
import { answerOf, countEdges } from "./answer.ts";

type Options = Parameters<typeof segmentFaces>[2];

export function timeSegmentFaces({ curves, points }: Workload, algorithm: string): Timing {
  const counts: Record<string, number> = {};
  const start = now();
  const { faces, faceOf } = segmentFaces(curves, points, { algorithm, counts } as Options);
  const edges = countEdges(faces);
  return { seconds: now() - start, edges, ...answerOf(faces, faceOf), figures: counts };
}

export function timeAllFaces({ curves }: Workload): Timing {
  const start = now();
  const faces = allFaces(curves);
  const edges = countEdges(faces);
  const seconds = now() - start;
  const area = faces.reduce((sum, face) => sum + face.area, 0);
  return { seconds, faces: faces.length, area, figures: { edges } };
}
