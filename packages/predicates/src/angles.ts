import type { Sign } from "./arithmetic.ts";
import { exactSign, type Formula } from "./exact-sign.ts";
import { delta } from "./formulas.ts";

const dot: Formula = (math, curves) =>
  math.add(
    math.multiply(delta(math, curves, 0, 0), delta(math, curves, 1, 0)),
    math.multiply(delta(math, curves, 0, 1), delta(math, curves, 1, 1)),
  );

/** 1 if the angle at (x, y) between the points a and b is acute, 0 if it is right, -1 if obtuse. */
export function acuteness(x: number, y: number, ax: number, ay: number, bx: number, by: number): Sign {
  return exactSign(dot, Float64Array.of(x, y, ax, ay, x, y, bx, by));
}
