export { type Counts, tally } from "./counts.ts";
export { faceBetween, LineFace } from "./face/line-face.ts";
export { HullCollector } from "./hull-collector.ts";
export {
  CEILING,
  type Chain,
  type Chains,
  EMPTY_CHAIN,
  FLOOR,
  type Side,
  sideOfChain,
} from "./hulls/chain.ts";
export { hullOf } from "./hulls/envelope.ts";
export { mergeHulls } from "./hulls/merge-hulls.ts";
export { LineArrangement } from "./line-arrangement.ts";
export { LineSet } from "./line-set.ts";
export { facesByScan, type SolveOptions } from "./many-faces.ts";
export { facesByDualCutting } from "./paper/dual-cutting.ts";
export { facesByPrimalCutting } from "./paper/primal-cutting.ts";
export { facesByAuto } from "./tuned/auto.ts";
export { LineLocator } from "./tuned/locator.ts";
