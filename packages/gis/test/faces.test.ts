import geographiclib from "geographiclib-geodesic";
import { describe, expect, test } from "vitest";
import { FaceLookup, facesAt, polygonize } from "../src/index.ts";
import { areas, collection, FRAME, line, lines, path, polygon } from "./maps.ts";

const planar = true;
const point = (coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "Point", coordinates },
});

function reportOf(points, linework, options) {
  const reports = [];
  const faces = facesAt(points, linework, { ...options, onReport: (report) => reports.push(report) });
  expect(reports).toHaveLength(1);
  return { ...reports[0], ids: faces.features.map(({ id }) => id) };
}

describe("what a face says", () => {
  const streets = collection([
    line("-1 0, 9 0, 19 0", 0, { name: "South Street", lanes: [2] }),
    line("18 -1, 18 9", "east"),
    line("19 8, -1 8", "north"),
    line("0 9, 0 -1", "west"),
    line("4 0, 12 0", "tram"),
  ]);

  test("its sources in order, with overlaps and id 0", () => {
    const [{ properties }] = polygonize(streets, { planar }).features;
    expect(properties).toMatchObject({ area: 144, perimeter: 52 });
    expect(properties.boundary.map(({ id, length }) => `${id} ${length}`)).toEqual([
      "0 18",
      "tram 8",
      "east 8",
      "north 18",
      "west 8",
    ]);
  });

  test("a source that runs past the ring's start once, and holes apart", () => {
    const [{ properties }] = polygonize(lines("0 8, 0 0, 18 0", "18 0, 18 8, 0 8", "1 1, 4 1, 1 5, 1 1"), {
      planar,
    }).features;
    expect(properties.boundary).toEqual([
      { kind: "line", id: 0, ring: 0, length: 26 },
      { kind: "line", id: 1, ring: 0, length: 26 },
      { kind: "line", id: 2, ring: 1, length: 12 },
    ]);
  });

  test("copies of the properties of its lines and points", () => {
    const shop = point([1, 1], { tags: { shop: "bakery" } });
    const before = structuredClone([streets, shop]);
    const [{ properties }] = facesAt(shop, streets, {
      planar,
      lineProperties: true,
      pointProperties: true,
    }).features;
    expect(properties.pointProperties).toEqual([shop.properties]);
    properties.pointProperties[0].tags.shop = "gone";
    properties.boundary[0].properties.lanes.push(3);
    expect([streets, shop]).toEqual(before);
    const [named] = polygonize(streets, { planar, lineProperties: ["name"] }).features;
    expect(named.properties.boundary[0].properties).toEqual({ name: "South Street" });
  });

  test("its dangles and cut edges", () => {
    const linework = lines(FRAME, "3 0, 3 2, 4 2", "9 8, 9 5", "9 5, 8 3, 10 3, 9 5", "14 4, 16 4");
    const { innerEdges } = facesAt([1, 1], linework, { planar, innerEdges: true }).features[0].properties;
    expect(innerEdges).toEqual([
      { kind: "dangle", id: 1, length: 3, coordinates: path("3 0, 3 2, 4 2") },
      { kind: "cut", id: 2, length: 3, coordinates: path("9 8, 9 5") },
      { kind: "dangle", id: 4, length: 2, coordinates: path("14 4, 16 4") },
    ]);
  });

  test("its connectors and the limit, marked as such", () => {
    const options = { planar, tolerance: 1, connectors: true, limit: [0, 0, 18, 8] };
    const [{ properties }] = polygonize(lines("7 -1, 7 7.5"), options).features;
    expect(properties.connectors).toEqual([{ width: 0.5, coordinates: path("7 7.5, 7 8") }]);
    expect(properties.boundary.map(({ kind }) => kind)).toEqual(["limit", "line", "connector"]);
  });

  test("its neighbours: across edges and retraced lines, but not corners", () => {
    const linework = lines(FRAME, "7 0, 7 8", "7.000000000000002 0, 7.000000000000002 8", "0 4, 18 4");
    const { features } = polygonize(linework, { planar, neighbors: true });
    const ids = features.map(({ id }) => id);
    const neighbors = features.map(({ properties }) =>
      properties.neighbors
        .map((id) => ids.indexOf(id))
        .sort()
        .join(""),
    );
    expect(neighbors).toEqual(["12", "03", "03", "12"]);
  });

  test.each([
    "9.19 45.46, 9.191 45.4602, 9.1906 45.461, 9.19 45.46",
    "-70 -55, -40 -50, -60 10, -70 -55",
    "10 85, 120 80, 60 89.5, 10 85",
  ])("its measures on the ellipsoid: %s", (text) => {
    const ring = path(text);
    const reference = geographiclib.Geodesic.WGS84.Polygon(false);
    ring.slice(1).forEach(([x, y], i) => {
      for (let share = 0; share < 1; share += Math.abs(x - ring[i][0]) < 1 ? 2 ** -5 : 2 ** -12) {
        reference.AddPoint(ring[i][1] + share * (y - ring[i][1]), ring[i][0] + share * (x - ring[i][0]));
      }
    });
    const { area, perimeter } = reference.Compute(false, true);
    const [{ properties }] = polygonize(line(ring)).features;
    expect(properties.area / area).toBeCloseTo(1, 6);
    expect(properties.perimeter / perimeter).toBeCloseTo(1, 7);
  });
});

