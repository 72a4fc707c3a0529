export * from "./input.ts";
export * from "./lists.ts";
export * from "./random.ts";
