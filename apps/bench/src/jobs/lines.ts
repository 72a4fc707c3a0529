import { lineFaces } from "@manyfaces/line-faces";
import { now, type Timing } from "../measurement.ts";
import type { Workload } from "../workloads.ts";
import { answerOf, countEdges } from "./answer.ts";

type Options = Parameters<typeof lineFaces>[2];

export function timeLineFaces({ curves, points }: Workload, algorithm: string): Timing {
  const counts: Record<string, number> = {};
  const start = now();
  const { faces, faceOf } = lineFaces(curves, points, { algorithm, counts } as Options);
  const edges = countEdges(faces);
  return { seconds: now() - start, edges, ...answerOf(faces, faceOf), figures: counts };
}

const SCANNED_POINTS = 200;

/**
 * The yardstick for lines: two hull scans per point over presorted lines, in plain floats, with no output.
 * It times a few points at their warmest, and scales up to all.
 */
export function timePlainScan({ curves, points }: Workload): Timing {
  const duals = Array.from({ length: curves.length / 4 }, (_, i) => {
    const [x1, y1, x2, y2] = curves.subarray(4 * i, 4 * i + 4);
    const slope = (y2 - y1) / (x2 - x1);
    return [slope, y1 - slope * x1];
  }).sort((p, q) => p[0] - q[0]);
  const [a, b] = [0, 1].map((axis) => Float64Array.from(duals, (dual) => dual[axis]));
  const [above, below] = [new Int32Array(a.length), new Int32Array(a.length)];
  const turn = (p: number, q: number, r: number) =>
    (a[q] - a[p]) * (b[r] - b[p]) - (b[q] - b[p]) * (a[r] - a[p]);
  const scan = (x: number, y: number) => {
    for (let i = 0, up = 0, down = 0; i < a.length; i++) {
      if (a[i] * x + b[i] > y) {
        while (up > 1 && turn(above[up - 2], above[up - 1], i) <= 0) up--;
        above[up++] = i;
      } else {
        while (down > 1 && turn(below[down - 2], below[down - 1], i) >= 0) down--;
        below[down++] = i;
      }
    }
  };
  const count = Math.min(SCANNED_POINTS, points.length / 2);
  const rounds = [1, 2, 3].map(() => {
    const start = now();
    for (let i = 0; i < count; i++) scan(points[2 * i], points[2 * i + 1]);
    return now() - start;
  });
  return { seconds: (Math.min(...rounds) / count) * (points.length / 2) };
}
