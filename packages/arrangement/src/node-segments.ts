import { segmentOf } from "./edge-code.ts";
import { type Curves, readSegments } from "./input.ts";
import { IntList } from "./support/lists.ts";
import { byAnyMethod, nodeCurves } from "./whole-arrangement.ts";

/** A plane graph: its edges meet only at their vertices. */
export interface NodedSegments {
  /** x y per vertex. A crossing has the doubles nearest to the true point, so two vertices can have the same. */
  readonly vertices: Float64Array;
  /** Two vertices per edge, the lesser in (x, y) order first. Edges are in order of segment, then along it. */
  readonly edges: Int32Array;
  /** Per edge: the least input segment that covers it. */
  readonly segmentOf: Int32Array;
}

/**
 * Cuts segments wherever they cross or touch, exactly. Overlapping stretches become one edge, and zero-length
 * segments are ignored.
 * @throws RangeError if a coordinate is not finite, or there are over five million crossings.
 */
export function nodeSegments(segments: Curves): NodedSegments {
  const curves = readSegments(segments);
  const [xy, ends, codes] = byAnyMethod(curves, (method) => nodeCurves(curves, method));
  const used = new IntList();
  const placePlusOne = new Int32Array(xy.length / 2);
  const edges = ends.map((vertex) => {
    if (placePlusOne[vertex] === 0) {
      used.push(vertex);
      placePlusOne[vertex] = used.length;
    }
    return placePlusOne[vertex] - 1;
  });
  const vertices = new Float64Array(2 * used.length).map((_, i) => xy[2 * used.items[i >> 1] + (i & 1)]);
  return { vertices, edges, segmentOf: codes.map(segmentOf) };
}
