export type { Curves, ManyFaces, Point, Points } from "./input.ts";
export { type NodedSegments, nodeSegments } from "./node-segments.ts";
