import { ROUNDOFF, type Sign, UNDERFLOW_GUARD } from "./arithmetic.ts";

/**
 * The side of curve c that holds every real point which rounds to (x, y), or 0 if that is in doubt.
 * It lets an index rule things out from rounded vertices; it never rules anything in.
 */
export function sideOfRounded(curves: Float64Array, c: number, x: number, y: number): Sign {
  const dx = curves[4 * c + 2] - curves[4 * c];
  const dy = curves[4 * c + 3] - curves[4 * c + 1];
  const left = dx * (y - curves[4 * c + 1]);
  const right = dy * (x - curves[4 * c]);
  const blur =
    Math.abs(dx) * (Math.abs(y) + UNDERFLOW_GUARD) + Math.abs(dy) * (Math.abs(x) + UNDERFLOW_GUARD);
  const error = 4 * ROUNDOFF * (Math.abs(left) + Math.abs(right) + blur + UNDERFLOW_GUARD);
  return left - right > error ? 1 : right - left > error ? -1 : 0;
}
