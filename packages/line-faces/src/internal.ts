export { type Counts, tally } from "./counts.ts";
export type { LineFace } from "./face/line-face.ts";
export { HullCollector } from "./hull-collector.ts";
export { CEILING, type Chain, FLOOR, sideOfChain } from "./hulls/chain.ts";
export { hullOf } from "./hulls/envelope.ts";
export { LineArrangement } from "./line-arrangement.ts";
export { LineSet } from "./line-set.ts";
export { facesByPrimalCutting } from "./paper/primal-cutting.ts";
export { LineLocator } from "./tuned/locator.ts";
