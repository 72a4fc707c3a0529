import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { written } from "../../formats/test/files.ts";
import { cutShort, serve } from "../../formats/test/server.ts";
import { collection, line, workspace } from "./support.ts";

const SIZE = 60;
const corner = (i, j) => [7 + i / 250 + (j % 3) / 5000, 43 + j / 250];
/** One feature for each side of a block, with some left out so that faces differ. */
const town = collection(
  Array.from({ length: SIZE ** 2 }, (_, k) => [k % SIZE, Math.floor(k / SIZE)]).flatMap(([i, j]) =>
    [
      line(i === 25 ? "Lane" : `Avenue ${i}`, [corner(i, j), corner(i, j + 1)]),
      line(`Street ${j}`, [corner(i, j), corner(i + 1, j)]),
    ].slice((i * j) % 7 === 3 ? 1 : 0),
  ),
);
const POINTS =
  "--point 7.101,43.101 --point 7.0961,43.1041 --point 7.102,43.1 --point 7.1011,43.1011 --point 9,50 --neighbors";

async function converted() {
  const space = workspace({ "town.geojson": town });
  expect((await space.manyfaces("convert town.geojson -o town.fgb")).code).toBe(0);
  return { ...space, bytes: readFileSync(join(space.root, "town.fgb")) };
}

test("an indexed file is read in part, on disk or on a server, and answers as the original does in memory", async () => {
  const { manyfaces, bytes, list } = await converted();
  const server = await serve(bytes);
  onTestFinished(server.close);
  for (const flags of ["", "--format csv", "--where name!=Lane --tolerance 3"]) {
    const expected = await manyfaces(`at town.geojson ${POINTS} ${flags}`);
    expect(expected.stderr).toContain("3 in faces, 1 on lines, 1 outside");
    for (const source of ["town.fgb", server.url]) {
      expect(await manyfaces(`at ${source} ${POINTS} ${flags}`)).toMatchObject({
        stdout: expected.stdout,
        stderr: expect.stringContaining("by its index"),
      });
    }
  }
  expect([server.log.bytes / 3 < bytes.length / 4, list()]).toEqual([true, ["town.fgb", "town.geojson"]]);
  const narrow = await manyfaces("at town.fgb --point 7.101,43.101 --max-extent 50 --format csv");
  expect([narrow.stdout, narrow.stderr]).toEqual([
    expect.stringContaining("unresolved"),
    expect.stringContaining("--max-extent"),
  ]);
});

test("an indexed file reports the gaps that it closes, and is refused if it has only points", async () => {
  const open = collection([
    line("", [
      [0, 0],
      [9, 0],
      [9, 9],
      [0, 9],
      [0, 1],
    ]),
  ]);
  const points = await written([{ geometry: { type: "Point", coordinates: [0, 0] } }], { format: "fgb" });
  const { manyfaces } = workspace({ "open.geojson": open, "points.fgb": points });
  await manyfaces("convert open.geojson --planar -o open.fgb");
  expect((await manyfaces("at open.fgb --planar --tolerance 2 --point 5,5")).stderr).toContain(
    "1; 1 gap closed",
  );
  expect(await manyfaces("at points.fgb --point 5,5")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no linework"),
  });
});

test("a server that misbehaves leaves no output, and one that ignores ranges can still be read whole", async () => {
  const { manyfaces, bytes, list } = await converted();
  const faults = [
    [
      (response) => response.writeHead(200).end(bytes),
      "ignores range requests; download the file instead, or use --no-index",
      0,
    ],
    [(response) => response.writeHead(403).end(), "answered 403", 1],
    [(response, part, number) => number > 3 && cutShort(response, part), "cut short", 1],
  ];
  for (const [misbehave, message, codeWithoutIndex] of faults) {
    const server = await serve(bytes, misbehave);
    onTestFinished(server.close);
    expect(await manyfaces(`at ${server.url} ${POINTS} -o out.geojson`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
    expect(list()).toEqual(["town.fgb", "town.geojson"]);
    expect((await manyfaces(`at ${server.url} ${POINTS} --no-index`)).code).toBe(codeWithoutIndex);
  }
});

test("--layer is not ignored for GeoParquet that could be read by box, on disk or on a server", async () => {
  const { manyfaces, root } = workspace({ "town.geojson": town });
  await manyfaces("convert town.geojson -o town.parquet");
  const server = await serve(readFileSync(join(root, "town.parquet")));
  onTestFinished(server.close);
  for (const source of ["town.parquet", server.url.replace(".fgb", ".parquet")]) {
    expect((await manyfaces(`at ${source} ${POINTS}`)).stderr).toContain("by its index");
    expect((await manyfaces(`at ${source} ${POINTS} --layer kerbs`)).stderr).toContain('no layer "kerbs"');
  }
});
