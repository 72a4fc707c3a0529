import { type Arithmetic, ROUNDOFF } from "./arithmetic.ts";
import { balls } from "./balls.ts";
import { dyadics, nearestQuotient } from "./dyadic.ts";
import { delta } from "./formulas.ts";

/** Curve c's rise less `shear` times its run. */
function shearedRise<T>(math: Arithmetic<T>, curves: Float64Array, c: number, shear: number): T {
  return math.subtract(
    delta(math, curves, c, 1),
    math.multiply(math.difference(shear, 0), delta(math, curves, c, 0)),
  );
}

/** A curve's slope less `shear`, within four roundings however nearly they cancel. c must not be vertical. */
export function shearedSlope(curves: Float64Array, c: number, shear: number): number {
  balls.reset();
  const ball = shearedRise(balls, curves, c, shear);
  const rise = balls.high[ball];
  if (Number.isFinite(rise) && balls.radius[ball] <= (ROUNDOFF / 2) * Math.abs(rise)) {
    return rise / (curves[4 * c + 2] - curves[4 * c]);
  }
  return nearestQuotient(shearedRise(dyadics, curves, c, shear), delta(dyadics, curves, c, 0));
}
