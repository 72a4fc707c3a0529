import { boxesMeet } from "@manyfaces/partition/internal";
import { GeometryType } from "flatgeobuf/lib/mjs/flat-geobuf/geometry-type.js";
import type { Feature } from "geojson";
import { blame, corrupt, cutOff } from "../errors.ts";
import { checkGeometry, emptyBox } from "../geometry.ts";
import { viewOf } from "../input/bytes.ts";
import { isFlatGeobuf } from "../input/signatures.ts";
import { checkSize, limits } from "../limits.ts";
import { hasNoData } from "../no-data.ts";
import type { Box, IndexedSource, RangeReader } from "../types.ts";
import { decodeFeature } from "./decode.ts";
import { decodeHeader, type Header, headerEnd, PREFIX_SIZE } from "./header.ts";
import { PageCache } from "./pages.ts";
import { indexSize, levelsOf, NODE_BYTES, nodeBox, nodeLink } from "./tree.ts";

/** Items that lie together in the file, and are fetched in one read. */
interface Run<Item> {
  start: number;
  end: number;
  items: Item[];
}

/** A leaf of the index: which feature, and where its bytes lie. */
interface Hit {
  readonly position: number;
  readonly start: number;
  readonly end: number;
}

/** Reading a few bytes too many is cheaper than another request. */
const GAP_READ = 8 * 1024;
const LONGEST_RUN = 2 ** 20;
const READS_AT_ONCE = 6;

function runsOf<Item extends { start: number; end: number }>(items: readonly Item[]): Run<Item>[] {
  const runs: Run<Item>[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (
      last &&
      item.start >= last.start &&
      item.start <= last.end + GAP_READ &&
      item.end - last.start <= LONGEST_RUN
    ) {
      last.end = Math.max(last.end, item.end);
      last.items.push(item);
    } else runs.push({ start: item.start, end: item.end, items: [item] });
  }
  return runs;
}

class IndexedFile {
  readonly #pages: PageCache;
  readonly #header: Header;
  readonly #levels: [number, number][];
  readonly #indexStart: number;
  readonly #featuresStart: number;
  readonly #size: number;

  constructor(pages: PageCache, header: Header, indexStart: number, size: number) {
    this.#pages = pages;
    this.#header = header;
    this.#levels = levelsOf(header);
    this.#indexStart = indexStart;
    this.#featuresStart = indexStart + indexSize(header);
    this.#size = size;
  }

  async #node(node: number): Promise<DataView> {
    return viewOf(await this.#pages.read(this.#indexStart + NODE_BYTES * node, NODE_BYTES));
  }

  /** The box of all features. On the way it sees that the last one is there, as no lookup may reach it. */
  async extent(): Promise<Box> {
    const last = this.#featuresStart + nodeLink(await this.#node(this.#levels[0][1] - 1), 0);
    const end = last + 4 + viewOf(await this.#pages.read(last, 4)).getUint32(0, true);
    if (end > this.#size) throw cutOff("in its last feature");
    return nodeBox(await this.#node(0), 0);
  }

  /** Each item with its bytes, in order. */
  async *#fetch<Item extends { start: number; end: number }>(items: readonly Item[]) {
    const runs = runsOf(items);
    for (let at = 0; at < runs.length; at += READS_AT_ONCE) {
      const group = runs.slice(at, at + READS_AT_ONCE);
      const read = await Promise.all(group.map(({ start, end }) => this.#pages.read(start, end - start)));
      yield group.flatMap((run, i) =>
        run.items.map((item) => ({
          item,
          bytes: read[i].subarray(item.start - run.start, item.end - run.start),
        })),
      );
    }
  }

  /** The leaves that meet the box, level by level from the root. */
  async #search(box: Readonly<Box>): Promise<Hit[]> {
    const { nodeSize } = this.#header;
    const hits: Hit[] = [];
    let firsts = [0];
    for (let level = this.#levels.length - 1; level >= 0; level--) {
      const [levelStart, levelEnd] = this.#levels[level];
      // A feature ends where the next one starts, so one more leaf is read.
      const blocks = firsts.map((first) => ({
        first,
        start: this.#indexStart + NODE_BYTES * first,
        end: this.#indexStart + NODE_BYTES * Math.min(first + nodeSize + (level === 0 ? 1 : 0), levelEnd),
      }));
      firsts = [];
      for await (const fetched of this.#fetch(blocks)) {
        for (const { item, bytes } of fetched) {
          const view = viewOf(bytes);
          for (let i = 0; i < Math.min(nodeSize, levelEnd - item.first); i++) {
            if (!boxesMeet(nodeBox(view, i), box)) continue;
            const position = item.first + i - levelStart;
            if (level === 0) hits.push(this.#hit(view, i, position));
            else firsts.push(this.#levels[level - 1][0] + position * nodeSize);
          }
        }
      }
    }
    return hits;
  }

  #hit(view: DataView, leaf: number, position: number): Hit {
    const start = this.#featuresStart + nodeLink(view, leaf);
    const isLast = position === this.#header.featureCount - 1;
    const end = isLast ? this.#size : this.#featuresStart + nodeLink(view, leaf + 1);
    if (end < start + 4) throw corrupt(`the index is out of order at feature ${position + 1}`);
    checkSize(`feature ${position + 1}`, end - start, limits.feature);
    return { position, start, end };
  }

  async *featuresIn(box: Readonly<Box>): AsyncGenerator<Feature> {
    for await (const fetched of this.#fetch(await this.#search(box))) {
      for (const { item, bytes } of fetched) {
        let feature: ReturnType<typeof decodeFeature>;
        try {
          if (4 + viewOf(bytes).getUint32(0, true) !== bytes.length)
            throw corrupt("the index does not fit it");
          feature = decodeFeature(bytes, this.#header, item.position);
          if (feature.geometry) checkGeometry(feature.geometry, emptyBox());
        } catch (error) {
          throw blame(`feature ${item.position + 1}`, error);
        }
        if (feature.geometry) yield feature as Feature;
      }
    }
  }
}

/** Undefined for another format or for a file without an index or without the lines that are needed. */
export async function openIndexed(
  file: RangeReader,
  needsLines: boolean,
): Promise<IndexedSource | undefined> {
  const pages = new PageCache(file);
  try {
    const prefix = await pages.read(0, Math.min(PREFIX_SIZE, file.size));
    if (prefix.length < PREFIX_SIZE || !isFlatGeobuf(prefix)) return undefined;
    const header = await decodeHeader(await pages.read(0, headerEnd(prefix)));
    const hasOnlyPoints = [GeometryType.Point, GeometryType.MultiPoint].includes(header.geometryType);
    if (header.nodeSize === 0 || (needsLines && hasOnlyPoints)) return undefined;
    const indexed = new IndexedFile(pages, header, headerEnd(prefix), file.size);
    const bbox = await indexed.extent();
    if (!bbox.every(Number.isFinite)) throw corrupt("the box of its index is not finite");
    // Only a pass over all the features can leave out one with a no-data vertex, and give the box of the rest.
    if (needsLines && hasNoData(bbox, emptyBox())) return undefined;
    return {
      bbox,
      crs: header.crs,
      credit: header.credit,
      featureCount: header.featureCount,
      get bytesRead() {
        return pages.bytesRead;
      },
      async *featuresIn(box) {
        try {
          yield* indexed.featuresIn(box);
        } catch (error) {
          throw blame(file.name, error);
        }
      },
    };
  } catch (error) {
    throw blame(file.name, error);
  }
}
