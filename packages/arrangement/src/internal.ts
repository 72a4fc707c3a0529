export * from "./box-tree.ts";
export * from "./edge-code.ts";
export * from "./heap.ts";
export * from "./input.ts";
export * from "./lists.ts";
export * from "./random.ts";
export * from "./run-index.ts";
