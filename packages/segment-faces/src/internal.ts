export { TracedCycle } from "./cycle.ts";
export { CycleBuilder } from "./cycle-builder.ts";
export { makeFace, type TracedFace } from "./face.ts";
export { gather, OUTSIDE } from "./gather.ts";
export * from "./index.ts";
export { allTracedFaces, boundedSegmentFaces } from "./segment-faces.ts";
export { facesByArrangement, facesByWalk } from "./tuned.ts";
export { FaceWalker } from "./walk/face-walker.ts";
