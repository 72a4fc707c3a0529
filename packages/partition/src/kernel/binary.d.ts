/** The compiled kernel, as text. `scripts/build-kernel.mjs` writes `binary.js`. */
export const binary: string;
