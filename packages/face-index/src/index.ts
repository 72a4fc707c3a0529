export type { UsedCutting } from "@manyfaces/cuttings";
export type { ConvexFace } from "@manyfaces/line-faces";
export type { Cycle, Face } from "@manyfaces/segment-faces";
export { LineFaceIndex, type LineFaceIndexOptions } from "./line-face-index.ts";
export { SegmentFaceIndex, type SegmentFaceIndexOptions } from "./segment-face-index.ts";
