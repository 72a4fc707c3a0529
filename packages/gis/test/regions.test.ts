import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clean, facesAt, overlay, polygonize } from "../src/index.ts";
import { cleanRegions } from "../src/regions/clean.ts";
import { overlayRegions } from "../src/regions/overlay.ts";
import type { CleanReport } from "../src/types/regions.ts";
import { areas, collection, faultsIn, flatArea, lines, polygon, polygonsOf } from "./maps.ts";

const PLANAR = { planar: true };
const RUNS = { seed: 1, numRuns: 100 };

const ring = (w, s, e, n) => `${w} ${s}, ${e} ${s}, ${e} ${n}, ${w} ${n}, ${w} ${s}`;
const feature = (geometry, properties = {}, id?) => ({ type: "Feature", id, properties, geometry });
const box = (w, s, e, n, properties?, id?) => feature(polygon(ring(w, s, e, n)), properties, id);
const sum = (values) => values.reduce((a, b) => a + b, 0);
const areaOf = (one) => (one.geometry ? flatArea(one) : 0);

function cleaned(features, options) {
  let report = {} as CleanReport;
  const result = clean(collection(features), {
    ...PLANAR,
    ...options,
    onReport: (given) => (report = given),
  });
  return { ...result, report, areas: result.features.map((one) => Number(areaOf(one).toFixed(6))) };
}

/** The stated rule, point by point: it shares no code with the edges' winding numbers. */
function covers({ geometry }, [x, y]) {
  const winds = (points) =>
    sum(
      points.map(([ax, ay], i) => {
        const [bx, by] = points[(i + 1) % points.length];
        const isCrossed = ay > y !== by > y && ax + ((y - ay) / (by - ay)) * (bx - ax) > x;
        return isCrossed ? Math.sign(by - ay) : 0;
      }),
    ) !== 0;
  return (
    Boolean(geometry) && polygonsOf(geometry).some(([shell, ...holes]) => winds(shell) && !holes.some(winds))
  );
}

