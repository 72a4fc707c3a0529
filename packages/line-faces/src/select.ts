/** The value that would be at index k if `values[from..to)` were sorted. Reorders them. */
export function select(values: Float64Array, from: number, to: number, k: number): number {
  for (let low = from, high = to - 1, rounds = 0; low < high; rounds++) {
    if (rounds === 64) return values.subarray(low, high + 1).sort()[k - low];
    const pivot = values[k];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < k) low = i;
    if (k < i) high = j;
  }
  return values[k];
}
