import { afterEach, expect, test, vi } from "vitest";
import { httpRanges } from "../src/index.ts";
import { serve } from "./server.ts";

const BYTES = Uint8Array.from({ length: 5000 }, (_, i) => i % 251);
const servers = [];

afterEach(() => {
  for (const server of servers.splice(0)) server.close();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

async function started(misbehave, bytes = BYTES) {
  servers.push(await serve(bytes, misbehave));
  return servers.at(-1);
}

const startOf = (response) => Number(/\d+/.exec(response.req.headers.range)?.[0]);
const answer = (response, status, headers = {}) => Boolean(response.writeHead(status, headers).end());

/** Says "*" for the size. */
function withoutSize(response, part) {
  const start = startOf(response);
  response.removeHeader("Content-Range");
  if (part.length === 0) return answer(response, 416);
  response.setHeader("Content-Range", `Bytes ${start}-${start + part.length - 1}/*`);
  return false;
}

test.each([
  [
    "sends less than was asked for",
    (response, part) => {
      const start = startOf(response);
      response.setHeader("Content-Range", `bytes ${start}-${start + Math.min(part.length, 300) - 1}/5000`);
      return response.end(part.subarray(0, 300));
    },
  ],
  [
    "tells the size only to HEAD",
    (response, part) =>
      response.req.method === "HEAD"
        ? answer(response, 200, { "Content-Length": 5000 })
        : withoutSize(response, part),
  ],
  [
    "never tells the size",
    (response, part) =>
      response.req.method === "HEAD" ? answer(response, 405) : withoutSize(response, part),
  ],
  ["shows no ETag", (response) => response.removeHeader("ETag")],
])("a server that %s is read", async (_, misbehave) => {
  const file = await httpRanges((await started(misbehave)).url);
  expect([file.size, await file.read(4000, 1000)]).toEqual([5000, BYTES.subarray(4000)]);
});

test.each([
  [301, 1],
  [308, 1],
  [302, 3],
])(
  "a redirect with %i is followed %i times in three requests, and no credentials go along",
  async (status, count) => {
    const seen = [];
    const target = await started((response) => void seen.push(response.req.headers.authorization));
    const old = await started((response) => answer(response, status, { Location: target.url }));
    const file = await httpRanges(old.url, { headers: { Authorization: "test" } });
    await file.read(1, 1);
    await file.read(2, 1);
    expect([old.log.requests, seen]).toEqual([count, [undefined, undefined, undefined]]);
  },
);

test.each(["5", "Thu, 01 Jan 2026 00:00:05 GMT"])("Retry-After: %s is waited for", async (after) => {
  vi.useFakeTimers({ now: Date.UTC(2026, 0, 1) });
  const fetch = vi.fn(async () => new Response(null, { status: 429, headers: { "Retry-After": after } }));
  vi.stubGlobal("fetch", fetch);
  const outcome = httpRanges("http://127.0.0.1/a.fgb", { retries: 1 }).catch(String);
  await vi.advanceTimersByTimeAsync(4999);
  expect(fetch).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(1);
  expect([fetch.mock.calls.length, await outcome]).toEqual([2, expect.stringContaining("429")]);
});

test("a replacement of the same size is seen without an ETag", async () => {
  const bytes = BYTES.slice();
  const file = await httpRanges((await started((response) => response.removeHeader("ETag"), bytes)).url);
  bytes.reverse();
  await expect(file.read(4000, 10)).rejects.toThrow("the file changed");
});

test.each([
  ["compresses ranges", (response) => void response.setHeader("Content-Encoding", "gzip")],
  ["416", (response) => answer(response, 416)],
  ["try again in 3600 s", (response) => answer(response, 503, { "Retry-After": 3600 })],
  ["in a circle", (response) => answer(response, 302, { Location: "/map.fgb" })],
])("the error says %j", async (words, misbehave) => {
  await expect(httpRanges((await started(misbehave)).url)).rejects.toThrow(words);
});

test("in a page, CORS is named", async () => {
  vi.stubGlobal("location", new URL("http://localhost/"));
  const open = () => httpRanges("http://127.0.0.1/a.fgb", { retries: 0 });
  vi.stubGlobal("fetch", () => Promise.reject(new TypeError("Failed to fetch")));
  await expect(open()).rejects.toThrow("CORS headers do not allow http://localhost");
  vi.stubGlobal("fetch", async () =>
    Object.defineProperty(new Response("a", { status: 206 }), "type", { value: "cors" }),
  );
  await expect(open()).rejects.toThrow("Access-Control-Expose-Headers");
});

test("an abort is an AbortError, also during a wait", async () => {
  const stop = new AbortController();
  const { url } = await started((response) => {
    setTimeout(() => stop.abort("enough"), 20);
    return answer(response, 503, { "Retry-After": 50 });
  });
  await expect(httpRanges(url, { signal: stop.signal })).rejects.toMatchObject({ name: "AbortError" });
});
