export interface Classes {
  /** Per value, an index into the ramp. */
  readonly colors: Uint8Array;
  /** Each class's colour and the least value in it. */
  readonly classes: { color: number; from: number }[];
}

/**
 * At most `steps` classes, cut at round values. They grow by equal factors, or by equal amounts if some values are
 * negative. The extremes are left out, so as not to stretch them, and zero has a class of its own.
 */
export function classify(values: Float64Array, steps: number): Classes {
  const distinct = Float64Array.from(new Set(values)).sort();
  const spanned = distinct[0] === 0 ? distinct.subarray(1) : distinct;
  const [low, high] = [0.05, 0.98].map((share) => spanned[Math.floor(share * spanned.length)]);
  const areWhole = distinct.every(Number.isInteger);
  const starts = spanned.length > 0 && distinct[0] === 0 ? [0, spanned[0]] : [distinct[0]];
  const room = steps - starts.length + 1;
  for (let step = 1; step < room; step++) {
    const exact = distinct[0] < 0 ? low + ((high - low) * step) / room : low * (high / low) ** (step / room);
    const start = Number((areWhole ? Math.ceil(exact) : exact).toPrecision(2));
    if (start > starts[starts.length - 1] && start <= high) starts.push(start);
  }
  const spread = (step: number) => Math.round((step * (steps - 1)) / Math.max(1, starts.length - 1));
  return {
    colors: Uint8Array.from(values, (value) => spread(starts.findLastIndex((start) => start <= value))),
    classes: values.length === 0 ? [] : starts.map((from, step) => ({ color: spread(step), from })),
  };
}
