import { orient2d } from "robust-predicates";
import { ROUNDOFF, type Sign, signOf, UNDERFLOW_GUARD } from "./arithmetic.ts";
import { exactSign } from "./exact-sign.ts";
import { turn } from "./formulas.ts";

/** Orders points by x, then y. */
export function comparePoints(ax: number, ay: number, bx: number, by: number): Sign {
  return ax < bx ? -1 : ax > bx ? 1 : ay < by ? -1 : ay > by ? 1 : 0;
}

/** 1 if a, b, c turn counterclockwise with y up, -1 if clockwise, 0 if they are collinear. */
export function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Sign {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  // Each product carries three roundings; the fourth covers the subtraction and the bound's own.
  const error = 4 * ROUNDOFF * (Math.abs(left) + Math.abs(right) + UNDERFLOW_GUARD);
  if (left - right > error) return 1;
  if (right - left > error) return -1;
  return exactOrientation(ax, ay, bx, by, cx, cy);
}

/** Where orient2d can neither underflow nor overflow. */
function isModerate(value: number): boolean {
  const size = Math.abs(value);
  return size < 1e100 && (size > 1e-100 || size === 0);
}

const twoCurves = new Float64Array(8);

function exactOrientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): Sign {
  if ((cx === ax && cy === ay) || (cx === bx && cy === by)) return 0;
  if (
    isModerate(ax) &&
    isModerate(ay) &&
    isModerate(bx) &&
    isModerate(by) &&
    isModerate(cx) &&
    isModerate(cy)
  ) {
    return signOf(-orient2d(ax, ay, bx, by, cx, cy)); // Its y axis points down.
  }
  twoCurves.set([ax, ay, bx, by, ax, ay, cx, cy]);
  return exactSign(turn, twoCurves, 0, 1);
}
