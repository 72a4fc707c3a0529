import { LINE } from "@manyfaces/partition/internal";
import { lonLat } from "../../crs.ts";
import { FormatError } from "../../errors.ts";
import { makeFeature } from "../../geometry.ts";
import { Scratch } from "../../input/scratch.ts";
import { MiB } from "../../limits.ts";
import type { Reading } from "../../reading.ts";
import { readHeader, storedBlocks, unpacked } from "./blocks.ts";
import { DataBlock, type Element, type Tags } from "./elements.ts";
import { NodeStore, SeenIds } from "./node-store.ts";

/** Dividing by this gives the double nearest to the decimal, as a text file of the same data would. */
const NANODEGREES = 1e9;
const WAY_MEMBER = 1;
const [AREA, TYPE] = [["area"], ["type"]];

/** From a layer such as "highway,railway". Undefined for "*", which takes all. */
const keysOf = (layer: string): string[] | undefined =>
  layer === "*" ? undefined : layer.split(",").map((key) => key.trim());

/** Turns the ways that are wanted into features. A repeated way counts once. */
class WayReader {
  /** How many ways have one of the keys, and how many of them lack some nodes. */
  found = 0;
  incomplete = 0;
  readonly #reading: Reading;
  readonly #nodes: NodeStore;
  readonly #keys?: string[];
  readonly #seen = new SeenIds();
  /** For each member of a boundary or multipolygon that is wanted, the tags that it takes from that. */
  readonly #members = new Map<number, Tags>();

  constructor(reading: Reading, nodes: NodeStore) {
    this.#reading = reading;
    this.#nodes = nodes;
    this.#keys = keysOf(reading.options.layer ?? "highway");
  }

  /** By default areas are not wanted, and with "*" all ways are anyway. */
  get needsRelations(): boolean {
    return this.#reading.options.layer !== undefined && this.#keys !== undefined;
  }

