import { blame, FormatError } from "./errors.ts";
import { type HttpOptions, networkReason, Resource, TransientError } from "./http/resource.ts";
import { chunksOfStream, concat } from "./input/bytes.ts";
import type { InputFile, RangeReader } from "./types.ts";

export type { HttpOptions } from "./http/resource.ts";

interface Reply {
  /** Empty if the range starts beyond the end of the file. */
  readonly bytes: Uint8Array;
  /** Of the whole file, if the server tells it. */
  readonly size?: number;
  readonly etag: string | null;
  readonly modified: string | null;
}

/** Where no ETag shows, this much of the file's start stands in for one. */
const SAMPLE_SIZE = 2048;

const changed = () => new FormatError("the file changed on the server while it was read");

/** A URL for messages, without the password or signed query that it may carry. */
function displayUrl(url: string | URL): string {
  return String(url)
    .replace(/[?#].*/s, "")
    .replace(/\/\/[^/]*@/, "//");
}

const isCompressed = ({ headers }: Response): boolean =>
  !/^(identity)?$/i.test(headers.get("content-encoding") ?? "");

/** How many of the bytes that were asked for a 206 holds, and the size of the file. */
function rangeOf(response: Response, offset: number, length: number): { count: number; size?: number } {
  if (isCompressed(response)) {
    throw new FormatError(
      "the server compresses ranges, so they cannot be read; turn its compression off for this file",
    );
  }
  const header = response.headers.get("content-range");
  if (header === null && response.type === "cors") {
    throw new FormatError(
      "CORS hides the reply's Content-Range header; the server must list it in Access-Control-Expose-Headers",
    );
  }
  const range = /^bytes[ =]\s*(\d+)-(\d+)\/(\d+|\*)$/i.exec(header ?? "");
  if (!range) throw new FormatError("the server's reply has no Content-Range header that can be read");
  const count = Number(range[2]) + 1 - offset;
  if (Number(range[1]) !== offset || count < 1 || count > length) {
    throw new FormatError("the server sent another range than the one asked for");
  }
  return { count, size: Number(range[3]) || undefined };
}

async function bodyOf({ body }: Response, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  let filled = 0;
  for await (const chunk of body ? chunksOfStream(body) : []) {
    if (filled + chunk.length > length)
      throw new FormatError("the server sent more than was asked for, or compressed it");
    bytes.set(chunk, filled);
    filled += chunk.length;
  }
  if (filled < length) throw new TransientError("the server's reply was cut short");
  return bytes;
}

/** A server may send less than was asked for. */
function requestRange(resource: Resource, offset: number, length: number): Promise<Reply> {
  return resource.request({ Range: `bytes=${offset}-${offset + length - 1}` }, async (response) => {
    const { status, headers } = response;
    const version = { etag: headers.get("etag"), modified: headers.get("last-modified") };
    if (status === 416) {
      const size = /\/(\d+)$/.exec(headers.get("content-range") ?? "")?.[1];
      return { ...version, bytes: new Uint8Array(0), size: size === undefined ? undefined : Number(size) };
    }
    if (status !== 206) {
      const isEmpty = headers.get("content-length") === "0";
      throw new FormatError(
        isEmpty ? "the file is empty" : "the server ignores range requests; download the file instead",
      );
    }
    const { count, size } = rangeOf(response, offset, length);
    return { ...version, size, bytes: await bodyOf(response, count) };
  });
}

/** For a server whose ranges do not tell the size: from a HEAD request, or else by searching for the last byte. */
async function findSize(resource: Resource): Promise<number> {
  const lengthOf = async (response: Response) =>
    isCompressed(response) ? 0 : Number(response.headers.get("content-length"));
  const stated = await resource.request({}, lengthOf, "HEAD").catch((error) => {
    if (!(error instanceof FormatError)) throw error;
  });
  if (stated) return stated;
  let [low, high] = [1, Infinity];
  while (low < high) {
    const offset = high === Infinity ? 1024 * low : Math.floor((low + high) / 2);
    if (offset > Number.MAX_SAFE_INTEGER)
      throw new FormatError("the server does not tell the size of the file");
    const { bytes, size } = await requestRange(resource, offset, 1);
    if (size) return size;
    if (bytes.length > 0) low = offset + 1;
    else high = offset;
  }
  return low;
}

async function openRanges(resource: Resource): Promise<Omit<RangeReader, "name">> {
  const first = await requestRange(resource, 0, 1);
  if (first.bytes.length === 0)
    throw new FormatError("the server answered 416 to the first byte, so the file is empty");
  const size = first.size ?? (await findSize(resource));

  async function read(offset: number, length: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    for (let filled = 0; filled < length; ) {
      const reply = await requestRange(resource, offset + filled, length - filled);
      if (reply.bytes.length === 0) {
        throw new FormatError(
          "the server answered 416 to a range within the file, so the file changed while it was read",
        );
      }
      const isSame = first.etag ? reply.etag === first.etag : reply.modified === first.modified;
      if (!isSame || (reply.size ?? size) !== size) throw changed();
      parts.push(reply.bytes);
      filled += reply.bytes.length;
    }
    return concat(parts);
  }
  if (first.etag) return { size, read };

  const sample = await read(0, Math.min(size, SAMPLE_SIZE));
  return {
    size,
    async read(offset, length) {
      const bytes = await read(offset, length);
      const start = offset === 0 && length >= sample.length ? bytes : await read(0, sample.length);
      if (sample.some((byte, at) => byte !== start[at])) throw changed();
      return bytes;
    },
  };
}

/**
 * A file on a web server, read by range requests. Across origins, the server must expose `Content-Range`. It
 * should expose `ETag` too: without one, each read takes a second request to see that the file's start is the same.
 * @throws FormatError, here or on a read, if the server fails, ignores ranges or replaces the file.
 * @throws DOMException named "AbortError" once `options.signal` has been aborted.
 */
export async function httpRanges(url: string | URL, options: HttpOptions = {}): Promise<RangeReader> {
  const name = displayUrl(url);
  try {
    return { name, ...(await openRanges(new Resource(url, options))) };
  } catch (error) {
    throw blame(name, error);
  }
}

/** A whole file. The request is made again as for a range, but only until the reply has begun. */
async function* download(url: string): AsyncGenerator<Uint8Array> {
  const { body } = await new Resource(url, {}).open();
  try {
    if (body) yield* chunksOfStream(body);
  } catch (error) {
    throw new FormatError(networkReason(error));
  }
}

/** A file on the web, which is not asked for until it is read. If the server has no ranges, the download serves. */
export const httpFile = (url: string): InputFile => ({
  name: displayUrl(url),
  data: download(url),
  ranges: () => httpRanges(url).catch(() => undefined),
});
