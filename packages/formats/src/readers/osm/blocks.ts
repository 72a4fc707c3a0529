import { corrupt, FormatError, quote, reasonOf } from "../../errors.ts";
import { ByteStream, chunksOf, viewOf } from "../../input/bytes.ts";
import { inflate } from "../../input/inflate.ts";
import { unpackerOf } from "../../input/unpack.ts";
import { MiB } from "../../limits.ts";
import { Message } from "./message.ts";

/** A block of the file as it is stored, and unpacked. */
interface Block {
  readonly isHeader: boolean;
  readonly blob: Uint8Array;
  readonly content: Uint8Array;
}

type Stored = Omit<Block, "content">;

/** The format's own limit. */
const BLOB_LIMIT = 32 * MiB;
const KNOWN_FEATURES = ["OsmSchema-V0.6", "DenseNodes", "LocationsOnWays"];
/** As many as Node has threads to unpack them on. */
const BLOCKS_AHEAD = 4;
const decoder = new TextDecoder();

function inflateBlock(data: Uint8Array, size: number): Promise<Uint8Array> {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  if (!zlib) return new ByteStream(inflate(chunksOf({ name: "", data }), "deflate")).whole(BLOB_LIMIT);
  // With room for all of it, a block is unpacked in one go on another thread.
  const options = {
    chunkSize: Math.min(Math.max(size + 1, 2 ** 14), BLOB_LIMIT),
    maxOutputLength: BLOB_LIMIT,
  };
  return new Promise((resolve, reject) => {
    zlib.inflate(data, options, (error, content) => {
      if (error) reject(corrupt(`a block cannot be unpacked (${reasonOf(error)})`));
      else resolve(new Uint8Array(content.buffer, content.byteOffset, content.length));
    });
  });
}

async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  const blob = Message.of(bytes);
  for (let field = blob.next(), size = 0; field; field = blob.next()) {
    if (field === 2) size = blob.value;
    else if (field === -1) return blob.content;
    else if (field === -3) return inflateBlock(blob.content, size);
    else if (field === -7) return (await unpackerOf("zstd"))(blob.content, BLOB_LIMIT);
  }
  throw new FormatError("a block is corrupt, or is packed with something other than zlib or zstd");
}

export async function* storedBlocks(file: ByteStream): AsyncGenerator<Stored> {
  let at = 0;
  function take(length: number): Promise<Uint8Array> {
    if (length < 0 || length > BLOB_LIMIT) throw corrupt(`the block at byte ${at} has an impossible size`);
    at += length;
    return file.take(length, `in the block at byte ${at - length}`);
  }
  while ((await file.peek(1)).length > 0) {
    const header = Message.of(await take(viewOf(await take(4)).getUint32(0)));
    let [type, size] = ["", 0];
    for (let field = header.next(); field; field = header.next()) {
      if (field === -1) type = decoder.decode(header.content);
      else if (field === 3) size = header.value;
    }
    if (type !== "OSMHeader" && type !== "OSMData") throw corrupt(`a block has the type ${quote(type)}`);
    yield { isHeader: type === "OSMHeader", blob: await take(size) };
  }
}

/** Unpacks several blocks at once, and gives them in order. */
export async function* unpacked(stored: AsyncIterable<Stored> | Iterable<Stored>): AsyncGenerator<Block> {
  const ahead: Promise<Block>[] = [];
  for await (const block of stored) {
    const next = unpack(block.blob).then((content) => ({ ...block, content }));
    // A failure is thrown when its turn comes, if it does.
    next.catch(() => undefined);
    if (ahead.push(next) > BLOCKS_AHEAD) yield ahead.shift() as Promise<Block>;
  }
  for (const block of ahead) yield block;
}

/** Checks what the file requires of its reader, and tells whether its nodes are said to come before its ways. */
export function readHeader(content: Uint8Array): { isSorted: boolean } {
  const header = Message.of(content);
  let isSorted = false;
  for (let field = header.next(); field; field = header.next()) {
    const feature = field === -4 || field === -5 ? decoder.decode(header.content) : "";
    if (feature === "Sort.Type_then_ID") isSorted = true;
    else if (field === -4 && !KNOWN_FEATURES.includes(feature)) {
      throw new FormatError(`the file needs ${quote(feature)}, which is not supported`);
    }
  }
  return { isSorted };
}
