// The last stage of rounding a crossing. It is apart from `../host.ts` because the predicates there round crossings.
import { dyadics, nearestQuotient } from "../../dyadic.ts";
import { crossingOffset, turn } from "../../formulas.ts";
import type { int } from "../platform.ts";

const curves = /* @__PURE__ */ new Float64Array(8);

/** Sets one of the four points that `roundSetCrossing` is about. */
export function setCrossingPoint(point: int, x: number, y: number): void {
  curves[2 * point] = x;
  curves[2 * point + 1] = y;
}

/** One coordinate of the crossing of the lines through points 0 and 1 and through 2 and 3. */
export function roundSetCrossing(axis: int): number {
  return nearestQuotient(crossingOffset(dyadics, curves, 0, 1, axis, 0), turn(dyadics, curves, 0, 1)) + 0;
}
