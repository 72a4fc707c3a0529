/** A value as an error message quotes it. */
export const shown = (value: unknown): string =>
  typeof value === "string" ? JSON.stringify(value) : String(value);

/** An option's value, or the first choice if it is undefined. */
export function readChoice<const T extends string>(
  value: T | undefined,
  name: string,
  choices: readonly T[],
): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw new RangeError(`${name} is ${shown(value)}; expected one of ${choices.join(", ")}`);
}

export function readSeed(seed: number | undefined): number {
  if (seed === undefined) return 1;
  if (Number.isFinite(seed)) return seed;
  throw new RangeError(`seed is ${shown(seed)}; expected a finite number`);
}
