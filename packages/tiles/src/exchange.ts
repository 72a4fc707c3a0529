// Lets a cluster run a plan's tiles. Everything travels as lines of text: a tile's number, a kind and base 64, with
// tabs between. The cluster brings each tile's lines together and pipes them through `runPipedTiles`, and hands on
// the lines of the kind "chunk" that come out. Those of the kind "output" are the result.
import { createReadStream, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { deserialize, serialize } from "node:v8";
import type { ChunkStore, Finished } from "./chunk-store.ts";
import type { Tile } from "./plan.ts";
import { type Recipe, runTile } from "./recipe.ts";

const VERSION = 1;

/** The file plan.json. */
interface Exchange {
  readonly version: number;
  readonly recipe: Recipe;
  readonly tiles: readonly Tile[];
}

const lineOf = (tile: number, kind: "chunk" | "output", bytes: Uint8Array): string =>
  `${tile}\t${kind}\t${Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64")}\n`;

async function* parsed(input: NodeJS.ReadableStream) {
  for await (const line of createInterface({ input })) {
    const [tile, kind, text] = line.split("\t");
    if (text === undefined || !/^\d+$/.test(tile))
      throw new RangeError("expected lines that a plan of tiles has made");
    yield { tile: Number(tile), kind, bytes: Buffer.from(text, "base64") };
  }
}

/** Writes plan.json, and the lines for the tiles of level 0 in the folder "input". */
export function writeExchange(
  folder: string,
  recipe: Recipe,
  tiles: readonly Tile[],
  store: ChunkStore,
): void {
  const exchange: Exchange = {
    version: VERSION,
    recipe,
    tiles: tiles.map((tile) => ({ ...tile, chunks: [] })),
  };
  mkdirSync(join(folder, "input"), { recursive: true });
  writeFileSync(join(folder, "plan.json"), JSON.stringify(exchange));
  for (const { number, level, chunks: own } of tiles) {
    if (level > 0) continue;
    const lines = own.map((chunk) => lineOf(number, "chunk", store.read(chunk)));
    writeFileSync(join(folder, "input", `tile-${number}`), lines.join(""));
  }
}

/** Reads chunks, those of each tile together, and gives the lines that come of them. */
export async function* runPipedTiles(planPath: string, input: NodeJS.ReadableStream): AsyncGenerator<string> {
  const { version, recipe, tiles }: Exchange = JSON.parse(readFileSync(planPath, "utf8"));
  if (version !== VERSION) throw new RangeError(`${planPath} was made by another version of manyfaces`);
  const parents = new Map(
    tiles.flatMap(({ number, children }) => children.map((child) => [child.number, number])),
  );
  async function* run(tile: number, chunks: Uint8Array[]): AsyncGenerator<string> {
    const { leftover, outputs } = await runTile(recipe, tiles[tile], chunks);
    const parent = parents.get(tile);
    if (parent !== undefined) yield lineOf(parent, "chunk", leftover);
    for (const output of outputs) yield lineOf(tile, "output", serialize(output));
  }
  let current = -1;
  const chunks: Uint8Array[] = [];
  for await (const { tile, bytes } of parsed(input)) {
    if (tile !== current && current >= 0) yield* run(current, chunks.splice(0));
    current = tile;
    chunks.push(bytes);
  }
  if (current >= 0) yield* run(current, chunks);
}

/** The outputs in the files level-N/part-M, which must have the tiles in order. A tally ends each tile's. */
export async function* readExchange(folder: string, tiles: readonly Tile[]): AsyncGenerator<Finished> {
  let next = 0;
  for (let level = 0; level <= tiles[tiles.length - 1].level; level++) {
    const levelFolder = join(folder, `level-${level}`);
    const names = readdirSync(levelFolder).filter((name) => name.startsWith("part-"));
    for (const name of names.sort((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
      let outputs = [];
      for await (const { tile, kind, bytes } of parsed(createReadStream(join(levelFolder, name)))) {
        if (kind !== "output") continue;
        if (tile !== next) throw new RangeError(`the cluster gave tile ${tile} where tile ${next} was due`);
        outputs.push(deserialize(bytes));
        if (!("tally" in outputs[outputs.length - 1])) continue;
        yield { tile: tiles[next++], outputs };
        outputs = [];
      }
    }
  }
  if (next < tiles.length) throw new RangeError(`the cluster gave no result for tile ${next}`);
}
