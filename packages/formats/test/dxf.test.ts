import { describe, expect, test } from "vitest";
import { readLinework, readPointRows } from "../src/index.ts";
import { at, block, drawing, dxfLine, insert, polyline, record, sampler } from "./drawings.ts";
import { file, trickle } from "./files.ts";

const read = (content, options?) => readLinework(file("plan", content), options);
const pathsOf = async (...parts) =>
  (await read(drawing(...parts))).features.map(({ geometry }) => geometry.coordinates);
const near = (...positions) => positions.map((position) => position.map((value) => expect.closeTo(value, 9)));
const endsOf = (path) => [path[0], path.at(-1)];
const middles = (path) => path.slice(1).map(([x, y], i) => [(x + path[i][0]) / 2, (y + path[i][1]) / 2]);

test("a drawing reads the same with any line ending, a comment, and however its bytes arrive", async () => {
  const { features, format, crs } = await read(sampler);
  expect([features.length, format, crs.kind]).toEqual([9, "DXF", "unknown"]);
  for (const text of [
    sampler.replaceAll("\n", "\r\n"),
    sampler.replaceAll("\n", "\r"),
    `999\nBy us\n${sampler}\n\x1a`,
  ]) {
    expect((await readLinework(trickle(file("plan", text), 7))).features).toEqual(features);
  }
});

describe("curves", () => {
  const knots = [0, 0, 0, 1, 1, 1].map((knot) => [40, knot]);
  const controls = [
    [100, 0, 1],
    [100, 100, Math.SQRT1_2],
    [0, 100, 1],
  ].map((p) => [...at(10, p), 41, p[2]]);
  test.each([
    [
      "a bulge",
      polyline([
        [100, 0, Math.tan(Math.PI / 8)],
        [0, 100],
      ]),
    ],
    ["an arc", record("ARC", at(10, [0, 0]), 40, 100, 50, 0, 51, 90)],
    ["an ellipse", record("ELLIPSE", at(10, [0, 0]), at(11, [0, -100]), 40, 1, 41, Math.PI / 2, 42, Math.PI)],
    ["a rational spline", record("SPLINE", 71, 2, knots, controls)],
    [
      "a hatch's clockwise edge",
      record("HATCH", 92, 1, 72, 2, at(10, [0, 0]), 40, 100, 50, 270, 51, 360, 73, 0, 75, 0),
    ],
  ])("%s follows a quarter circle to within the stated deviation", async (name, entity) => {
    const [path] = await pathsOf([entity]);
    expect(endsOf(path)).toEqual(near([100, 0], [0, 100]));
    for (const [x, y] of path) expect(Math.hypot(x, y)).toBeCloseTo(100, 9);
    for (const [x, y] of middles(path))
      expect(100 - Math.hypot(x, y)).toBeLessThan(name.includes("spline") ? 0.012 : 0.01);
  });

  test("an arc that two polylines share has the same vertices in both", async () => {
    const [a, b] = [
      [500000.1, 5000000.7],
      [500031.3, 5000017.9],
    ];
    const [there, back] = await pathsOf([polyline([[...a, 0.37], b]), polyline([[...b, -0.37], a])]);
    expect([there.length > 20, back]).toEqual([true, there.toReversed()]);
  });

  test("a line that ends on a curve ends on one of its vertices, and one that stops short does not", async () => {
    const on = (radius, angle) => [radius * Math.cos(angle), radius * Math.sin(angle)];
    const spokes = [dxfLine(on(200, 0.3), on(100, 0.3)), dxfLine(on(200, 0.5), on(100.01, 0.5))];
    const [circle] = await pathsOf([record("CIRCLE", at(10, [0, 0]), 40, 100), ...spokes]);
    expect(circle.at(-1)).toEqual(circle[0]);
    expect(circle).toContainEqual(on(100, 0.3));
    expect(circle).not.toContainEqual(on(100.01, 0.5));
  });

  test("a mirrored arc, whose normal points down, has its x reversed", async () => {
    const [path] = await pathsOf([
      record("ARC", at(10, [5, 1]), 40, 2, 50, 0, 51, 90, 210, 0, 220, 0, 230, -1),
    ]);
    expect(endsOf(path)).toEqual(near([-7, 1], [-5, 3]));
  });
});

