const numbers = new WeakMap<object, number>();
let numbered = 0;

/**
 * A text that is equal for equal inputs, such as two jobs. A `Map` of edits is never changed, so it is known by its
 * identity, and blobs are known by the key beside them.
 */
export function keyOf(inputs: unknown): string {
  return JSON.stringify(inputs, (_name, value) => {
    if (!(value instanceof Map)) return value;
    if (!numbers.has(value)) numbers.set(value, ++numbered);
    return numbers.get(value);
  });
}

/** A name that nothing else has, in any tab or on any day. */
export const newKey = () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
