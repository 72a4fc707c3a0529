import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FaceLookup, facesAt, groundUnits, partition, polygonize } from "../src/index.ts";
import { exactSum } from "../src/numbers/exact-sum.ts";
import type { Report } from "../src/types/report.ts";

const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const point = (x, y, properties) => feature("Point", [x, y], properties);
const planar = true;

/** `wide` by `high` squares of side 10. Faces come column by column. */
const grid = (wide, high) => [
  ...Array.from({ length: wide + 1 }, (_, i) =>
    feature(
      "LineString",
      [
        [10 * i, 0],
        [10 * i, 10 * high],
      ],
      { name: `Avenue ${i}` },
    ),
  ),
  ...Array.from({ length: high + 1 }, (_, j) =>
    feature(
      "LineString",
      [
        [0, 10 * j],
        [10 * wide, 10 * j],
      ],
      { name: `Street ${j}` },
    ),
  ),
];

function run(linework, options, points?) {
  let report!: Report;
  const all = { planar, ...options, onReport: (given) => (report = given) };
  const { features } = points ? facesAt(points, linework, all) : polygonize(linework, all);
  return { features, fields: features.map(({ properties }) => properties), report };
}

describe("numbers", () => {
  test("a sum is the exact one rounded once, in any order", () => {
    const term = fc.tuple(
      fc.integer({ min: -5, max: 5 }),
      fc.constantFrom(0, 1, 30, 52, 53, 54, 106, 107, 160),
    );
    fc.assert(
      fc.property(fc.array(term, { maxLength: 12 }), (terms) => {
        const exact = terms.reduce((sum, [factor, power]) => sum + (BigInt(factor) << BigInt(power)), 0n);
        const values = terms.map(([factor, power]) => factor * 2 ** power);
        expect([exactSum(values), exactSum(values.toReversed())]).toEqual([Number(exact), Number(exact)]);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });

  const shops = [
    point(1, 1, { sales: 0.1 }),
    point(2, 2, { sales: "0.2" }),
    point(3, 3, { sales: 0.3 }),
    point(4, 4, { sales: " " }),
    point(25, 5, { sales: "n/a" }),
    point(10, 5, { sales: 100 }),
    point(99, 5, { sales: 100 }),
  ];
  const statistics = { sum: ["sales"], mean: ["sales"], min: ["sales"], max: ["sales"] };

  test("every face gets a count and statistics, and what is left out is reported", () => {
    const { fields, report } = run(grid(3, 1), { points: shops, ...statistics });
    expect(fields).toMatchObject([
      { pointCount: 4, sales_sum: 0.6, sales_mean: 0.6 / 3, sales_min: 0.1, sales_max: 0.3 },
      { pointCount: 0, sales_sum: 0, sales_mean: null, sales_min: null, sales_max: null },
      { pointCount: 1, sales_sum: 0, sales_mean: null },
    ]);
    expect(report.points.map(({ at }) => at).slice(4)).toEqual(["face", "line", "outside"]);
    expect(report.unusableValues).toEqual([{ column: "sales", count: 1, index: 4, value: "n/a" }]);
    expect(partition(grid(3, 1), { planar, points: shops, ...statistics }).feature(0).properties).toEqual(
      fields[0],
    );
    expect(run(grid(3, 1), statistics, shops).fields).toMatchObject([fields[0], fields[2]]);
  });

  test("options that cannot be met are refused", () => {
    expect(() => run(grid(1, 1), { points: shops, sum: ["sale"] })).toThrow(
      'no feature has the attribute "sale"; one has "sales"',
    );
    expect(() => run(grid(1, 1), { max: ["constructor"] }, shops)).toThrow(/no feature has/);
    expect(() => run(grid(1, 1), { sum: ["sales"] })).toThrow(/sum needs points/);
    expect(() => run(grid(1, 1), { sum: "sales" })).toThrow(/an array of names/);
    expect(() => run(grid(1, 1), { measures: ["girth"] })).toThrow(/"compactness"/);
  });

  test("a polygon counts where its inside is, not its centroid", () => {
    const arch = [
      [1, 1],
      [9, 1],
      [9, 8],
      [21, 8],
      [21, 1],
      [28, 1],
      [28, 9],
      [1, 9],
      [1, 1],
    ];
    const buildings = [feature("Polygon", [arch])];
    expect(run(grid(3, 1), { points: buildings }).fields.map(({ pointCount }) => pointCount)).toEqual([
      1, 0, 0,
    ]);
    expect(run(grid(3, 1), {}, buildings).features[0].geometry.coordinates[0]).toContainEqual([0, 0]);
  });

  test("measures, and a greatest area", () => {
    const strip = feature("LineString", [
      [0, 10],
      [0, 110],
      [10, 110],
      [10, 10],
    ]);
    const measures = ["width", "compactness", "label"];
    expect(run([...grid(1, 1), strip], { measures }).fields).toMatchObject([
      { width: 10, compactness: expect.closeTo(Math.PI / 4), labelX: 5, labelY: 5 },
      { width: 10, compactness: expect.closeTo((4000 * Math.PI) / 220 ** 2), labelX: 5, labelY: 60 },
    ]);
    const { fields, report } = run([...grid(1, 1), strip], {
      maxArea: 100,
      neighbors: true,
      points: [[5, 50]],
    });
    expect(fields).toMatchObject([{ area: 100, neighbors: [] }]);
    expect(report).toMatchObject({ tooLarge: 1, points: [{ at: "outside" }] });
  });
});

describe("labels", () => {
  const labels = [
    point(5, 5, { ward: "a", people: 1, area: "north", label_area: "mine" }),
    point(15, 5, { ward: "a", people: 2 }),
    point(16, 5, { ward: "b", people: 4 }),
    point(25, 5, { ward: "b", people: 8 }),
    point(45, 5, { ward: "a", people: 16 }),
    point(99, 5, { ward: "c", people: 32 }),
  ];

  test("name their faces, and those that are missing, double or astray are listed", () => {
    const { features, fields, report } = run(grid(5, 1), { labels });
    expect(fields.map(({ ward, labelCount }) => [ward, labelCount])).toEqual([
      ["a", 1],
      ["a", 2],
      ["b", 1],
      [undefined, 0],
      ["a", 1],
    ]);
    expect(fields[0]).toMatchObject({ area: 100, label_label_area: "north", label_area: "mine" });
    expect(
      report.labelProblems.map(({ properties, geometry }) => [properties, geometry.coordinates]),
    ).toEqual([
      [{ problem: "several labels", faceId: features[1].id, labelIndex: 1 }, [15, 5]],
      [{ problem: "several labels", faceId: features[1].id, labelIndex: 2 }, [16, 5]],
      [{ problem: "no label", faceId: features[3].id }, [35, 5]],
      [{ problem: "no face", labelIndex: 5 }, [99, 5]],
    ]);
  });

  test("dissolve into regions, in which a point on a former border is inside", () => {
    const options = { labels, dissolve: "ward", sum: ["people"], neighbors: true };
    const points = [point(10, 5, {}), point(45, 1, {})];
    const { features, fields } = run(grid(5, 1), { ...options, points });
    expect(fields).toMatchObject([
      { ward: "a", area: 300, perimeter: 100, faceCount: 3, labelCount: 4, people_sum: 23, pointCount: 2 },
      { ward: "b", area: 100, people_sum: 8 },
      { ward: null, area: 100, labelCount: 0 },
    ]);
    expect(features[0].geometry.type).toBe("MultiPolygon");
    expect(fields[0].neighbors).toEqual([features[1].id, features[2].id].sort());
    expect(run(grid(5, 1), options, points).features).toMatchObject([
      { ...features[0], properties: { pointIndices: [0, 1], ...fields[0] } },
    ]);
  });

  test("a region has the area of its cells, and the perimeter of their borders with others", () => {
    fc.assert(
      fc.property(fc.array(fc.nat(2), { minLength: 25, maxLength: 25 }), (values) => {
        const cells = values.map((value, i) => ({ value, x: i % 5, y: Math.floor(i / 5) }));
        const named = cells.map(({ value, x, y }) => point(10 * x + 5, 10 * y + 5, { value }));
        const { fields } = run(grid(5, 5), { labels: named, dissolve: "value" });
        expect(fields).toHaveLength(new Set(values).size);
        for (const { value, area, perimeter } of fields) {
          const own = cells.filter((cell) => cell.value === value);
          const touching = own.flatMap((a) =>
            own.filter((b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y) === 1),
          );
          expect([area, perimeter]).toEqual([100 * own.length, 10 * (4 * own.length - touching.length)]);
        }
      }),
      { seed: 2, numRuns: 60 },
    );
  });

  test("polygons dissolve by their own attributes: each counts once, and a hole stays", () => {
    const box = (west, south, east, north, properties) =>
      feature(
        "Polygon",
        [
          [
            [west, south],
            [east, south],
            [east, north],
            [west, north],
            [west, south],
          ],
        ],
        properties,
      );
    const counties = [
      box(0, 0, 30, 10, { state: "a", people: 1 }),
      box(0, 10, 10, 20, { state: "a", people: 2 }),
      box(20, 10, 30, 20, { state: "a", people: 4 }),
      box(0, 20, 30, 30, { state: "a", people: 8 }),
      box(25, 0, 40, 10, { state: "b", people: 16 }),
      box(50, 0, 60, 10, { people: 32 }),
      feature(
        "LineString",
        [
          [5, -5],
          [5, 35],
        ],
        { state: "a", people: 64 },
      ),
    ];
    const { features, fields, report } = run(counties, { dissolve: "state", sum: ["people"] });
    expect(fields).toMatchObject([
      { state: "a", area: 800, people_sum: 15 },
      { state: "b", area: 100, people_sum: 16 },
      { state: null, area: 100, people_sum: 32 },
    ]);
    expect(features[0].geometry.coordinates).toHaveLength(2);
    expect(report.dissolved).toEqual({ faces: 10, contested: 1, uncovered: 1 });
    expect(run(counties, { dissolve: "state", sum: ["people"] }, [[35, 5]]).fields).toMatchObject([
      fields[1],
    ]);
    expect(() => run(counties, { dissolve: "stat" })).toThrow('no feature has the attribute "stat"');
    expect(() => run(grid(1, 1), { dissolve: "name" })).toThrow("needs labels, or polygons");
  });

  test("dissolve across 180°", () => {
    const frame = feature("LineString", [
      [178, 0],
      [-177, 0],
      [-177, 1],
      [178, 1],
      [178, 0],
    ]);
    const walls = [179, -179].map((x) =>
      feature("LineString", [
        [x, 0],
        [x, 1],
      ]),
    );
    const named = [point(178.5, 0.5, { k: 1 }), point(-179.5, 0.5, { k: 1 }), point(-178, 0.5, { k: 2 })];
    const options = { planar: false, labels: named, dissolve: "k", neighbors: true, innerEdges: true };
    const { features, fields } = run([frame, ...walls], {
      ...options,
      points: [
        [180, 0.5],
        [179, 0.5],
      ],
    });
    const expected = polygonize([frame, walls[1]]).features;
    expect(features.map(({ properties }) => properties.area)).toEqual(
      expected.map(({ properties }) => expect.closeTo(properties.area, 2)),
    );
    expect(fields).toMatchObject([
      { k: 1, pointCount: 2, neighbors: [features[1].id], innerEdges: [] },
      { k: 2, pointCount: 0 },
    ]);
  });
});

describe("borders", () => {
  const lineProperties = ["name"];

  test("each pair of neighbours is listed once, with its length and lines", () => {
    const twice = feature(
      "LineString",
      [
        [10, 8],
        [10, 2],
      ],
      { name: "Tram" },
    );
    const { features, report } = run([...grid(2, 2), twice], { adjacency: true, lineProperties });
    const rows = report.adjacency.map(({ faces, length, lines }) => [
      faces
        .map((id) => features.findIndex((face) => face.id === id))
        .sort()
        .join(),
      length,
      lines.map(({ properties }) => properties.name).join(),
    ]);
    expect(rows.sort()).toEqual([
      ["0,1", 10, "Street 1"],
      ["0,2", 10, "Avenue 1,Tram"],
      ["1,3", 10, "Avenue 1"],
      ["2,3", 10, "Street 1"],
    ]);
    expect(
      run(grid(2, 2), { adjacency: true }, [
        [5, 5],
        [15, 5],
      ]).report.adjacency,
    ).toHaveLength(1);
  });

  test("neighbours across a line along 180° share its length", () => {
    const box = (west, east) =>
      feature("Polygon", [
        [
          [west, 0],
          [east, 0],
          [east, 1],
          [west, 1],
          [west, 0],
        ],
      ]);
    const { report } = run([box(179, 180), box(-180, -179)], { planar: false, adjacency: true });
    expect(report.adjacency).toMatchObject([
      { length: expect.closeTo(110574.4, 0), lines: [{ id: 0 }, { id: 1 }] },
    ]);
  });

  test("a stretch says on which side of its line the face lies", () => {
    const coast = feature("LineString", [
      [0, 5],
      [4, 6],
      [10, 5],
    ]);
    const sidesOf = (line) =>
      run([line], { limit: [0, 0, 10, 10], sides: true }, [
        [5, 1],
        [5, 9],
      ]).fields.map(({ boundary }) => boundary.flatMap(({ side }) => side ?? []));
    expect(sidesOf(coast)).toEqual([["right"], ["left"]]);
    expect(sidesOf(feature("LineString", coast.geometry.coordinates.toReversed()))).toEqual([
      ["left"],
      ["right"],
    ]);
    const facing = feature("MultiLineString", [
      [
        [0, 5],
        [5, 5],
      ],
      [
        [10, 5],
        [5, 5],
      ],
    ]);
    expect(sidesOf(facing).map((sides) => sides.sort())).toEqual([
      ["left", "right"],
      ["left", "right"],
    ]);
    expect(
      sidesOf(
        feature("LineString", [
          [0, 5],
          [10, 5],
          [0, 5],
        ]),
      ),
    ).toEqual([["both"], ["both"]]);
    expect(run([coast], { limit: [0, 0, 10, 10] }).fields[0].boundary.some((part) => "side" in part)).toBe(
      false,
    );
  });

  test("a point learns its distance from the boundary, its street, and the face across", () => {
    const lines = [
      ...grid(2, 1),
      feature(
        "LineString",
        [
          [15, 0],
          [15, 6],
        ],
        { name: "Close" },
      ),
    ];
    const places = [
      [9.5, 5],
      [14.5, 4],
      [-2, 5],
      [10, 5],
      [-500, 5],
    ];
    const [west, east] = run(lines, {}).features.map(({ id }) => id);
    const { report, fields } = run(lines, { nearest: true, lineProperties }, places);
    expect(
      report.points.map(({ nearest: n }) => n && [n.distance, n.line.properties.name, n.across]),
    ).toEqual([
      [0.5, "Avenue 1", east],
      [4, "Close", null],
      [2, "Avenue 0", west],
      [0, "Avenue 1", null],
      undefined,
    ]);
    expect(fields[1].pointNearest).toEqual([{ pointIndex: 1, ...report.points[1].nearest }]);
  });

  test("that distance is the least to any side of the face", () => {
    const lines = grid(30, 30).map(
      ({
        geometry: {
          coordinates: [a, b],
        },
      }) =>
        feature("LineString", [
          [3 * a[0], a[1]],
          [3 * b[0], b[1]],
        ]),
    );
    const places = fc
      .sample(fc.tuple(fc.nat(8999), fc.nat(2999)), { seed: 3, numRuns: 300 })
      .map((xy) => xy.map((v) => (v + 0.5) / 10));
    const { report } = run(lines, { nearest: true }, places);
    expect(report.points.map(({ nearest }) => nearest.distance)).toEqual(
      places.map(([x, y]) => expect.closeTo(Math.min(x % 30, 30 - (x % 30), y % 10, 10 - (y % 10)), 9)),
    );
  });
});

describe("ground units", () => {
  const [R, RADIAN] = [6378137, Math.PI / 180];
  const toLonLat = ([x, y]) => [x / R / RADIAN, Math.atan(Math.sinh(y / R)) / RADIAN];
  const ring = (west, south, side) => [
    [west, south],
    [west + side, south],
    [west + side, south + side],
    [west, south + side],
    [west, south],
  ];

  test.each([100, 3e6])("a square of %d in Mercator measures as it does in lon/lat", (side) => {
    const square = ring(1e6, 8.4e6, side);
    const [{ properties: expected }] = polygonize(feature("LineString", square.map(toLonLat))).features;
    for (const convert of [toLonLat, ([x, y]) => toLonLat([-x, y])]) {
      const { features, fields } = run([feature("LineString", square)], {
        groundUnits: groundUnits(convert),
      });
      expect(fields[0].area / expected.area).toBeCloseTo(1, 6);
      expect(fields[0].boundary[0].length / expected.perimeter).toBeCloseTo(1, 6);
      expect(features[0].id).toBe(run([feature("LineString", square)], {}).features[0].id);
    }
  });

  test("a face round the pole has its area", () => {
    // At the pole a degree of latitude is 111,694 m.
    const polar = ([x, y]) => [Math.atan2(y, x) / RADIAN, 90 - Math.hypot(x, y) / 111694];
    expect(
      run([feature("LineString", ring(-500, -500, 1000))], { groundUnits: groundUnits(polar) }).fields[0]
        .area,
    ).toBeCloseTo(1e6, -1);
  });

  test("widths are metres, also for a lookup", () => {
    // At 60° north, a unit is half a metre.
    const open = [feature("LineString", ring(0, 8.4e6, 100).with(4, [0, 8.4e6 + 3]))];
    const count = (options) => run(open, { groundUnits: groundUnits(toLonLat), ...options }).features.length;
    expect([1.4, 1.6].map((tolerance) => count({ tolerance }))).toEqual([0, 1]);
    expect([49, 55].map((minWidth) => count({ tolerance: 2, minWidth }))).toEqual([1, 0]);
    const options = { groundUnits: groundUnits(toLonLat), tolerance: 2, connectors: true };
    const [face] = run(open, options).features;
    expect(face.properties.connectors[0].width).toBeCloseTo(1.5, 1);
    expect(new FaceLookup(open, options).faceAt([50, 8.4e6 + 50])).toEqual(face);
  });
});
