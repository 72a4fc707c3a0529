import { segmentOf } from "@manyfaces/arrangement/internal";
import { sideOfCrossing, sideOfPoint } from "@manyfaces/predicates";
import type { TracedCycle } from "../cycle.ts";
import { type Box, edgeBoxMeets } from "./outline.ts";

export function boxOfSegment(curves: Float64Array, t: number): Box {
  const [x1, y1, x2, y2] = curves.subarray(4 * t, 4 * t + 4);
  return Float64Array.of(x1, Math.min(y1, y2), x2, Math.max(y1, y2));
}

/** True if segment t meets the cycle anywhere, and if it runs in line with an edge that ends within an ulp of it. */
export function touchesCycle(curves: Float64Array, t: number, cycle: TracedCycle): boolean {
  const box = boxOfSegment(curves, t);
  const sideOfVertex = (vertex: number, s: number): number => {
    const cross = cycle.crossAt(vertex, s);
    if (cross >= 0) return sideOfCrossing(curves, t, s, cross);
    return sideOfPoint(curves, t, cycle.coordinates[2 * vertex], cycle.coordinates[2 * vertex + 1]);
  };
  for (let edge = 0, { length } = cycle; edge < length; edge++) {
    if (!edgeBoxMeets(cycle, edge, box)) continue;
    const s = segmentOf(cycle.codeAt(edge));
    const first = sideOfPoint(curves, s, curves[4 * t], curves[4 * t + 1]);
    if (first * sideOfPoint(curves, s, curves[4 * t + 2], curves[4 * t + 3]) > 0) continue;
    if (sideOfVertex(edge, s) * sideOfVertex((edge + 1) % length, s) <= 0) return true;
  }
  return false;
}
