export * from "./box.ts";
export * from "./paths.ts";