  /** A way in several boundaries takes after the one of the lowest `admin_level`, as mappers tag it. */
  noteRelation(block: DataBlock, relation: Element): void {
    const keys = this.#keys ?? [];
    if (block.find(relation, keys) === undefined) return;
    if (!/^(boundary|multipolygon)$/.test(block.find(relation, TYPE) ?? "")) return;
    const own = Object.entries(block.tags(relation));
    const tags = Object.fromEntries(own.filter(([key]) => keys.includes(key) || key === "admin_level"));
    const level = (of?: Tags) => Number(of?.admin_level) || Infinity;
    const [, ids, types] = relation.lists;
    for (let id = 0; ids.hasMore; ) {
      id += ids.signed();
      if (types.varint() !== WAY_MEMBER) continue;
      if (!this.#members.has(id) || level(tags) < level(this.#members.get(id))) this.#members.set(id, tags);
    }
  }

  read(block: DataBlock, way: Element): void {
    const reading = this.#reading;
    const { id } = way;
    const inherited = this.#members.size > 0 ? this.#members.get(id) : undefined;
    if (!inherited && this.#keys && block.find(way, this.#keys) === undefined) return;
    if (!this.#seen.add(id)) return;
    if (reading.options.layer === undefined && block.find(way, AREA) === "yes") {
      reading.skip("tagged as an area", id);
      return;
    }
    this.found++;
    if (!this.#addPaths(block, way)) reading.skip("nodes not in the file", id);
    else if (!reading.wantsAttributes) reading.endFeature(id, id);
    else reading.endFeature(id, id, inherited ? { ...inherited, ...block.tags(way) } : block.tags(way));
  }

  /** Adds each run of nodes that the file has, as an extract may lack those beyond its border. False if there is none. */
  #addPaths(block: DataBlock, { lists }: Element): boolean {
    const [ids, lats, lons] = lists;
    const { paths } = this.#reading;
    const nodes = this.#nodes;
    const { pathCount } = paths;
    const hasLocations = lats.hasMore;
    let isBroken = false;
    for (let id = 0, storedLon = 0, storedLat = 0, run = 0; ids.hasMore; ) {
      id += ids.signed();
      if (hasLocations) {
        storedLon += lons.signed();
        storedLat += lats.signed();
      }
      // Osmium gives a node that it lacked an impossible latitude.
      const isOnWay = hasLocations && Math.abs(block.lat(storedLat)) <= 90 * NANODEGREES;
      const isFound = isOnWay || nodes.find(id);
      if (isOnWay) paths.addVertex(block.lon(storedLon) / NANODEGREES, block.lat(storedLat) / NANODEGREES);
      else if (isFound) paths.addVertex(nodes.lon / NANODEGREES, nodes.lat / NANODEGREES);
      if (isFound) run++;
      else isBroken = true;
      if (isFound && ids.hasMore) continue;
      if (run > 1) paths.endPath(LINE);
      else paths.truncate(paths.pathCount);
      run = 0;
    }
    if (isBroken && paths.pathCount > pathCount) this.incomplete++;
    return paths.pathCount > pathCount;
  }
}

/**
 * Reads the file once, keeping all its nodes. Blocks of ways wait in scratch space, still packed, if nodes or
 * relations that they need may come after them.
 */
async function* readWays(reading: Reading, nodeScratch: Scratch, wayScratch: Scratch): AsyncGenerator<void> {
  const nodes = new NodeStore(nodeScratch);
  const ways = new WayReader(reading, nodes);
  const waiting: [offset: number, length: number][] = [];
  let mustWait = true;
  for await (const { isHeader, blob, content } of unpacked(storedBlocks(reading.bytes))) {
    if (isHeader) {
      mustWait = !readHeader(content).isSorted || ways.needsRelations || waiting.length > 0;
      continue;
    }
    const block = new DataBlock(content);
    block.visitNodes(nodes.add, false);
    if (ways.needsRelations) block.visit("relations", (relation) => ways.noteRelation(block, relation));
    if (!mustWait) block.visit("ways", (way) => ways.read(block, way));
    else if (block.hasWays) {
      waiting.push([wayScratch.size, blob.length]);
      wayScratch.append(blob);
    }
    yield;
  }
  function* waitingBlocks() {
    for (const place of waiting) yield { isHeader: false, blob: wayScratch.read(...place) };
  }
  for await (const { content } of unpacked(waitingBlocks())) {
    const block = new DataBlock(content);
    yield block.visit("ways", (way) => ways.read(block, way));
  }
  if (ways.found === 0) {
    throw new FormatError(
      `no linework in the file: no way has the tag ${reading.options.layer ?? "highway"}`,
      "layer",
    );
  }
  if (ways.incomplete > 0)
    reading.warn(`${ways.incomplete} ways lack some of their nodes; the rest of each is used`);
}

async function* readNodes(reading: Reading): AsyncGenerator<void> {
  const keys = keysOf(reading.options.layer ?? "*");
  const seen = new SeenIds();
  function add(id: number, lon: number, lat: number, tags?: Tags): void {
    if (!tags || (keys && !keys.some((key) => Object.hasOwn(tags, key))) || !seen.add(id)) return;
    reading.add(
      makeFeature({ type: "Point", coordinates: [lon / NANODEGREES, lat / NANODEGREES] }, tags, id),
      id,
    );
  }
  for await (const { isHeader, content } of unpacked(storedBlocks(reading.bytes))) {
    if (isHeader) readHeader(content);
    else yield new DataBlock(content).visitNodes(add, true);
  }
}

export async function* readOsmPbf(reading: Reading): AsyncGenerator<void> {
  reading.stated = lonLat;
  reading.credit = "© OpenStreetMap contributors, ODbL";
  reading.unit = reading.wantsPoints ? "node" : "way";
  const [nodeScratch, wayScratch] = [new Scratch(64 * MiB), new Scratch(16 * MiB)];
  try {
    yield* reading.wantsPoints ? readNodes(reading) : readWays(reading, nodeScratch, wayScratch);
  } finally {
    nodeScratch.close();
    wayScratch.close();
  }
}
