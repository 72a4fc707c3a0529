import type { Geometry, Position } from "geojson";
import { lonLat } from "../crs.ts";
import { FormatError } from "../errors.ts";
import { BATCH_SIZE, makeFeature, type Reading } from "../reading.ts";
import { type Tags, visitOsm } from "./osm-blocks.ts";

interface Way {
  readonly tags: Tags;
  readonly nodeIds: number[];
}

/** From a layer such as "highway,railway" or "*". */
function hasAnyKey(layer: string): (tags: Tags) => boolean {
  const keys = layer.split(",").map((key) => key.trim());
  return (tags) => layer === "*" || keys.some((key) => Object.hasOwn(tags, key));
}

/** The positions of the nodes that some ways need, found by binary search: a Map holds too few. */
class NodePositions {
  readonly #ids: Float64Array;
  readonly #positions: Float64Array;

  constructor(ways: readonly Way[]) {
    this.#ids = new Float64Array(ways.reduce((sum, way) => sum + way.nodeIds.length, 0));
    let at = 0;
    for (const { nodeIds } of ways) {
      this.#ids.set(nodeIds, at);
      at += nodeIds.length;
    }
    this.#ids.sort();
    this.#positions = new Float64Array(2 * at).fill(Number.NaN);
  }

  #slot(id: number): number {
    let low = 0;
    for (let high = this.#ids.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if (this.#ids[middle] < id) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  offer(id: number, lon: number, lat: number): void {
    const slot = this.#slot(id);
    if (this.#ids[slot] !== id) return;
    this.#positions[2 * slot] = lon;
    this.#positions[2 * slot + 1] = lat;
  }

  /** The runs of nodes that the file has. An extract may lack those beyond its border. */
  runs(nodeIds: readonly number[]): Position[][] {
    const runs: Position[][] = [[]];
    for (const id of nodeIds) {
      const at = 2 * this.#slot(id);
      if (Number.isNaN(this.#positions[at])) runs.push([]);
      else runs[runs.length - 1].push([this.#positions[at], this.#positions[at + 1]]);
    }
    return runs;
  }
}

/** Ways first and then their nodes, so the file need not be sorted. A repeated way counts once. */
async function* readWays(reading: Reading, file: Uint8Array): AsyncGenerator<void> {
  const { layer = "highway" } = reading.options;
  const isWanted = hasAnyKey(layer);
  const ways = new Map<number, Way>();
  reading.unit = "way";
  yield* visitOsm(file, {
    way(id, tags, nodeIds) {
      if (!isWanted(tags)) return;
      if (tags.area === "yes" && reading.options.layer === undefined) reading.skip("tagged as an area", id);
      else ways.set(id, { tags, nodeIds: nodeIds() });
    },
  });
  if (ways.size === 0) throw new FormatError(`no linework in the file: no way has the tag ${layer}`, "layer");
  const positions = new NodePositions([...ways.values()]);
  yield* visitOsm(file, { node: (id, lon, lat) => positions.offer(id, lon, lat) });

  let count = 0;
  let incomplete = 0;
  for (const [id, { tags, nodeIds }] of ways) {
    const runs = positions.runs(nodeIds);
    const lines = runs.filter((run) => run.length > 1);
    if (runs.length > 1 && lines.length > 0) incomplete++;
    const geometry: Geometry =
      lines.length === 1
        ? { type: "LineString", coordinates: lines[0] }
        : { type: "MultiLineString", coordinates: lines };
    if (lines.length === 0) reading.skip("nodes not in the file", id);
    else reading.add(makeFeature(geometry, tags, id), id);
    if (++count % BATCH_SIZE === 0) yield;
  }
  if (incomplete > 0) reading.warn(`${incomplete} ways lack some of their nodes; the rest of each is used`);
}

function readNodes(reading: Reading, file: Uint8Array): AsyncGenerator<void> {
  const isWanted = hasAnyKey(reading.options.layer ?? "*");
  const seen = new Set<number>();
  reading.unit = "node";
  return visitOsm(file, {
    node(id, lon, lat, readTags) {
      const tags = readTags?.();
      if (!tags || !isWanted(tags) || seen.has(id)) return;
      seen.add(id);
      reading.add(makeFeature({ type: "Point", coordinates: [lon, lat] }, tags, id), id);
    },
  });
}

export async function* readOsmPbf(reading: Reading): AsyncGenerator<void> {
  reading.stated = lonLat;
  reading.credit = "© OpenStreetMap contributors, ODbL";
  const file = await reading.bytes.whole();
  yield* reading.wantsPoints ? readNodes(reading, file) : readWays(reading, file);
}
