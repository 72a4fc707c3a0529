import { blame, FormatError, reasonOf } from "./errors.ts";
import { chunksOfStream } from "./input/bytes.ts";
import type { RangeReader } from "./types.ts";

export interface HttpOptions {
  /** Sent with every request, such as `Authorization`. */
  readonly headers?: Readonly<Record<string, string>>;
  /** How often a request that fails, stalls or is cut short is made again. @defaultValue 2 */
  readonly retries?: number;
  /** Milliseconds that one request may take. @defaultValue 30000 */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
}

interface Reply {
  readonly bytes: Uint8Array;
  readonly size: number;
  /** Differs if the file has been replaced. */
  readonly version: string;
}

/** A URL for messages, without the password or signed query that it may carry. */
export function displayUrl(url: string | URL): string {
  return String(url)
    .replace(/[?#].*/s, "")
    .replace(/\/\/[^/]*@/, "//");
}

/** A FormatError is final, and any other error is worth another try. */
function checkReply({ status, statusText, headers }: Response, offset: number, length: number): number {
  const answer = `the server answered ${status} ${statusText}`.trim();
  if (status >= 500 || status === 408 || status === 429) throw new Error(answer);
  if (status === 200) throw new FormatError("the server ignores range requests; download the file instead");
  if (status !== 206) throw new FormatError(answer);
  const range = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(headers.get("content-range") ?? "");
  if (!range) throw new FormatError("the server's reply has no Content-Range header that can be read");
  if (Number(range[1]) !== offset || Number(range[2]) !== offset + length - 1) {
    throw new FormatError("the server sent another range than the one asked for");
  }
  return Number(range[3]);
}

async function request(
  url: string | URL,
  offset: number,
  length: number,
  options: HttpOptions,
): Promise<Reply> {
  const done = new AbortController();
  const timer = setTimeout(
    () => done.abort(new Error("the server is too slow to answer")),
    options.timeout ?? 30_000,
  );
  try {
    const response = await fetch(url, {
      headers: { ...options.headers, Range: `bytes=${offset}-${offset + length - 1}` },
      signal: options.signal ? AbortSignal.any([options.signal, done.signal]) : done.signal,
    });
    const size = checkReply(response, offset, length);
    const bytes = new Uint8Array(length);
    let filled = 0;
    for await (const chunk of response.body ? chunksOfStream(response.body) : []) {
      if (filled + chunk.length > length) throw new FormatError("the server sent more than was asked for");
      bytes.set(chunk, filled);
      filled += chunk.length;
    }
    if (filled < length) throw new Error("the server's reply was cut short");
    const { headers } = response;
    return { bytes, size, version: `${size} ${headers.get("etag") ?? headers.get("last-modified")}` };
  } finally {
    clearTimeout(timer);
    done.abort();
  }
}

/** `fetch` says only "fetch failed" or "terminated", and keeps the reason in `cause`. */
export function networkReason(error: unknown): string {
  if (!(error instanceof Error) || !error.cause) return reasonOf(error);
  return error.message === "terminated"
    ? "the server's reply was cut short"
    : reasonOf(error.cause) || error.message;
}

async function requestWithRetries(url: string | URL, offset: number, length: number, options: HttpOptions) {
  for (let attempt = 0; ; attempt++) {
    try {
      return await request(url, offset, length, options);
    } catch (error) {
      if (error instanceof FormatError) throw error;
      if (options.signal?.aborted || attempt >= (options.retries ?? 2))
        throw new FormatError(networkReason(error));
    }
    await new Promise((resolve) => setTimeout(resolve, 100 * 4 ** attempt));
  }
}

/**
 * A file on a web server, read by range requests. Across origins, the server must expose `Content-Range`.
 * @throws FormatError, here or on a read, if the server fails, ignores ranges or replaces the file.
 */
export async function httpRanges(url: string | URL, options: HttpOptions = {}): Promise<RangeReader> {
  const name = displayUrl(url);
  const { size, version } = await requestWithRetries(url, 0, 1, options).catch((error) => {
    throw blame(name, error);
  });
  return {
    name,
    size,
    async read(offset, length) {
      const reply = await requestWithRetries(url, offset, length, options);
      if (reply.version !== version)
        throw new FormatError("the file changed on the server while it was read");
      return reply.bytes;
    },
  };
}
