export type { Curves, ManyFaces, Point, Points } from "@manyfaces/arrangement";
export type { UsedCutting } from "@manyfaces/cuttings";
export type { Chord, ChordEnd, ConvexEdge, ConvexFace } from "./face/convex-face.ts";
export { type LineAlgorithm, type LineFacesOptions, lineFaces } from "./line-faces.ts";
