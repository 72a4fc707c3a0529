import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readLinework, readPaths } from "../src/index.ts";
import { dbf, file, filesOf, fixture, shp, trickle } from "./files.ts";

const line = (y) => [
  [
    [0, y],
    [1, y],
  ],
];
const RECORD_SIZE = 88;
const square = (x, y, side) => [
  [x, y],
  [x, y + side],
  [x + side, y + side],
  [x + side, y],
  [x, y],
];

/** An index that lists these records of a file of `line`s. */
function shx(records) {
  const bytes = Buffer.alloc(100 + 8 * records.length);
  bytes.writeUInt32BE(bytes.length / 2, 24);
  for (const [i, record] of records.entries())
    bytes.writeUInt32BE((100 + RECORD_SIZE * record) / 2, 100 + 8 * i);
  return bytes;
}

test.each([[[0, 4, 2]], [[0, 2, 4]]])(
  "the .shx says which records count, and in what order: %j",
  async (records) => {
    const files = {
      "a.shp": shp([0, 1, 2, 3, 4].map(line)),
      "a.shx": shx(records),
      "a.dbf": dbf(
        [["n", "C"]],
        [
          ["*", "a"],
          [" ", "b"],
          [" ", "c"],
        ],
      ),
    };
    for (const input of [
      filesOf(files),
      filesOf(files).map((part) => trickle(part, 7)),
      file("a.zip", zipSync(files)),
    ]) {
      const { features } = await readLinework(input);
      expect(features.map(({ properties, geometry }) => [properties.n, geometry.coordinates[0][1]])).toEqual([
        ["b", records[1]],
        ["c", records[2]],
      ]);
    }
  },
);

test("a broken .shx is passed over with a warning, and one that repeats a record is refused", async () => {
  const withIndex = (index) => readLinework(filesOf({ "a.shp": shp([line(0)]), "a.shx": index }));
  expect((await withIndex(shx([0]).subarray(0, 104))).warnings[0]).toContain(".shx file is cut off");
  await expect(withIndex(shx([0, 0, 0, 0]))).rejects.toThrow("again and again");
});

test("a hole goes to the shell that holds it, not to one whose box does", async () => {
  const corner = [
    [0, 0],
    [0, 5],
    [1, 5],
    [1, 1],
    [5, 1],
    [5, 0],
    [0, 0],
  ];
  const rings = [corner, square(2, 2, 9), square(3, 3, 1).reverse()];
  const input = file("a.shp", shp([rings], 5));
  expect((await readLinework(input)).features[0].geometry.coordinates).toEqual([[corner], rings.slice(1)]);
  expect([...(await readPaths(input)).paths.kinds]).toEqual([1, 1, 2]);
});

test.each([
  ["CP850", [0x53, 0x9b, 0x82], "Søé"],
  ["OEM 852", [0x9d, 0xa2, 0x64, 0xab], "Łódź"],
  ["ISO 88592", [0xa3, 0xf3, 0x64, 0xbc], "Łódź"],
  ["8859-15", [0xa4], "€"],
  ["CP936", [0xd6, 0xd0, 0xce], "中"],
  ["UTF-8", [0xe4, 0xb8, 0xad, 0xe6, 0x96], "中"],
  ["", [0xe4, 0xb8, 0xad, 0xe6, 0x96], "中"],
  ["", [0x43, 0x61, 0x66, 0xe9], "Café"],
])("text in the code page %j is read, though it be cut within a character", async (page, bytes, text) => {
  const row = [" ", Buffer.from(bytes)];
  const files = { "a.shp": shp([line(0), line(1)]), "a.cpg": page, "a.dbf": dbf([["n", "C"]], [row, row]) };
  const { features } = await readLinework(filesOf(files));
  expect(features.map(({ properties }) => properties.n)).toEqual([text, text]);
});

test("a zip may be packed with Deflate64", async () => {
  expect((await readLinework(fixture("deflate64.zip"))).features).toHaveLength(8);
});

test("several members of a zip are one data set, whose ids name them", async () => {
  const zip = file(
    "a.zip",
    zipSync({ "a.shp": shp([line(0)]), "b.shp": shp([line(1)]), "c.shp": shp([line(2)]) }),
  );
  expect((await readPaths(zip, { layers: ["c", "a"] })).paths.ids).toEqual(["c.shp#0", "a.shp#0"]);
});
