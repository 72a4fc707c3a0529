/** The compiled kernel, in hexadecimal. `scripts/build-kernel.mjs` writes `binary.js`. */
export const binary: string;
