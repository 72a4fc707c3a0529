import { type Arithmetic, ROUNDOFF, type Sign, signOf } from "./arithmetic.ts";
import { productError, sumError } from "./kernel/two-doubles.ts";

/** Covers the roundings made while a radius itself is computed. */
const INFLATE = 1 + 2 ** -48;
/** Below this, the low half of a product may underflow. */
const SMALL_PRODUCT = 2 ** -900;
const CAPACITY = 256;

/**
 * Ball arithmetic on pairs of doubles: the true value is within `radius` of `high + low`.
 * The radius stays 0 while nothing has been rounded, which proves the zeros of small integer input.
 * Numbers are handles that last until `reset`; a formula may make 256 of them.
 */
class Balls implements Arithmetic<number> {
  readonly high = new Float64Array(CAPACITY);
  readonly low = new Float64Array(CAPACITY);
  readonly radius = new Float64Array(CAPACITY);
  private count = 0;

  reset(): void {
    this.count = 0;
  }

  difference(a: number, b: number): number {
    return this.store(a, -b, 0);
  }

  add(a: number, b: number): number {
    return this.combine(a, b, 1);
  }

  subtract(a: number, b: number): number {
    return this.combine(a, b, -1);
  }

  multiply(a: number, b: number): number {
    const { high, low, radius } = this;
    const aHigh = high[a];
    const bHigh = high[b];
    const aTail = Math.abs(low[a]) + radius[a];
    const bTail = Math.abs(low[b]) + radius[b];
    if ((aHigh === 0 && aTail === 0) || (bHigh === 0 && bTail === 0)) return this.store(0, 0, 0);
    const product = aHigh * bHigh;
    const lost = productError(aHigh, bHigh, product);
    if (aTail + bTail === 0 && Math.abs(product) > SMALL_PRODUCT) return this.store(product, lost, 0);
    const first = aHigh * low[b];
    const second = low[a] * bHigh;
    const rounded = 3 * ROUNDOFF * (Math.abs(first) + Math.abs(second) + Math.abs(lost));
    const inherited = Math.abs(aHigh) * radius[b] + Math.abs(bHigh) * radius[a] + aTail * bTail;
    return this.store(product, first + second + lost, (rounded + inherited) * INFLATE + SMALL_PRODUCT);
  }

  /** The sign, or undefined where the ball holds numbers of different signs. */
  sign(a: number): Sign | undefined {
    const high = this.high[a];
    const radius = this.radius[a];
    if (!Number.isFinite(high)) return undefined;
    return radius === 0 || Math.abs(high) > 2 * radius ? signOf(high) : undefined;
  }

  private combine(a: number, b: number, factor: number): number {
    const { high, low, radius } = this;
    const bHigh = factor * high[b];
    const bLow = factor * low[b];
    const sum = high[a] + bHigh;
    const lost = sumError(high[a], bHigh, sum);
    const lows = low[a] + bLow;
    const tail = lows + lost;
    const rounded = Math.abs(sumError(low[a], bLow, lows)) + Math.abs(sumError(lows, lost, tail));
    return this.store(sum, tail, (radius[a] + radius[b] + rounded) * INFLATE);
  }

  private store(head: number, tail: number, radius: number): number {
    const handle = this.count++;
    const sum = head + tail;
    this.high[handle] = sum;
    this.low[handle] = sumError(head, tail, sum);
    this.radius[handle] = radius;
    return handle;
  }
}

export const balls = new Balls();
