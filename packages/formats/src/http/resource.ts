import { FormatError, reasonOf } from "../errors.ts";

export interface HttpOptions {
  /** Sent with every request, such as `Authorization`. */
  readonly headers?: Readonly<Record<string, string>>;
  /** How often a request that fails, stalls or is cut short is made again. @defaultValue 2 */
  readonly retries?: number;
  /** Milliseconds that one request may take. @defaultValue 30000 */
  readonly timeout?: number;
  readonly signal?: AbortSignal;
}

const MOST_REDIRECTS = 20;
const LONGEST_WAIT = 60_000;
const CREDENTIALS = ["authorization", "proxy-authorization", "cookie"];

/** A failure that is worth another try, as any error is but a FormatError. */
export class TransientError extends Error {
  /** Milliseconds that the server has asked to be left alone. */
  wait = 0;
}

/** `fetch` says only "fetch failed" or "terminated", and keeps the reason in `cause`. */
export function networkReason(error: unknown): string {
  if (!(error instanceof Error) || !error.cause) return reasonOf(error);
  return error.message === "terminated"
    ? "the server's reply was cut short"
    : reasonOf(error.cause) || error.message;
}

/** Passes a success, and a 416, which tells where a file ends. */
function checkStatus({ ok, status, statusText, headers }: Response): void {
  if (ok || status === 416) return;
  const answer = `the server answered ${status} ${statusText}`.trim();
  if (status < 500 && status !== 408 && status !== 429) throw new FormatError(answer);
  const after = headers.get("retry-after") ?? "";
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  const wait = (/^\d+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - now) || 0;
  if (wait > LONGEST_WAIT)
    throw new FormatError(`${answer}, and asks to try again in ${Math.ceil(wait / 1000)} s`);
  throw Object.assign(new TransientError(answer), { wait });
}

function pause(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, milliseconds);
    function end(): void {
      clearTimeout(timer);
      signal?.removeEventListener("abort", end);
      resolve();
    }
    signal?.addEventListener("abort", end);
  });
}

/** One URL, requested with retries and a time limit. A permanent redirect is followed once and remembered. */
export class Resource {
  #url: string | URL;
  #headers: Headers;
  readonly #options: HttpOptions;

  constructor(url: string | URL, options: HttpOptions) {
    this.#url = url;
    this.#headers = new Headers(options.headers);
    this.#options = options;
  }

  /** Gives the reply to `consume`, and tries again if either fails with anything but a FormatError. */
  request<T>(
    headers: Record<string, string>,
    consume: (response: Response) => Promise<T>,
    method = "GET",
  ): Promise<T> {
    return this.#persist(async (signal, done) => {
      try {
        return await consume(await this.#fetch(headers, method, signal));
      } finally {
        done.abort();
      }
    });
  }

  /** A reply whose body is left to the caller, with no time limit. */
  open(): Promise<Response> {
    return this.#persist((signal) => this.#fetch({}, "GET", signal));
  }

  async #persist<T>(attempt: (signal: AbortSignal, done: AbortController) => Promise<T>): Promise<T> {
    const { signal, retries = 2, timeout = 30_000 } = this.#options;
    for (let tries = 0; !signal?.aborted; tries++) {
      const done = new AbortController();
      const timer = setTimeout(
        () => done.abort(new TransientError("the server is too slow to answer")),
        timeout,
      );
      let wait = 100 * 4 ** tries;
      try {
        return await attempt(signal ? AbortSignal.any([signal, done.signal]) : done.signal, done);
      } catch (error) {
        done.abort();
        if (signal?.aborted) break;
        if (error instanceof FormatError) throw error;
        if (tries >= retries) throw new FormatError(this.#reasonOf(error));
        if (error instanceof TransientError) wait = Math.max(wait, error.wait);
      } finally {
        clearTimeout(timer);
      }
      await pause(wait, signal);
    }
    throw signal?.reason?.name === "AbortError"
      ? signal.reason
      : new DOMException(`the request was aborted (${reasonOf(signal?.reason)})`, "AbortError");
  }

  /** A browser does not let a page tell a refusal by CORS from a server that is down. */
  #reasonOf(error: unknown): string {
    const page = globalThis.location?.origin;
    const isForeign = page !== undefined && new URL(this.#url, globalThis.location.href).origin !== page;
    return error instanceof TypeError && isForeign
      ? `the server cannot be reached, or its CORS headers do not allow ${page} and the Range header`
      : networkReason(error);
  }

  async #fetch(own: Record<string, string>, method: string, signal: AbortSignal): Promise<Response> {
    // A browser hides redirects from a page, and remembers the permanent ones itself.
    const redirect = globalThis.location ? "follow" : "manual";
    let [url, common, isPermanent] = [this.#url, this.#headers, true];
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const headers = new Headers(common);
      for (const [name, value] of Object.entries(own)) headers.set(name, value);
      const response = await fetch(url, { method, headers, signal, redirect });
      const target = [301, 302, 303, 307, 308].includes(response.status) && response.headers.get("location");
      if (!target) {
        checkStatus(response);
        return response;
      }
      await response.body?.cancel();
      const next = URL.canParse(target, url) ? new URL(target, url) : undefined;
      if (!next || !/^https?:$/.test(next.protocol))
        throw new FormatError("the server redirects to what is no web address");
      if (next.origin !== new URL(url).origin)
        common = new Headers([...common].filter(([name]) => !CREDENTIALS.includes(name)));
      url = next;
      isPermanent &&= response.status === 301 || response.status === 308;
      if (isPermanent) [this.#url, this.#headers] = [url, common];
    }
    throw new FormatError("the server redirects in a circle");
  }
}
