export type { Sign } from "./arithmetic.ts";
export { crossingPoint } from "./crossing-point.ts";
export {
  compareAlong,
  compareCrossings,
  compareCrossingToPoint,
  compareSlopes,
  sideOfCrossing,
  sideOfPoint,
} from "./curves.ts";
export { comparePoints, orientation } from "./points.ts";
