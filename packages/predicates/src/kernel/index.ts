export * from "./crossing.ts";
export * from "./host.ts";
export * from "./platform.ts";
export * from "./turn.ts";
export * from "./two-doubles.ts";