describe("options", () => {
  const median = lines(FRAME, "7 0, 7 8", "8 0, 8 8");

  test("minArea and minWidth leave out slivers", () => {
    expect(areas(polygonize(median, { planar, minArea: 8 }))).toEqual([56, 8, 80]);
    expect(areas(polygonize(median, { planar, minArea: 8.1 }))).toEqual([56, 80]);
    expect(areas(polygonize(median, { planar, minWidth: 1 }))).toEqual([56, 8, 80]);
    expect(areas(polygonize(median, { planar, minWidth: 7.1 }))).toEqual([80]);
  });

  test("a limit may have holes and overlapping parts", () => {
    const parts = [
      polygon("-2 -2, 9 -2, 9 10, -2 10", "1 1, 3 1, 3 3, 1 3"),
      polygon("8 -2, 10 -2, 10 10, 8 10"),
    ];
    const faces = polygonize(line(FRAME), {
      planar,
      limit: { type: "GeometryCollection", geometries: parts },
    });
    expect(areas(faces).reduce((a, b) => a + b)).toBe(12 * 12 - 4);
  });

  test("the report counts what was left out, and places each point", () => {
    const linework = [
      ...lines(FRAME, "7 0, 7 7.96", "17 0, 17 8", "1 1, 1 1").features,
      line("0 4, 18 4", "flyover", { bridge: "viaduct" }),
      line("0 2, 18 2", "path"),
    ];
    const points = [
      ...path("1 2, 7 2, 17.5 1, 30 1").map((at) => point(at)),
      { ...point([]), geometry: null },
      point([9, 1]),
    ];
    const options = {
      planar,
      tolerance: 0.1,
      minArea: 10,
      groundOnly: true,
      filter: ({ id }) => id !== "path",
    };
    const { ids, ...report } = reportOf(points, linework, options);
    const nowhere = (at) => ({ at, faces: [] });
    expect(report).toEqual({
      planar,
      features: 6,
      segments: 6,
      skipped: { noLines: 1, filtered: 1, offGround: 1 },
      gapsClosed: 1,
      slivers: 1,
      points: [
        { at: "face", faces: [ids[0]] },
        { at: "line", faces: ids.toSorted() },
        ...["sliver", "outside", "outside"].map(nowhere),
        { at: "face", faces: [ids[1]] },
      ],
    });
  });

  test("every algorithm gives the same features", () => {
    const expected = facesAt(path("1 1, 9 1, 30 1"), median);
    for (const algorithm of ["walk", "arrangement", "cutting", "random-cutting"]) {
      const counts = {};
      expect(facesAt(path("1 1, 9 1, 30 1"), median, { algorithm, seed: 7, counts })).toEqual(expected);
      expect(counts).not.toEqual({});
    }
  });

  test("a few points on a large map build only their own neighbourhoods", () => {
    const cells = Array.from({ length: 10_000 }, (_, i) => [i % 100, Math.floor(i / 100)]);
    const grid = cells.map(([x, y]) =>
      line([
        [x + 1, y],
        [x, y],
        [x, y + 1],
      ]),
    );
    const counts = {};
    expect(areas(facesAt(path("50.5 50.5, 20.5 70.5"), grid, { counts }))).toEqual([1, 1]);
    expect(counts.segmentsBuilt).toBeLessThan(1000);
  });
});

