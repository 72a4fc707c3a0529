export type { Cycle, Face } from "@manyfaces/segment-faces";
export { SegmentFaceIndex, type SegmentFaceIndexOptions } from "./segment-face-index.ts";
