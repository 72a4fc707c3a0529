/** The compiled kernel, in base 64. `scripts/build-kernel.mjs` writes `binary.js`. */
export const binary: string;
