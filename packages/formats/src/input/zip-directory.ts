import { corrupt, cutOff, FormatError, quote, reasonOf } from "../errors.ts";
import { checkSize, limits, MiB } from "../limits.ts";
import type { RangeReader } from "../types.ts";
import { chunksOfStream, viewOf } from "./bytes.ts";
import { inflateByPlatform } from "./inflate.ts";
import { tryUtf8 } from "./text.ts";

export interface ZipMember {
  readonly name: string;
  readonly size: number;
  /** Unpacks the member when it is iterated, and verifies its size and checksum at the end. */
  readonly data: AsyncIterable<Uint8Array>;
}

interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
}

const [ENTRY, END, END_64_LOCATOR] = [0x02014b50, 0x06054b50, 0x07064b50];
const [STORED, DEFLATE, DEFLATE_64] = [0, 8, 9];
/** A field with this value has its true one in the Zip64 extension. */
const OVERFLOWED = 0xffffffff;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array, before = 0): number {
  const native = globalThis.process?.getBuiltinModule?.("node:zlib")?.crc32;
  if (native && bytes.length > 0) return native(bytes, before);
  let crc = ~before;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const longAt = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

function readWithin(zip: RangeReader, offset: number, length: number): Promise<Uint8Array> {
  if (offset + length > zip.size) throw corrupt("a part of the zip lies beyond its end");
  return zip.read(offset, length);
}

async function readDirectory(zip: RangeReader): Promise<Uint8Array> {
  const tailSize = Math.min(zip.size, 2 ** 16 + 42);
  const tail = viewOf(await zip.read(zip.size - tailSize, tailSize));
  let at = tailSize - 22;
  while (at >= 0 && tail.getUint32(at, true) !== END) at--;
  if (at < 0) throw cutOff("before the directory at the end of the zip");
  let [size, offset] = [tail.getUint32(at + 12, true), tail.getUint32(at + 16, true)];
  if (at >= 20 && tail.getUint32(at - 20, true) === END_64_LOCATOR) {
    const end = viewOf(await readWithin(zip, longAt(tail, at - 12), 56));
    [size, offset] = [longAt(end, 40), longAt(end, 48)];
  }
  checkSize("the zip's directory", size, limits.row);
  return readWithin(zip, offset, size);
}

function* entriesOf(directory: Uint8Array): Generator<Entry> {
  const view = viewOf(directory);
  const [short, word] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  for (let at = 0; at < directory.length; ) {
    if (at + 46 > directory.length || word(at) !== ENTRY) throw corrupt("the zip's directory is broken");
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let extra = nameEnd;
    while (extra + 4 <= extraEnd && short(extra) !== 1) extra += 4 + short(extra + 2);
    const [size, packedSize, offset] = [24, 20, 42].map((field) => {
      if (word(at + field) !== OVERFLOWED) return word(at + field);
      extra += 8;
      return longAt(view, extra - 4);
    });
    const bytes = directory.subarray(at + 46, nameEnd);
    const name = tryUtf8(bytes) ?? new TextDecoder("latin1").decode(bytes);
    yield {
      name,
      isEncrypted: (short(at + 8) & 1) > 0,
      method: short(at + 10),
      crc: word(at + 16),
      size,
      packedSize,
      offset,
    };
    at = extraEnd + short(at + 32);
  }
}

async function* packedBytes(zip: RangeReader, { offset, packedSize }: Entry): AsyncGenerator<Uint8Array> {
  const header = viewOf(await readWithin(zip, offset, 30));
  const start = offset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  for (let at = 0; at < packedSize; at += MiB / 4)
    yield await readWithin(zip, start + at, Math.min(MiB / 4, packedSize - at));
}

/** Windows packs large files with Deflate64, which the platforms cannot unpack. */
async function* inflate64(zip: RangeReader, { offset }: Entry): AsyncGenerator<Uint8Array> {
  const { Reader, ZipReader } = await import("@zip.js/zip.js");
  const source = Object.assign(new Reader(undefined), {
    size: zip.size,
    readUint8Array: async (at: number, length: number) =>
      new Uint8Array(await zip.read(at, Math.min(length, zip.size - at))),
  });
  const entries = await new ZipReader(source, { useWebWorkers: false }).getEntries();
  const entry = entries.find((other) => other.offset === offset);
  if (!entry || entry.directory) throw corrupt("the zip's directory is broken");
  let fail: (error: unknown) => void = () => {};
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>({
    start(controller) {
      fail = (error) => controller.error(error);
    },
  });
  entry.getData(writable).catch(fail);
  yield* chunksOfStream(readable);
}

function unpack(zip: RangeReader, entry: Entry): AsyncIterable<Uint8Array> {
  const { name, method, isEncrypted } = entry;
  if (isEncrypted) throw new FormatError(`${quote(name)} has a password; unpack the zip first`);
  if (method === STORED) return packedBytes(zip, entry);
  if (method === DEFLATE) return inflateByPlatform(packedBytes(zip, entry), "deflate-raw");
  if (method === DEFLATE_64) return inflate64(zip, entry);
  throw new FormatError(
    `${quote(name)} is packed by method ${method}, which is not supported; unpack the zip first`,
  );
}

async function* verified(zip: RangeReader, entry: Entry): AsyncGenerator<Uint8Array> {
  let [size, crc] = [0, 0];
  try {
    for await (const chunk of unpack(zip, entry)) {
      size += chunk.length;
      if (size > entry.size) break;
      crc = crc32(chunk, crc);
      yield chunk;
    }
  } catch (error) {
    throw error instanceof FormatError
      ? error
      : corrupt(`${quote(entry.name)} cannot be unpacked (${reasonOf(error)})`);
  }
  if (size !== entry.size || crc !== entry.crc)
    throw corrupt(`the checksum of ${quote(entry.name)} is wrong`);
}

/** The files in a zip of any size. Of two with one name, the first counts. */
export async function zipMembers(zip: RangeReader): Promise<ZipMember[]> {
  const members = new Map<string, ZipMember>();
  for (const entry of entriesOf(await readDirectory(zip))) {
    const data = { [Symbol.asyncIterator]: () => verified(zip, entry) };
    if (!members.has(entry.name)) members.set(entry.name, { name: entry.name, size: entry.size, data });
  }
  return [...members.values()];
}
