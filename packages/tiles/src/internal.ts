export { ChunkStore } from "./chunk-store.ts";
export { readExchange, runPipedTiles, writeExchange } from "./exchange.ts";
export { POINT_STATUSES } from "./locate.ts";
export { ScratchFile } from "./scratch-file.ts";
