import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { serialize } from "flatgeobuf/lib/mjs/geojson.js";
import { describe, expect, onTestFinished, test } from "vitest";
import { httpRanges, openFlatGeobuf } from "../src/index.ts";
import { fileRanges } from "../src/node.ts";
import { written } from "./files.ts";
import { cutShort, serve } from "./server.ts";

const line = ([x1, y1, x2, y2], id) => ({
  type: "Feature",
  id,
  properties: {},
  geometry: {
    type: "LineString",
    coordinates: [
      [x1, y1],
      [x2, y2],
    ],
  },
});
const inMemory = (bytes) => ({
  name: "a.fgb",
  size: bytes.length,
  read: async (at, length) => bytes.subarray(at, at + length),
});

async function idsIn(source, box) {
  const ids = [];
  for await (const { id } of source.featuresIn(box)) ids.push(id);
  return ids.sort((a, b) => a - b);
}

const grid = await written(
  Array.from({ length: 150 ** 2 }, (_, i) =>
    line([i % 150, Math.floor(i / 150), (i % 150) + 0.5, Math.floor(i / 150)], i),
  ),
  { format: "fgb" },
);
const WINDOW = [10, 10, 11, 11];
const IN_WINDOW = [1510, 1511, 1660, 1661];

test("a box gives exactly the features whose boxes meet it", async () => {
  const four = fc.tuple(...Array(4).fill(fc.nat(12)));
  const overlap = (a, b, c, d) => Math.min(a, b) <= Math.max(c, d) && Math.min(c, d) <= Math.max(a, b);
  await fc.assert(
    fc.asyncProperty(
      fc.array(four, { minLength: 1, maxLength: 300, size: "max" }),
      four,
      async (segments, [x, y, w, h]) => {
        const source = await openFlatGeobuf(inMemory(await written(segments.map(line), { format: "fgb" })));
        const meeting = segments.flatMap((s, id) =>
          overlap(s[0], s[2], x, x + w) && overlap(s[1], s[3], y, y + h) ? [id] : [],
        );
        expect(await idsIn(source, [x, y, x + w, y + h])).toEqual(meeting);
      },
    ),
    { seed: 1, numRuns: 40 },
  );
});

test("a local file is read only near the box, and only once", async () => {
  const folder = mkdtempSync(join(tmpdir(), "manyfaces-"));
  writeFileSync(join(folder, "a.fgb"), grid);
  const ranges = await fileRanges(join(folder, "a.fgb"));
  onTestFinished(() => ranges.close().then(() => rmSync(folder, { recursive: true })));
  const source = await openFlatGeobuf(ranges);
  expect([source.bbox, await idsIn(source, WINDOW)]).toEqual([[0, 0, 149.5, 149], IN_WINDOW]);
  const { bytesRead } = source;
  await idsIn(source, WINDOW);
  expect([source.bytesRead, bytesRead < grid.length / 20]).toEqual([bytesRead, true]);
});

test("a file without an index, or without its end, is refused at once", async () => {
  const plain = serialize({ type: "FeatureCollection", features: [line([0, 0, 1, 1], 0)] });
  await expect(openFlatGeobuf(inMemory(plain))).rejects.toThrow("not a FlatGeobuf file with a spatial index");
  await expect(openFlatGeobuf(inMemory(grid.subarray(0, -1)))).rejects.toThrow("a.fgb: the file is cut off");
});

describe("over HTTP", () => {
  async function lookUp(misbehave, options) {
    const server = await serve(grid, misbehave);
    onTestFinished(server.close);
    const source = await openFlatGeobuf(await httpRanges(`${server.url}?token=secret`, options));
    return { ids: await idsIn(source, WINDOW), ...server.log };
  }
  const status =
    (code, from = 0) =>
    (response, _, number) =>
      number >= from && response.writeHead(code).end();

  test("a few small requests give the features", async () => {
    const { ids, requests, bytes } = await lookUp();
    expect([ids, requests < 10, bytes < grid.length / 20]).toEqual([IN_WINDOW, true, true]);
  });

  test("a request that fails or is cut short once is made again", async () => {
    const { ids } = await lookUp((response, part, number) =>
      number === 1 ? response.writeHead(503).end() : number === 3 && cutShort(response, part),
    );
    expect(ids).toEqual(IN_WINDOW);
  });

  test.each([
    ["ignores ranges", (response) => response.writeHead(200).end(grid), "ignores range requests"],
    ["has no such file", status(404), "answered 404"],
    ["fails part way", status(500, 4), "answered 500"],
    ["hangs up part way", (response, part, number) => number > 3 && cutShort(response, part), "cut short"],
    [
      "ends its reply early",
      (response, part, number) => number > 3 && response.end(part.subarray(1)),
      "cut short",
    ],
    ["sends too much", (response) => response.end(grid), "more than was asked for"],
    [
      "sends another range",
      (response) => !response.setHeader("Content-Range", "bytes 1-1/9"),
      "another range",
    ],
    [
      "replaces the file",
      (response, _, number) => !response.setHeader("ETag", `"${number > 3}"`),
      "changed on the server",
    ],
  ])("a server that %s is an error, which keeps the query secret", async (_, misbehave, message) => {
    const error = await lookUp(misbehave, { retries: 1 }).catch((thrown) => thrown);
    expect(error.message).toMatch(new RegExp(`^http://127.0.0.1:\\d+/map.fgb: .*${message}`));
  });

  test("a server that never answers is given up on", async () => {
    await expect(lookUp(() => true, { retries: 0, timeout: 20 })).rejects.toThrow("too slow to answer");
  });
});
