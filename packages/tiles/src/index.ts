export { type Chunk, Chunker, type ChunkerOptions } from "./cutter.ts";
export type { Tile } from "./plan.ts";
export { type PlanOptions, planTiles, type TilePlan, type TileSettings } from "./settings.ts";
export { joinTiles, type TileResult, traceTile } from "./trace.ts";
