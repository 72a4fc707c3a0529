// What a sibling's kernel gets for this package's /internal entry when it is compiled to WebAssembly.
export * from "./cycles.ts";
export * from "./exact-vertices.ts";
export * from "./half-edges.ts";
export * from "./lists.ts";
export * from "./noder.ts";
export * from "./pair-table.ts";
export * from "./ray.ts";
export * from "./segment-tree.ts";
export * from "./segments.ts";
export * from "./sort.ts";
export * from "./spatial-order.ts";
export * from "./vertices.ts";
