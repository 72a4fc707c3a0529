import { IntList } from "@manyfaces/arrangement/internal";
import { FormatError } from "../errors.ts";

/** Each takes two entries of a Map, which holds 2²⁴. */
const MOST_ARCS = 8_000_000;
const [UNSEEN, JUNCTION] = [-1, -2];

/** Paths over numbered vertices: path p has the entries of `vertices` from `offsets[p]` up to `offsets[p + 1]`. */
interface VertexPaths {
  readonly vertices: Int32Array;
  readonly offsets: Int32Array;
}

/** A junction is a line's end, or a vertex that is passed between different pairs of neighbours. */
function findJunctions(
  { vertices, offsets }: VertexPaths,
  isRing: Int32Array,
  vertexCount: number,
): Uint8Array {
  const [lower, upper] = [new Int32Array(vertexCount).fill(UNSEEN), new Int32Array(vertexCount)];
  for (let path = 0; path < isRing.length; path++) {
    const [first, last] = [offsets[path], offsets[path + 1] - 1];
    if (!isRing[path]) lower[vertices[first]] = lower[vertices[last]] = JUNCTION;
    for (let at = isRing[path] ? first : first + 1; at < last; at++) {
      const vertex = vertices[at];
      const before = vertices[at === first ? last - 1 : at - 1];
      const low = Math.min(before, vertices[at + 1]);
      const high = Math.max(before, vertices[at + 1]);
      const differs = lower[vertex] !== UNSEEN && (lower[vertex] !== low || upper[vertex] !== high);
      // The tip of a spike is an end too.
      lower[vertex] = differs || low === high ? JUNCTION : low;
      upper[vertex] = high;
    }
  }
  return Uint8Array.from(lower, (value) => Number(value === JUNCTION));
}

/**
 * Cuts paths at their junctions, and keeps each stretch once. Returns the arcs, and each path as a list of arcs, where
 * ~a is arc a backwards. Every path has two entries or more, and a ring ends on its first vertex.
 */
export function cutIntoArcs(paths: VertexPaths, isRing: Int32Array, vertexCount: number) {
  const { vertices, offsets } = paths;
  const isJunction = findJunctions(paths, isRing, vertexCount);
  const [arcVertices, arcOffsets, uses, useOffsets] = [0, 1, 2, 3].map(() => new IntList());
  arcOffsets.push(0);
  useOffsets.push(0);
  // Between junctions a path has no choice, so an arc is known by its first edge.
  const arcsByEdge = new Map<number, number>();

  for (let path = 0; path < isRing.length; path++) {
    const [first, edges] = [offsets[path], offsets[path + 1] - offsets[path] - 1];
    let start = 0;
    while (start < edges && !isJunction[vertices[first + start]]) start++;
    // A ring that meets nothing gets a junction, at which a ring that coincides with it will start too.
    if (start === edges) isJunction[vertices[first + start]] = 1;
    const vertexAt = (step: number) => vertices[first + (isRing[path] ? (start + step) % edges : step)];
    for (let from = 0, to = 1; to <= edges; to++) {
      if (!isJunction[vertexAt(to)]) continue;
      const firstEdge = vertexAt(from) * vertexCount + vertexAt(from + 1);
      let arc = arcsByEdge.get(firstEdge);
      if (arc === undefined) {
        arc = arcOffsets.length - 1;
        if (arc === MOST_ARCS)
          throw new FormatError("the TopoJSON would have more than the limit of 8 million arcs");
        arcsByEdge.set(vertexAt(to) * vertexCount + vertexAt(to - 1), ~arc).set(firstEdge, arc);
        for (let step = from; step <= to; step++) arcVertices.push(vertexAt(step));
        arcOffsets.push(arcVertices.length);
      }
      uses.push(arc);
      from = to;
    }
    useOffsets.push(uses.length);
  }
  const arcs: VertexPaths = { vertices: arcVertices.view(), offsets: arcOffsets.view() };
  return { arcs, uses: uses.view(), useOffsets: useOffsets.view() };
}