describe("input", () => {
  const { geometry } = line(FRAME);

  test.each([
    ["a geometry", geometry],
    ["a feature", line(FRAME)],
    ["an iterator", [line(FRAME)].values()],
    ["a MultiPolygon", { type: "MultiPolygon", coordinates: [[path(FRAME)], []] }],
    [
      "nested collections",
      {
        type: "GeometryCollection",
        geometries: [point([1, 1]).geometry, { type: "GeometryCollection", geometries: [geometry] }],
      },
    ],
  ])("takes %s", (_, linework) => expect(areas(polygonize(linework))).toEqual([144]));

  test("takes nothing at all, and numbers the points of a MultiPoint", () => {
    expect(polygonize(collection([]))).toEqual(collection([]));
    expect(facesAt([], geometry)).toEqual(collection([]));
    expect(facesAt([1, 1], [])).toEqual(collection([]));
    const points = [{ type: "MultiPoint", coordinates: path("1 1, 30 1, 2 2") }, point([3, 3, 100])];
    expect(facesAt(points, geometry).features[0].properties.pointIndices).toEqual([0, 2, 3]);
  });

  test("a dead end of 200,000 vertices does not overflow the stack", () => {
    const zigzag = Array.from({ length: 200_000 }, (_, i) => [i / 20_000, 4 + (i % 2) / 1e4]);
    expect(areas(polygonize([geometry, line(zigzag)]))).toEqual([144]);
  });

  test.each([
    [
      () => polygonize([geometry, line("0 0, 1 NaN", "a")]),
      'linework feature 1 (id "a"): coordinates[1][1] is NaN',
    ],
    [
      () => polygonize({ type: "Polygon", coordinates: [[[0, 0], [1]]] }),
      "feature 0: coordinates[0][1] is not a point",
    ],
    [() => polygonize({ type: "LineString" }), "coordinates is undefined; expected an array"],
    [() => polygonize({ type: "Topology" }), 'type is "Topology"; expected a GeoJSON geometry type'],
    [() => polygonize([null]), "linework feature 0: it is null"],
    [() => polygonize("roads.geojson"), 'linework is "roads.geojson"; expected a GeoJSON object'],
    [() => polygonize(line("0 0, 500 0"), { planar: false }), "set planar to true"],
    [() => polygonize(geometry, { tolerance: -1 }), "tolerance is -1"],
    [() => polygonize(geometry, { groundOnly: "yes" }), 'groundOnly is "yes"'],
    [() => polygonize(geometry, { limit: geometry }), "expected a box, or GeoJSON that holds a polygon"],
    [() => polygonize(geometry, { limit: [0, 5, 1, 2] }), "limit is [0, 5, 1, 2]"],
    [() => facesAt(geometry, point([1, 1])), "points come before linework"],
    [
      () =>
        facesAt(
          [
            [1, 1],
            [1, "2"],
          ],
          geometry,
        ),
      'points[1][1] is "2"',
    ],
    [() => facesAt([1, 1], geometry, { algorithm: "quick" }), 'algorithm is "quick"'],
    [() => new FaceLookup(geometry).locate([1]), "point is not a point"],
    [() => new FaceLookup(geometry).remove(1), "key is 1"],
  ])("refuses bad input: %#", (call, message) => {
    expect(call).toThrow(RangeError);
    expect(call).toThrow(message);
  });
});

describe("FaceLookup", () => {
  test("gives the faces on each side of a line, also those that only a far connector closes", () => {
    const lookup = new FaceLookup(lines("7 0, 7 8", "9.5 0, 18 0, 18 8, 0 8, 0 0, 9 0"), {
      planar,
      tolerance: 1,
    });
    const { at, faces, lines: ids } = lookup.locate([7, 4]);
    expect([at, ids, areas({ features: faces }).sort()]).toEqual(["line", [0], [56, 88]]);
  });

  test("sees a gap that its search for the outside passes through", () => {
    const halves = lines("0 3.9, 0 0, 18 0, 18 3.9", "0 4.1, 0 8, 18 8, 18 4.1");
    expect(new FaceLookup(halves, { planar, tolerance: 0.3 }).faceAt([9, 4]).properties.area).toBe(144);
  });

  test("names only the faces near an edit, and survives a refused one", () => {
    const lookup = new FaceLookup(lines(FRAME, "7 0, 7 8"), { planar });
    const [west, east] = path("1 1, 9 1").map((at) => lookup.faceAt(at));
    expect(() => lookup.update(1, line("0 0, NaN 0"))).toThrow(RangeError);
    expect(lookup.add(line("12 0, 12 8"))).toEqual({ key: 2, changed: [east.id] });
    expect(lookup.faceAt([1, 1])).toEqual(west);
    lookup.remove(2);
    expect(lookup.faceAt([9, 1])).toEqual(east);
    expect(() => lookup.remove(2)).toThrow("key is 2");
  });

  test("finds the loose end of a line that was redrawn from the same point", () => {
    const lookup = new FaceLookup(lines(FRAME, "3 4, 7 7.96"), { planar, tolerance: 0.1 });
    lookup.update(1, line("7 7.96, 7 0"));
    expect(lookup.faceAt([1, 1]).properties.area).toBe(56);
  });

  test("lets its first linework decide whether it is planar", () => {
    const lookup = new FaceLookup();
    expect(lookup.locate([1, 1])).toEqual({ at: "outside" });
    lookup.add(line("0 0, 400 0, 0 300, 0 0"));
    expect([lookup.planar, lookup.faceAt([1, 1]).properties.perimeter]).toEqual([true, 1200]);
    expect(() => new FaceLookup(line(FRAME)).add(line("0 0, 400 0"))).toThrow("set planar to true");
  });
});
