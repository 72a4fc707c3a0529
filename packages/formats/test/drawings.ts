/** A record of a DXF file: its type, and then codes and values in turn. */
export const record = (type, ...groups) =>
  [0, type, ...groups.flat(2)].map((item, i) => (i % 2 ? item : String(item).padStart(3))).join("\n");

export const at = (code, [x, y]) => [code, x, code + 10, y];
export const dxfLine = (from, to, ...more) => record("LINE", at(10, from), at(11, to), more);

/** A vertex is x, y and perhaps a bulge. */
export const polyline = (vertices, ...more) =>
  record(
    "LWPOLYLINE",
    more,
    vertices.map((vertex) => [...at(10, vertex), ...(vertex[2] ? [42, vertex[2]] : [])]),
  );

export const block = (name, base, ...entities) => [
  record("BLOCK", 2, name, at(10, base)),
  ...entities,
  record("ENDBLK"),
];
export const insert = (name, place, ...more) => record("INSERT", 2, name, at(10, place), more);

export function drawing(entities, blocks = [], header = []) {
  const section = (name, records, groups = []) => [
    record("SECTION", 2, name, groups),
    ...records,
    record("ENDSEC"),
  ];
  const sections = [
    section("HEADER", [], header),
    section("BLOCKS", blocks.flat()),
    section("ENTITIES", entities),
  ];
  return [...sections.flat(), record("EOF")].join("\n");
}

/** One of each kind of entity. */
export const sampler = drawing(
  [
    dxfLine([0, 0], [10, 0], 8, "Lots"),
    polyline(
      [
        [10, 0, 0.1],
        [10, 10],
        [0, 10],
      ],
      70,
      1,
    ),
    record("ARC", at(10, [5, 5]), 40, 2, 50, 350, 51, 10, 230, -1),
    record("ELLIPSE", at(10, [5, 5]), at(11, [2, 1]), 40, 0.5, 41, 0, 42, 0.2),
    record(
      "SPLINE",
      71,
      2,
      [0, 0, 0, 1, 1, 1].map((knot) => [40, knot]),
      at(10, [0, 0]),
      at(10, [5, 0.5]),
      at(10, [9, 0]),
    ),
    record(
      "HATCH",
      92,
      1,
      72,
      1,
      at(10, [1, 1]),
      at(11, [2, 1]),
      72,
      2,
      at(10, [1, 1]),
      40,
      1,
      50,
      0,
      51,
      9,
      75,
      0,
    ),
    record("POLYLINE"),
    record("VERTEX", at(10, [1, 2])),
    record("VERTEX", at(10, [3, 4])),
    record("SEQEND"),
    record("MTEXT", at(10, [2, 2]), 1, "{\\fArial|b0;Lot 1}"),
    insert("Shed", [3, 3], 50, 30, 70, 2, 44, 2),
  ],
  [block("Shed", [1, 1], dxfLine([1, 1], [2, 2]))],
);
