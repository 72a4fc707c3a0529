export * from "./arithmetic.ts";
export * from "./exact-sign.ts";
export * from "./formulas.ts";
export * from "./index.ts";
export * from "./levels.ts";
export * from "./rounded.ts";
export * from "./vertices.ts";
