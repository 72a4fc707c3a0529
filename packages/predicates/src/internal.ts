export { multiplySigns, ROUNDOFF, signOf, UNDERFLOW_GUARD } from "./arithmetic.ts";
export { sideOfCircle } from "./circle.ts";
export { CrossingOrder } from "./crossing-order.ts";
export { compareDuals } from "./curves.ts";
export { roundCrossing } from "./kernel/crossing.ts";
export {
  acutenessOfLoaded,
  compareLoadedCrossings,
  compareLoadedCrossingTo,
  loadCurve,
  sideOfLoadedCrossing,
} from "./kernel/host.ts";
export {
  type Bytes,
  bit,
  boxesMeeting,
  bytes,
  copyInts,
  type Doubles,
  doubles,
  fromHighWord,
  give,
  grown,
  highWord,
  type Ints,
  imul,
  type int,
  ints,
  leadingZeros,
  lowByte,
  lowWord,
  release,
  resetMemory,
  take,
  truncate,
} from "./kernel/platform.ts";
export {
  exactDifference,
  loadSegment,
  precedes,
  sideOfLine,
  sideOfPlace,
  turnBetween,
} from "./kernel/turn.ts";
export { productError } from "./kernel/two-doubles.ts";
export { Kernel } from "./kernel-runner.ts";
export { LineTable } from "./line-table.ts";
export { shearedSlope } from "./sheared-slope.ts";
export { compareVertexToPoint, compareVertices, INPUT_POINT, sideOfVertex } from "./vertices.ts";
