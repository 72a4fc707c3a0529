export { LineSet } from "./line-set.ts";
export { HullTree } from "./paper/hull-tree.ts";
export { facesByPrimalCutting } from "./paper/primal-cutting.ts";
export { GuardedLocator } from "./tuned/guarded-locator.ts";