describe("blocks", () => {
  const stroke = block("Stroke", [1, 1], dxfLine([1, 1], [2, 1]), dxfLine([1, 1], [1, 2], 8, "Own"));

  test("are scaled, turned, repeated and nested, and layer 0 takes the insert's layer", async () => {
    const outer = block("Outer", [0, 0], insert("STROKE", [10, 0], 41, 3, 50, 90, 70, 2, 44, 5));
    const { features } = await read(drawing([insert("Outer", [0, 100], 8, "Walls")], [outer, stroke]), {
      layer: "walls",
    });
    expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([
      [
        [10, 100],
        [10, 103],
      ],
      [
        [10, 105],
        [10, 108],
      ],
    ]);
    expect(features[0].properties).toEqual({ Layer: "Walls", Entity: "LINE", Block: "Stroke" });
  });

  test.each([
    ["holds itself", [block("A", [0, 0], insert("A", [1, 1]))]],
    ["limit of 10 million", [block("A", [0, 0], insert("Stroke", [0, 0], 70, 30000, 71, 30000)), stroke]],
    ['there is no block "A"', []],
  ])("are refused at once if the error is: %s", async (message, blocks) => {
    await expect(read(drawing([insert("A", [0, 0])], blocks))).rejects.toThrow(message);
  });
});

test("text and attributes are points at their anchors, without formatting", async () => {
  const entities = [
    dxfLine([0, 0], [1, 1]),
    record("TEXT", at(10, [1, 2]), 1, "45%%d \\U+8857"),
    record("TEXT", at(10, [1, 2]), at(11, [3, 4]), 72, 1, 1, "<b>007</b>"),
    record("MTEXT", at(10, [5, 6]), 3, "{\\fArial|b1;\\C1;Lot} ", 1, "\\S1^2;\\Pnorth \\{a\\}"),
    record("ATTRIB", at(10, [7, 8]), 2, "LOT", 1, "12"),
  ];
  const { features } = await readPointRows(file("a.dxf", drawing(entities)));
  expect(features.map(({ properties, geometry }) => [properties.Text, ...geometry.coordinates])).toEqual([
    ["45° 街", 1, 2],
    ["<b>007</b>", 3, 4],
    ["Lot 1/2\nnorth {a}", 5, 6],
    ["12", 7, 8],
  ]);
});

test("the header's code page holds only before AutoCAD 2007", async () => {
  const content = (version, layer) =>
    drawing(
      [dxfLine([0, 0], [1, 1], 8, layer)],
      [],
      [9, "$ACADVER", 1, version, 9, "$DWGCODEPAGE", 3, "ANSI_1251"],
    );
  for (const bytes of [Buffer.from(content("AC1015", "\xc4\xee\xec"), "latin1"), content("AC1032", "Дом")]) {
    expect((await read(bytes)).features[0].properties.Layer).toBe("Дом");
  }
});

test("what is not drawn is counted, and what is broken is named by its line", async () => {
  const { skipped } = await read(
    drawing([dxfLine([0, 0], [1, 1]), dxfLine([0, 0], [1, 1], 67, 1), record("MLINE")]),
  );
  expect(skipped.map(({ reason }) => reason)).toEqual(["in paper space", "a MLINE entity"]);
  await expect(read(drawing([dxfLine([0, "1.2.3"], [1, 1])]))).rejects.toThrow(
    'line 18: the LINE has "1.2.3" in group 20',
  );
  await expect(read("AC1032\0\0\0\0\0\0\0\0\0\0")).rejects.toThrow("save the drawing as ASCII DXF");
});
