/**
 * The exact sum of some doubles, rounded once to the nearest, so it does not depend on their order.
 * It keeps the sum as Shewchuk's non-overlapping expansion. No partial sum may overflow.
 */
export function exactSum(values: Iterable<number>): number {
  /** Ascending in size. */
  const parts: number[] = [];
  for (let carry of values) {
    let count = 0;
    for (let i = 0; i < parts.length; i++) {
      const sum = carry + parts[i];
      const added = sum - carry;
      const error = carry - (sum - added) + (parts[i] - added);
      if (error !== 0) parts[count++] = error;
      carry = sum;
    }
    parts.length = count;
    parts.push(carry);
  }
  let total = 0;
  for (let i = parts.length - 1; i >= 0; i--) {
    const sum = total + parts[i];
    const error = parts[i] - (sum - total);
    total = sum;
    if (error === 0) continue;
    // An error of exactly half a step was a tie, which the smaller parts decide if they lean the same way.
    const leans = i > 0 && error < 0 === parts[i - 1] < 0;
    return leans && sum + 2 * error - sum === 2 * error ? sum + 2 * error : sum;
  }
  return total;
}
