// What a sibling's kernel gets for this package's /internal entry when it is compiled to WebAssembly.
export * from "./crossing.ts";
export * from "./host.ts";
export * from "./platform.ts";
export * from "./turn.ts";
export * from "./two-doubles.ts";
