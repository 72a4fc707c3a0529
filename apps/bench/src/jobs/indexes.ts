import { LineFaceIndex, SegmentFaceIndex } from "@manyfaces/face-index";
import type { ConvexFace } from "@manyfaces/line-faces";
import type { Face } from "@manyfaces/segment-faces";
import type { Position } from "geojson";
import { median, now, type Timing } from "../measurement.ts";
import type { Workload } from "../workloads.ts";
import { answerOf, countEdges, pairs } from "./answer.ts";

type LineOptions = ConstructorParameters<typeof LineFaceIndex>[1];
type SegmentOptions = ConstructorParameters<typeof SegmentFaceIndex>[1];
type AnyFace = Face | ConvexFace;

/** The memory that live objects and buffers take. Buffers are freed a collection late. */
function liveMiB(): number {
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

type Counts = Record<string, number>;

function timeIndex(
  build: (counts: Counts) => { faceAt(point: Position): AnyFace | null },
  xy: Float64Array,
): Timing {
  const points = pairs(xy);
  const before = liveMiB();
  const buildStart = now();
  const counts: Counts = {};
  const index = build(counts);
  const buildSeconds = now() - buildStart;

  const askStart = now();
  const faces: AnyFace[] = [];
  const numbers = new Map<string, number>();
  const faceOf = Int32Array.from(points, (point) => {
    const face = index.faceAt(point);
    if (face && !numbers.has(face.key)) numbers.set(face.key, faces.push(face) - 1);
    return face ? Number(numbers.get(face.key)) : -1;
  });
  const edges = countEdges(faces);
  const askSeconds = now() - askStart;
  const answer = answerOf(faces, faceOf);
  // Some indexes grow as they are asked, so memory is measured last, without the faces, and with the index in use.
  faces.length = 0;
  numbers.clear();
  const indexMiB = liveMiB() - before;
  index.faceAt(points[0]);
  const figures = { ...counts, indexMiB, querySeconds: askSeconds / points.length };
  return { seconds: buildSeconds + askSeconds, buildSeconds, edges, ...answer, figures };
}

export function timeLineIndex({ curves, points }: Workload, algorithm: string, leafSize?: number): Timing {
  return timeIndex(
    (counts) => new LineFaceIndex(curves, { algorithm, leafSize, counts } as LineOptions),
    points,
  );
}

export function timeSegmentIndex({ curves, points }: Workload, algorithm: string): Timing {
  return timeIndex((counts) => new SegmentFaceIndex(curves, { algorithm, counts } as SegmentOptions), points);
}

/** A segment right across a face, between two of its vertices. */
function divider({ coordinates }: { coordinates: Float64Array }): [Position, Position] {
  const far = 2 * (coordinates.length >> 2);
  return [
    [coordinates[0], coordinates[1]],
    [coordinates[far], coordinates[far + 1]],
  ];
}

/** What an editor waits for: the first answer, a block not seen before, and an edit with the query after it. */
export function timeEditor({ curves, points: xy }: Workload): Timing {
  const points = pairs(xy);
  const start = now();
  const index = new SegmentFaceIndex(curves);
  const ask = (point: Position) => {
    const face = index.faceAt(point);
    if (face) countEdges([face]);
    return face;
  };
  const seen = new Set([ask(points[0])?.key]);
  const seconds = now() - start;

  const blocks = points.flatMap((point) => {
    const asked = now();
    const face = ask(point);
    const took = now() - asked;
    if (!face?.outer || seen.has(face.key)) return [];
    seen.add(face.key);
    return [{ point, took, cut: divider(face.outer) }];
  });
  const edits = blocks.map(({ point, cut }) => {
    const began = now();
    const id = index.insert(cut);
    ask(point);
    const inserted = now();
    index.remove(id);
    ask(point);
    return { insert: inserted - began, remove: now() - inserted };
  });
  const figures = {
    blocks: blocks.length,
    block: median(blocks, (block) => block.took).took,
    insert: median(edits, (edit) => edit.insert).insert,
    remove: median(edits, (edit) => edit.remove).remove,
  };
  return { seconds, figures };
}
