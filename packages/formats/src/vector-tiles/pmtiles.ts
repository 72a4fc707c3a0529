import { PbfReader } from "pbf";
import { bytesToHeader, type Entry, type Header, TileType, tileIdToZxy } from "pmtiles";
import { corrupt, cutOff, FormatError } from "../errors.ts";
import { type Unpack, unpackerOf } from "../input/unpack.ts";
import { checkUnpacking, limits } from "../limits.ts";
import type { Reading } from "../reading.ts";
import { HIGHEST_ZOOM, picturesError, readTileSet, type StoredTile } from "./tile-set.ts";

const HEADER_SIZE = 127;
const COMPRESSIONS = ["unknown", "none", "gzip", "brotli", "zstd"];
const DEEPEST_DIRECTORY = 4;

function parseDirectory(bytes: Uint8Array): Entry[] {
  const reader = new PbfReader(bytes);
  const count = reader.readVarint();
  if (4 * count > bytes.length) throw corrupt("a directory lists more than it holds");
  const column = () => Float64Array.from({ length: count }, () => reader.readVarint());
  const [steps, runLengths, lengths, offsets] = [column(), column(), column(), column()];
  if (reader.pos !== bytes.length) throw corrupt("a directory does not end with its last entry");
  let [tileId, end] = [0, 0];
  return Array.from(steps, (step, i) => {
    tileId += step;
    // Offsets count from 1, and 0 means "right after the last".
    const offset = offsets[i] === 0 ? end : offsets[i] - 1;
    end = offset + lengths[i];
    return { tileId, offset, length: lengths[i], runLength: runLengths[i] };
  });
}

class Archive {
  readonly header: Header;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    if (bytes.length < HEADER_SIZE) throw cutOff("in its header");
    if (bytes[7] !== 3)
      throw new FormatError(`PMTiles version ${bytes[7]} is not supported; convert it to 3`);
    this.header = bytesToHeader(new Uint8Array(bytes.subarray(0, HEADER_SIZE)).buffer);
    this.#bytes = bytes;
    this.section(this.header.tileDataOffset, this.header.tileDataLength ?? 0);
  }

  section(offset: number, length: number): Uint8Array {
    if (offset + length > this.#bytes.length) throw cutOff(`before byte ${offset + length}`);
    return this.#bytes.subarray(offset, offset + length);
  }

  /** The entries of tiles, in order. */
  *entries(unpack: Unpack): Generator<Entry> {
    const { rootDirectoryOffset, rootDirectoryLength, leafDirectoryOffset } = this.header;
    const open = (offset: number, length: number) =>
      parseDirectory(unpack(this.section(offset, length), limits.tile)).values();
    const stack = [open(rootDirectoryOffset, rootDirectoryLength)];
    let next = 0;
    while (stack.length > 0) {
      const entry = stack[stack.length - 1].next().value;
      if (!entry) stack.pop();
      else if (entry.tileId < next || stack.length > DEEPEST_DIRECTORY)
        throw corrupt("its directory is out of order");
      else if (entry.runLength === 0) stack.push(open(leafDirectoryOffset + entry.offset, entry.length));
      else {
        next = entry.tileId + entry.runLength;
        yield entry;
      }
    }
  }
}

/** Tiles are numbered level by level. */
const firstIdOf = (zoom: number): number => (4 ** zoom - 1) / 3;

function placesOf(from: number, to: number): StoredTile["places"] {
  return {
    *[Symbol.iterator]() {
      for (let id = from; id < to; id++) {
        const [, column, row] = tileIdToZxy(id);
        yield [column, row];
      }
    },
  };
}

export async function* readPmTiles(reading: Reading): AsyncGenerator<void> {
  const bytes = await reading.bytes.whole();
  const archive = new Archive(bytes);
  const { header } = archive;
  if (header.tileType !== TileType.Mvt) throw picturesError();
  const unpackIndex = await unpackerOf(COMPRESSIONS[header.internalCompression] ?? "unknown");
  let unpacked = 0;
  /** Entries may point at one directory again and again. */
  const unpackCounted: Unpack = (packed, limit) => {
    const directory = unpackIndex(packed, limit);
    unpacked += directory.length + 64;
    checkUnpacking(bytes.length, unpacked);
    return directory;
  };

  // The header's highest level may be one that has no tiles.
  let zoom = 0;
  for (const { tileId, runLength } of archive.entries(unpackCounted)) {
    while (firstIdOf(zoom + 1) < tileId + runLength) zoom++;
  }
  if (zoom > HIGHEST_ZOOM) throw corrupt(`it has a tile beyond zoom level ${HIGHEST_ZOOM}`);
  const metadata = unpackIndex(
    archive.section(header.jsonMetadataOffset, header.jsonMetadataLength),
    limits.tile,
  );
  yield* readTileSet(reading, {
    size: bytes.length,
    zoom,
    attribution: JSON.parse(new TextDecoder().decode(metadata) || "{}")?.attribution,
    unpack: await unpackerOf(COMPRESSIONS[header.tileCompression] ?? "unknown"),
    *tiles() {
      for (const { tileId, runLength, offset, length } of archive.entries(unpackIndex)) {
        const [from, to] = [Math.max(tileId, firstIdOf(zoom)), tileId + runLength];
        if (from >= to) continue;
        yield { bytes: archive.section(header.tileDataOffset + offset, length), places: placesOf(from, to) };
      }
    },
  });
}
