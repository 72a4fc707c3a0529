export { ChunkStore, type Finished } from "./chunk-store.ts";
export { readExchange, runPipedTiles, writeExchange } from "./exchange.ts";
export { POINT_STATUSES, type Sought } from "./locate.ts";
export type { Output, Recipe } from "./recipe.ts";
export { type Extent, ScratchFile } from "./scratch-file.ts";
