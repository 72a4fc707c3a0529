// Each file holds lines and query points. A point's `exact` is its answer with nothing closed, and its `intended`
// is the answer with the file's options, model-labelled from the description of the fault.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { FaceLookup, facesAt, polygonize } from "../src/index.ts";
import { areas, collection, FRAME, faultsIn, flatArea, line, lines, polygon, polygonsOf } from "./maps.ts";

const folder = new URL("cases/", import.meta.url);
const AT = { face: "face", outside: "outside", edge: "line", vertex: "line" };

describe.each(readdirSync(folder))("%s", (name) => {
  const file = JSON.parse(readFileSync(new URL(name, folder), "utf8"));
  const points = file.features.filter((feature) => feature.geometry?.type === "Point");
  const linework = collection(file.features.filter((feature) => !points.includes(feature)));

  test.each([
    ["exact", { planar: true, tolerance: 0 }],
    ["intended", file.case.options],
  ])("%s", (reading, options) => {
    const found = facesAt(collection(points), linework, options);
    const all = polygonize(linework, options);
    const lookup = new FaceLookup(linework, { ...options, innerEdges: true });
    expect([...faultsIn(found), ...faultsIn(all)]).toEqual([]);
    points.forEach((point, index) => {
      const wanted = point.properties[reading];
      const location = lookup.locate(point);
      const face = found.features.find(({ properties }) => properties.pointIndices.includes(index));
      expect(location.at).toBe(AT[wanted.at]);
      expect(face?.id).toBe(location.face?.id);
      if (!face) return;
      expect(flatArea(face) / wanted.area).toBeCloseTo(1, 7);
      expect(polygonsOf(face.geometry).flatMap((rings) => rings.slice(1))).toHaveLength(wanted.holes);
      expect(all.features.map(({ id }) => id)).toContain(face.id);
      const { innerEdges } = location.face.properties;
      expect(innerEdges.reduce((sum, { length }) => sum + length, 0)).toBeCloseTo(wanted.innerEdgeLength, 7);
    });
  });
});

test.each([
  ["a bow tie", lines("0 0, 10 10, 10 0, 0 10, 0 0"), {}, [25, 25]],
  ["a line drawn twice, once backwards", lines(FRAME, "7 0, 7 8", "7 8, 7 0"), {}, [56, 88]],
  ["a spike", lines("0 0, 9 0, 9 5, 9 0, 18 0, 18 8, 0 8, 0 0"), {}, [144]],
  ["a ring that is not closed", polygon("0 0, 18 0, 18 8, 0 8"), {}, [144]],
  ["a collapsed ring beside a good one", lines(FRAME, "20 0, 25 0, 20 0"), {}, [144]],
  [
    "corners an ulp apart",
    lines("0 0, 18 0, 18 8", "18.000000000000004 8.000000000000002, 0 8, 0 0"),
    {},
    [144],
  ],
  ["a bend an ulp from a side", lines(FRAME, "3 0, 7 7.999999999999999, 11 0"), {}, [40, 32, 72]],
  [
    "two holes that touch each other",
    lines(FRAME, "2 2, 6 2, 6 4, 2 2", "6 4, 9 4, 9 6, 6 4"),
    {},
    [137, 4, 3],
  ],
  ["a hole that touches its shell twice", lines(FRAME, "9 0, 11 4, 9 8, 7 4, 9 0"), {}, [64, 16, 64]],
  ["an overshoot", lines(FRAME, "6.96 -0.04, 15.04 8.04"), { tolerance: 0.1 }, [88, 56]],
  ["a slanting undershoot", lines(FRAME, "7 0, 14.96 7.96"), { tolerance: 0.1 }, [88, 56]],
  ["a gap as wide as the tolerance", lines(FRAME, "7 0.1, 7 7.9"), { tolerance: 0.1 }, [56, 88]],
  ["a gap wider than the tolerance", lines(FRAME, "7 0, 7 7.8"), { tolerance: 0.1 }, [144]],
  ["a gap in a straight side", lines("9.03 0, 18 0, 18 8, 0 8, 0 0, 9 0"), { tolerance: 0.1 }, [144]],
  [
    "a finely drawn undershoot",
    lines(FRAME, "7 0, 7 7.9, 7 7.92, 7 7.94, 7 7.96"),
    { tolerance: 0.1 },
    [56, 88],
  ],
  ["an undershoot drawn twice", lines(FRAME, "7 0, 7 7.96", "7 3, 7 7.96"), { tolerance: 0.1 }, [56, 88]],
  ["a tolerance larger than the map", lines(FRAME, "7 0, 7 7.96"), { tolerance: 1000 }, [56, 88]],
  [
    "four streets short of a crossroads",
    lines(FRAME, "7 0, 7 3.97", "7 8, 7 4.03", "0 4, 6.97 4", "18 4, 7.03 4"),
    { tolerance: 0.1 },
    [28, 28, 44, 44],
  ],
  [
    "a dashed divider",
    lines(FRAME, "7 0, 7 4", "7 4.02, 7 4.04", "7 4.06, 7 8"),
    { tolerance: 0.1 },
    [56, 88],
  ],
  [
    "a tunnel, and a bridge that is none",
    collection([line(FRAME), line("7 0, 7 8", 1, { bridge: "no" }), line("0 4, 18 4", 2, { tunnel: "yes" })]),
    { groundOnly: true },
    [56, 88],
  ],
])("%s", (_, linework, options, expected) => {
  const faces = polygonize(linework, { planar: true, ...options });
  expect(areas(faces)).toEqual(expected);
  expect(faultsIn(faces)).toEqual([]);
});

