export { BoxTree, boxMeets, segmentBoxMeets } from "./box-tree.ts";
export { BACKWARD, SHARED, segmentOf } from "./edge-code.ts";
export { hilbertOrder } from "./hilbert-order.ts";
export {
  checkBox,
  checkPoint,
  flatSegments,
  hasZeroLength,
  readLines,
  readPoints,
  readSegments,
} from "./input.ts";
export { Cycles } from "./kernel/cycles.ts";
export { ExactVertices } from "./kernel/exact-vertices.ts";
export { HalfEdges } from "./kernel/half-edges.ts";
export { BLOCK, blockEnd, DoubleList, findRoot, Groups, IntList, sequence, unite } from "./kernel/lists.ts";
export { Noder } from "./kernel/noder.ts";
export { PairTable } from "./kernel/pair-table.ts";
export { RayShooter } from "./kernel/ray.ts";
export { SegmentTree } from "./kernel/segment-tree.ts";
export { marginOf, Segments } from "./kernel/segments.ts";
export { Order } from "./kernel/sort.ts";
export { spatialOrder } from "./kernel/spatial-order.ts";
export { Vertices } from "./kernel/vertices.ts";
export { MOST_CROSSINGS } from "./noding/noding.ts";
export { survey, withinCrossingLimit } from "./noding/survey.ts";
export { Heap } from "./support/heap.ts";
export { sortByKeys } from "./support/key-sort.ts";
export { sortRange, withRoom } from "./support/lists.ts";
export { readChoice, readSeed } from "./support/options.ts";
export { scramble, seededRandom } from "./support/random.ts";
export { traceFaces } from "./whole-arrangement.ts";
