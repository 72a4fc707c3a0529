import { type Arithmetic, determinant, ROUNDOFF, type Sign, UNDERFLOW_GUARD } from "./arithmetic.ts";
import { exactSign } from "./exact-sign.ts";

/** The determinant of three points measured from a fourth, each lifted by the square of its distance. */
function lifted<T>(math: Arithmetic<T>, xy: Float64Array, a: number, b: number, c: number, d: number): T {
  const xs = [a, b, c].map((point) => math.difference(xy[2 * point], xy[2 * d]));
  const ys = [a, b, c].map((point) => math.difference(xy[2 * point + 1], xy[2 * d + 1]));
  const term = (i: number, j: number, k: number): T =>
    math.multiply(
      math.add(math.multiply(xs[i], xs[i]), math.multiply(ys[i], ys[i])),
      determinant(math, xs[j], ys[j], xs[k], ys[k]),
    );
  return math.add(math.add(term(0, 1, 2), term(1, 2, 0)), term(2, 0, 1));
}

/** 1 if point d is inside the circle through the counterclockwise points a, b and c, -1 if outside, 0 if on it. Exact. */
export function sideOfCircle(xy: Float64Array, a: number, b: number, c: number, d: number): Sign {
  const ax = xy[2 * a] - xy[2 * d];
  const ay = xy[2 * a + 1] - xy[2 * d + 1];
  const bx = xy[2 * b] - xy[2 * d];
  const by = xy[2 * b + 1] - xy[2 * d + 1];
  const cx = xy[2 * c] - xy[2 * d];
  const cy = xy[2 * c + 1] - xy[2 * d + 1];
  const aLift = ax * ax + ay * ay;
  const bLift = bx * bx + by * by;
  const cLift = cx * cx + cy * cy;
  const value = aLift * (bx * cy - by * cx) + bLift * (cx * ay - cy * ax) + cLift * (ax * by - ay * bx);
  const magnitude =
    aLift * (Math.abs(bx * cy) + Math.abs(by * cx)) +
    bLift * (Math.abs(cx * ay) + Math.abs(cy * ax)) +
    cLift * (Math.abs(ax * by) + Math.abs(ay * bx));
  // Each term rounds at most eleven times. A product that underflows is then multiplied by up to a lift.
  const error = 12 * ROUNDOFF * (magnitude + UNDERFLOW_GUARD * (1 + aLift + bLift + cLift));
  if (value > error) return 1;
  if (value < -error) return -1;
  return exactSign(lifted, xy, a, b, c, d);
}