test.each([1e-200, 1e-9, 1e12, 1e200])("a near miss closes at a scale of %d", (scale) => {
  const scaled = lines("0 0, 3 0, 3 2.1, 0 0", "1 0, 1 0.6999999999999997").features.map(({ geometry }) =>
    line(geometry.coordinates.map((point) => point.map((value) => value * scale))),
  );
  expect(polygonize(scaled, { planar: true }).features).toHaveLength(2);
  expect(polygonize(scaled, { planar: true, tolerance: 0 }).features).toHaveLength(1);
});

test("the tolerance is in metres on lon/lat, whichever way the gap runs", () => {
  // At 60° north, 0.00002° is 1.1 m of longitude and 2.2 m of latitude.
  const frame = "10 60, 10.002 60, 10.002 60.001, 10 60.001, 10 60";
  const count = (divider, tolerance) => polygonize(lines(frame, divider), { tolerance }).features.length;
  expect([1, 1.2].map((metres) => count("10 60.0005, 10.00198 60.0005", metres))).toEqual([1, 2]);
  expect([2.1, 2.3].map((metres) => count("10.001 60, 10.001 60.00098", metres))).toEqual([1, 2]);
});

test("exactly, a face is kept however thin, until doubles cannot tell which way it winds", () => {
  const count = (ring) => polygonize(lines(ring), { planar: true, tolerance: 0 }).features.length;
  expect(count("1000 1000, 1001 1000, 1001 1000.0000000000001, 1000 1000")).toBe(1);
  expect(count("-29.3 24.01, -4.7 -4.216381051920635, -4.7 -4.216381051920634, -29.3 24.01")).toBe(0);
});

test("near misses close among nested lines, whose boxes all overlap", () => {
  const diamonds = Array.from(
    { length: 300 },
    (_, i) => `${i + 1} 0, 0 ${i + 1}, ${-i - 1} 0, 0 ${-i - 1}, ${i + 1} 0`,
  );
  const points = Array.from({ length: 20 }, () => [0.5, 0]);
  expect(areas(facesAt(points, lines(...diamonds, "0 -1, 0 0.9999999999999999")))).toEqual([1]);
});