/** Unclosed, self-crossing rings of either direction on a small grid, or on a sloping copy of it. */
const points = fc.array(fc.tuple(fc.nat(8), fc.nat(8)), { minLength: 3, maxLength: 5 });
const parts = fc.array(fc.array(points, { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 });
const messyLayer = fc.tuple(fc.array(parts, { maxLength: 4 }), fc.constantFrom(0, 0.1)).map(([all, slope]) =>
  all.map((polygons, n) => {
    const place = ([x, y]) => [x + slope * y, y - slope * x];
    const coordinates = polygons.map((rings) => rings.map((own) => own.map(place)));
    return feature({ type: "MultiPolygon", coordinates }, { n }, n);
  }),
);
const SPOTS = Array.from({ length: 60 }, (_, i) => [((i + 1) * Math.PI) % 8, ((i + 1) * Math.SQRT2) % 8]);

/** A grid of cells that were each drawn a little askew. */
const sloppyGrid = fc.array(fc.integer({ min: -3, max: 3 }), { minLength: 72, maxLength: 72 }).map((errors) =>
  Array.from({ length: 9 }, (_, n) => {
    const corners = [0, 1, 3, 2].map((k) =>
      [(n % 3) + (k & 1), Math.floor(n / 3) + (k >> 1)].map(
        (at, axis) => 10 * at + errors[8 * n + 2 * k + axis] / 10,
      ),
    );
    return feature({ type: "Polygon", coordinates: [corners] }, { n }, n);
  }),
);

describe("coveredBy", () => {
  test("lists ids and chosen properties, and leaves lines out", () => {
    const map = collection([box(0, 0, 4, 4, { name: "A", size: 1 }, "a"), box(2, 2, 6, 6, { name: "B" })]);
    map.features.push(...lines(ring(10, 0, 12, 2)).features);
    const options = { ...PLANAR, coveredBy: true, coverProperties: ["name"] };
    const [a, b] = [
      { id: "a", properties: { name: "A" } },
      { id: 1, properties: { name: "B" } },
    ];
    expect(polygonize(map, options).features.map((f) => f.properties.coveredBy)).toEqual([
      [a],
      [a, b],
      [b],
      [],
    ]);
    expect(facesAt([3, 3], map, options).features[0].properties.coveredBy).toEqual([a, b]);
  });

  test("follows the stated rule for any rings", () => {
    fc.assert(
      fc.property(messyLayer, (layer) => {
        const { features } = polygonize(layer, { ...PLANAR, coveredBy: true });
        for (const spot of SPOTS) {
          const found = features.find((face) => covers(face, spot))?.properties.coveredBy ?? [];
          expect(found.map(({ id }) => id)).toEqual(
            layer.filter((one) => covers(one, spot)).map(({ id }) => id),
          );
        }
      }),
      RUNS,
    );
  });
});

describe("evenOdd", () => {
  const oddAreas = (...paths) => areas(polygonize(lines(...paths), { ...PLANAR, evenOdd: true }));

  test("alternates among nested outlines, whatever hangs between them", () => {
    const nested = [ring(0, 0, 20, 20), ring(6, 6, 14, 14), ring(9, 9, 11, 11)];
    expect(oddAreas(...nested, "0 10, 6 10", "15 15, 17 17")).toEqual([336, 4]);
  });

  test("keeps outlines that share a side, and drops where they overlap", () => {
    expect(oddAreas(ring(0, 0, 2, 2), ring(2, 0, 4, 2))).toEqual([4, 4]);
    expect(oddAreas(ring(0, 0, 4, 4), ring(2, 2, 6, 6))).toEqual([12, 12]);
  });

  test("takes a plan of rooms as one level", () => {
    const walls = [3, 6].flatMap((at) => [`${at} 0, ${at} 9`, `0 ${at}, 9 ${at}`]);
    expect(oddAreas(ring(0, 0, 9, 9), ...walls, ring(4, 4, 5, 5))).toEqual([9, 9, 9, 9, 8, 9, 9, 9, 9]);
  });

  test("counts across 180°", () => {
    expect(areas(polygonize(lines(ring(178, 0, -178, 4), ring(179, 1, -179, 3)), { evenOdd: true }))).toEqual(
      [12],
    );
  });
});

describe("overlay", () => {
  const tracts = collection([box(0, 0, 4, 4, { name: "T", people: 80, area: "x" }, "t")]);
  const blocks = collection([box(2, 0, 10, 4, { name: "B", kind: "park" })]);

  test("gives each piece its parents' attributes and shares, and prefixes names that clash", () => {
    const { features } = overlay([tracts, blocks], { ...PLANAR, names: ["tract", "block"], shares: true });
    expect(features.map(({ properties }) => [properties.tract_name, properties.block_name])).toEqual([
      ["T", null],
      ["T", "B"],
      [null, "B"],
    ]);
    expect(features[1].properties).toEqual({
      ...{ tract_name: "T", people: 80, tract_area: "x", tract_share: 0.5 },
      ...{ block_name: "B", kind: "park", block_share: 0.25, area: 8 },
      coveredBy: [
        { layer: "tract", id: "t", share: 0.5 },
        { layer: "block", id: 0, share: 0.25 },
      ],
    });
  });

  test("keeps the intersection or the difference", () => {
    expect(areas(overlay([blocks, tracts], { ...PLANAR, mode: "intersection" }))).toEqual([8]);
    const [rest] = overlay([blocks, tracts], { ...PLANAR, mode: "difference" }).features;
    expect(rest.properties).toMatchObject({ name: "B", area: 24 });
  });

  test("works across 180°, on polygons that are cut there or not, and round a pole", () => {
    const coordinates = [ring(179, 0, 180, 2), ring(-180, 0, -179, 2)].map((own) => polygon(own).coordinates);
    const both = overlay([{ type: "MultiPolygon", coordinates }, box(179.5, 1, -178, 3)]);
    expect(areas(both)).toEqual([2.5, 1.5, 3.5]);
    expect(faultsIn(both)).toEqual([]);
    const cap = polygon("0 -80, 120 -80, -120 -80, 0 -80");
    expect(areas(overlay([cap, box(0, -85, 10, -75)]))).toEqual([3550, 50, 50]);
    const band = polygon("0 -89, 120 -89, -120 -89, 0 -89", "0 -80, -120 -80, 120 -80, 0 -80");
    expect(areas(overlay([band]))).toEqual([9 * 360]);
  });

  test("names what is wrong", () => {
    expect(() => overlay([tracts, polygon("0 0, 1 x, 1 1")])).toThrow(/^layer "b" feature 0/);
    expect(() => overlay([tracts, blocks], { names: ["a", "a"] })).toThrow(/different name/);
    expect(() => overlay([tracts], { mode: "xor" })).toThrow(/mode is "xor"/);
  });

  test("is valid and right at every spot, conserves areas, and ignores the order of features", () => {
    fc.assert(
      fc.property(messyLayer, messyLayer, (a, b) => {
        const pieces = overlay([a, b], { ...PLANAR, shares: true });
        expect(overlayRegions([a, b], PLANAR).partition.validate()).toEqual([]);
        for (const spot of SPOTS) {
          const found = pieces.features
            .filter((piece) => covers(piece, spot))
            .flatMap((f) => f.properties.coveredBy);
          const parents = [...a, ...b].filter((one) => covers(one, spot));
          expect(found.map(({ id }) => id)).toEqual(parents.map(({ id }) => id));
        }
        for (const one of a) {
          const own = pieces.features.filter((f) =>
            f.properties.coveredBy.some((c) => c.layer === "a" && c.id === one.id),
          );
          expect(sum(own.map(flatArea))).toBeCloseTo(sum(areas(overlay([[one]], PLANAR))), 5);
        }
        const idsOf = ({ features }) => features.map(({ id }) => id).sort();
        expect(idsOf(overlay([b.toReversed(), a.toReversed()], PLANAR))).toEqual(idsOf(pieces));
      }),
      RUNS,
    );
  });
});

describe("clean", () => {
  test("halves an overlap, and keeps ids and properties", () => {
    const { features, areas, report } = cleaned(
      [box(0, 0, 11, 10, { n: 1 }, "w"), box(9, 0, 20, 10, { n: 2 })],
      {},
    );
    expect(areas).toEqual([100, 100]);
    expect(features).toMatchObject([{ id: "w", properties: { n: 1 } }, { properties: { n: 2 } }]);
    expect([...report.changes()].map(({ properties }) => properties)).toEqual([
      { change: "overlap", area: 20, between: ["w", 1] },
    ]);
  });

  test("gives an overlap only to those who make it", () => {
    expect(cleaned([box(0, 0, 14, 10), box(6, 0, 20, 10), box(0, 10, 20, 20)], {}).areas).toEqual([
      100, 100, 200,
    ]);
  });

  test("fills gaps up to the width, and keeps wider holes", () => {
    const around = [box(0, 0, 10, 50), box(12, 0, 22, 50), box(0, 50, 22, 60), box(0, -10, 22, 0)];
    const filled = cleaned(around, { gapWidth: 2 });
    expect(filled.report).toMatchObject({ gaps: { count: 1, area: 100 }, holes: 0 });
    for (const [i, area] of [549, 549, 221, 221].entries())
      expect(Math.abs(filled.areas[i] - area)).toBeLessThan(0.5);
    expect(cleaned(around, { gapWidth: 1.99 })).toMatchObject({
      areas: [500, 500, 220, 220],
      report: { holes: 1 },
    });
  });

  test("keeps a lake that has a long crack", () => {
    const shore = polygon(ring(-20, -20, 600, 30), "0 0, 10 0, 10 5, 500 5, 10 5.1, 10 10, 0 10");
    expect(cleaned([feature(shore)], { gapWidth: 9 }).report.holes).toBe(1);
    expect(cleaned([feature(shore)], { gapWidth: 10.1 }).areas).toEqual([620 * 50]);
  });

  test("cuts out an enclave, and reports a copy and a line", () => {
    const features = [
      box(0, 0, 10, 10),
      box(2, 2, 4, 4),
      box(2, 2, 4, 4, {}, "copy"),
      ...lines("0 0, 1 1").features,
    ];
    const { areas, report } = cleaned(features, {});
    expect(areas).toEqual([96, 4, 0, 0]);
    expect(report).toMatchObject({ vanished: ["copy"], notPolygons: [3] });
  });

  test("measures a gap across 180° in metres", () => {
    const holed = polygon(ring(179, 60, -179, 61), ring(179.9999, 60.4, -179.9999, 60.6));
    expect(cleaned([feature(holed)], { planar: false, gapWidth: 12 }).areas).toEqual([2]);
    expect(cleaned([feature(holed)], { planar: false, gapWidth: 10 }).areas).toEqual([1.99996]);
  });

  test.each([
    ["sloppy neighbours", sloppyGrid],
    ["any rings", messyLayer],
  ])("makes a coverage of %s, conserves area, and changes nothing the second time", (_, layers) => {
    fc.assert(
      fc.property(layers, fc.constantFrom(0, 0.5, 2), (layer, gapWidth) => {
        const once = cleaned(layer, { gapWidth });
        expect(cleanRegions(layer, { ...PLANAR, gapWidth }).partition.validate()).toEqual([]);
        expect(sum(once.areas)).toBeCloseTo(sum(areas(overlay([layer], PLANAR))) + once.report.gaps.area, 4);
        for (const spot of SPOTS) {
          const parents = layer.filter((one) => covers(one, spot));
          if (parents.length === 1) expect(covers(once.features[parents[0].id], spot)).toBe(true);
        }
        expect(cleaned(once.features, { gapWidth }).features).toEqual(once.features);
      }),
      RUNS,
    );
  });

  test("gives the same geometry for any order of the features", () => {
    fc.assert(
      fc.property(sloppyGrid, (layer) => {
        const { features } = cleaned(layer.toReversed(), { gapWidth: 2 });
        expect(features.toReversed()).toEqual(cleaned(layer, { gapWidth: 2 }).features);
      }),
      RUNS,
    );
  });
});
