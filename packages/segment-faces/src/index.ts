export type { Curves, ManyFaces, Point, Points } from "@manyfaces/arrangement";
export type { UsedCutting } from "@manyfaces/cuttings";
export type { Cycle } from "./cycle.ts";
export type { Face } from "./face.ts";
export { allFaces, type SegmentAlgorithm, type SegmentFacesOptions, segmentFaces } from "./segment-faces.ts";
