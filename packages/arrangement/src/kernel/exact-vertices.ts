import { type int, precedes } from "@manyfaces/predicates/internal";
import type { Segments } from "./segments.ts";

/** Exact comparisons of vertices that are where their coordinates say. */
export class ExactVertices {
  readonly segments: Segments;

  constructor(segments: Segments) {
    this.segments = segments;
  }

  /** By x, and then by y. */
  compare(u: int, v: int): int {
    return u === v ? 0 : precedes(this.segments.vertices.xy, u, v) ? -1 : 1;
  }

  isBelow(vertex: int, y: number): boolean {
    return this.segments.vertices.xy[2 * vertex + 1] < y;
  }
}
