import { compareCrossings } from "@manyfaces/predicates";
import { describe, expect, test, vi } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { oracleFaces, plainResult } from "../../../test/support/oracle.ts";
import { SHARED } from "../../arrangement/src/edge-code.ts";
import { readSegments } from "../../arrangement/src/input.ts";
import { BalancedCutting } from "../src/paper/balanced-cutting.ts";
import { SmallCell } from "../src/paper/brute-force/small-cell.ts";
import { clip, isInside, WHOLE_PLANE } from "../src/paper/cell.ts";
import { CuttingSolver } from "../src/paper/cutting.ts";
import { finishFaces } from "../src/paper/finish.ts";
import { labelFaces, labelsAtWalls, mergeFaces, ZONE } from "../src/paper/merge.ts";
import { Pieces } from "../src/paper/pieces.ts";
import { Plane } from "../src/paper/plane.ts";
import { faceByMerging } from "../src/paper/single-face.ts";
import { Strands } from "../src/paper/strands.ts";
import { subdivide } from "../src/paper/subdivide.ts";
import { HEAD, SweepList } from "../src/paper/sweep-list.ts";

function prepare(segments: ArrayLike<number>, points: ArrayLike<number> = []) {
  const curves = readSegments(Float64Array.from(segments));
  const strands = new Strands(curves);
  return { plane: new Plane(curves, Float64Array.from(points)), strands, pieces: strands.pieces };
}

const range = (length: number) => Array.from({ length }, (_, i) => i);

/** Every mixture of shapes in every placement, with the oracle's answer. */
const cases = range(72).map((seed) => {
  const { segments, points } = degenerateCase(seed);
  return { seed, segments, points, want: oracleFaces(segments, points) };
});

describe("strands", () => {
  test("overlapping and touching segments on one line become one piece", () => {
    const { plane, strands, pieces } = prepare(
      [
        [2, 2, 5, 5],
        [0, 0, 3, 3],
        [6, 6, 5, 5],
        [7, 7, 8, 8],
        [0, 1, 3, 4],
        [1, 1, 1, 1],
      ].flat(),
    );
    const xs = range(pieces.length).map((i) =>
      [pieces.left(i), pieces.right(i)].map((v) => plane.curves[2 * v]),
    );
    expect(xs).toEqual([
      [0, 6],
      [7, 8],
      [0, 3],
    ]);
    const codes = [0, 2, 3, 5].map((x) => strands.codeAt(plane, pieces.curve(0), plane.probe(x, x)));
    expect(codes).toEqual([4, SHARED, 0, 8]);
  });
});

describe("the red-blue merge", () => {
  test("gives the oracle's faces", () => {
    for (const { seed, segments, points, want } of cases) {
      const { plane, strands, pieces } = prepare(segments, points);
      const red = subdivide(plane, pieces.slice(0, pieces.length >> 1));
      const blue = subdivide(plane, pieces.slice(pieces.length >> 1, pieces.length));
      const merged = mergeFaces(plane, WHOLE_PLANE, red, blue, plane.points());
      expect(plainResult(finishFaces(plane, strands, merged)), `seed ${seed}`).toEqual(want);
    }
  });

  test("passes over the crossings that are not on the faces it traces", () => {
    const n = 1000;
    const rows = range(n).flatMap((i) => [-1, i, n, i + 0.25]);
    const columns = range(n).flatMap((i) => [i, -1, i + 0.25, n]);
    const { plane, pieces } = prepare(
      [...rows, ...columns],
      range(n - 1).flatMap((i) => [i + 0.6, i + 0.6]),
    );
    const [red, blue] = [new Pieces(), new Pieces()];
    for (const i of range(2 * n)) (i < n ? red : blue).take(pieces, i);
    expect(mergeFaces(plane, WHOLE_PLANE, red, blue, plane.points()).length).toBe(4 * (n - 1));
    expect(plane.operations).toBeLessThan(50 * n);
  });
});

describe("one face by divide and conquer", () => {
  test.each([1, 8])("gives the oracle's face, with leaves of %i", (leafSize) => {
    for (const { seed, segments, points, want } of cases) {
      for (const [index, face] of want.faces.slice(0, 4).entries()) {
        const at = 2 * want.faceOf.indexOf(index);
        const { plane, strands, pieces } = prepare(segments, points.slice(at, at + 2));
        const boundary = faceByMerging(plane, WHOLE_PLANE, pieces, plane.point(0), leafSize);
        expect(plainResult(finishFaces(plane, strands, boundary)).faces, `seed ${seed}`).toEqual([face]);
      }
    }
  });

  test("takes a nearly linear number of steps where crossings are quadratic", () => {
    const steps = (n: number) => {
      const { plane, pieces } = prepare(range(4 * n).map(randomStream(n)));
      faceByMerging(plane, WHOLE_PLANE, pieces, ZONE, 1);
      return plane.operations;
    };
    expect(steps(1600) / steps(200)).toBeLessThan(8 ** 1.25);
  });
});

describe("cuttings, zones and gluing", () => {
  test("no cell has more than its share of segments, ends or points", () => {
    for (const { segments, points } of range(24).map((seed) => degenerateCase(seed, 60))) {
      const { plane, pieces } = prepare(segments, points);
      const ends = range(pieces.length).flatMap((i) => [pieces.left(i), pieces.right(i)]);
      const cutting = new BalancedCutting(plane, WHOLE_PLANE, pieces, plane.points(), 3);
      cutting.cells.forEach((cell, i) => {
        const within = (vertices) => [...vertices].filter((v) => isInside(plane, cell, v));
        expect(cutting.piecesIn(i).curves()).toEqual(clip(plane, pieces, cell).inside.curves());
        expect(cutting.piecesIn(i).length).toBeLessThanOrEqual(pieces.length / 3);
        expect(within(ends).length).toBeLessThanOrEqual(ends.length / 9);
        expect(within(cutting.points[i])).toEqual(within(plane.points()));
        expect(within(plane.points()).length).toBeLessThanOrEqual(Math.ceil(plane.pointCount / 9));
      });
      expect(cutting.points.flatMap((held) => [...held])).toHaveLength(plane.pointCount);
    }
  });

  test("a zone has the faces at the cell's boundary, with their islands, and no others", () => {
    const square = (low: number, high: number) => [
      low,
      low,
      high,
      low,
      high,
      low,
      high,
      high,
      high,
      high,
      low,
      high,
      low,
      high,
      low,
      low,
    ];
    const frame = [0, 0, 20, 0, 0, 20, 20, 20];
    const { plane, pieces } = prepare(
      [...frame, ...square(4, 12), ...square(6, 8), -5, 15, 25, 16],
      [2, 2, 5, 5, 9, 18],
    );
    const cell = { bottom: 0, top: 1, left: 0, right: 3 };
    const { inside, floor } = clip(plane, pieces, cell);
    const zone = faceByMerging(plane, cell, inside, ZONE, 1);
    expect([...floor.curves()]).toEqual([0]);
    expect([...zone.curves().sort()]).toEqual([2, 3, 4, 5, 10]);
    const sides = labelFaces(plane, cell, zone, plane.points());
    expect(Array.from(sides.labels, (label) => labelsAtWalls(plane, cell, sides).has(label))).toEqual([
      true,
      false,
      true,
    ]);
  });

  test("a face that is glued from zones is the oracle's, also when it is the only one asked for", () => {
    let [built, cells] = [0, 0];
    for (const { seed, segments, points, want } of cases) {
      for (let at = seed % 5; at < want.faceOf.length; at += 5) {
        const { plane, strands, pieces } = prepare(segments, points.slice(2 * at, 2 * at + 2));
        const cutting = new BalancedCutting(plane, WHOLE_PLANE, pieces, plane.points(), 1 + (seed % 3));
        const boundary = new CuttingSolver(plane, { cutoff: [0, 1, 256][at % 3] }).solveCells(cutting);
        const { faces } = plainResult(finishFaces(plane, strands, boundary));
        expect(faces[0], `seed ${seed}, point ${at}`).toEqual(want.faces[want.faceOf[at]]);
        built += (plane.counts.cellZones ?? 0) + (plane.counts.smallCells ?? 0);
        cells += cutting.cells.length;
      }
    }
    expect(built).toBeLessThan(cells);
  });
});

test("brute force gives the oracle's faces", () => {
  for (const { seed, segments, points, want } of cases) {
    const { plane, strands, pieces } = prepare(segments, points);
    const boundary = new SmallCell(plane, WHOLE_PLANE, pieces, plane.points()).boundaryOfPoints();
    expect(plainResult(finishFaces(plane, strands, boundary)), `seed ${seed}`).toEqual(want);
  }
});

describe("point location", () => {
  test("agrees with the oracle, also on edges and at vertices", () => {
    for (const { seed, segments, points, want } of cases) {
      const { plane, pieces } = prepare(segments, points);
      const labels = [...labelFaces(plane, WHOLE_PLANE, subdivide(plane, pieces), plane.points()).labels];
      const found = [...new Set(labels.filter((label) => label >= 0))];
      expect(
        labels.map((label) => found.indexOf(label)),
        `seed ${seed}`,
      ).toEqual(want.faceOf);
    }
  });

  test("tests a logarithmic number of curves for each point", () => {
    const [n, m] = [1024, 1000];
    const u = randomStream(5);
    const sideTests = (points: number[]) => {
      const { plane, pieces } = prepare(
        range(n).flatMap((i) => [0, i, n, i]),
        points,
      );
      const side = vi.spyOn(plane, "side");
      labelFaces(plane, WHOLE_PLANE, pieces, plane.points());
      return side.mock.calls.length;
    };
    expect((sideTests(range(2 * m).map(() => n * u())) - sideTests([])) / m).toBeLessThan(4 * Math.log2(n));
  });
});

describe("vertices", () => {
  test("crossings are ordered as the predicates order them, also where they round together", () => {
    for (const { segments } of cases) {
      const { plane, pieces } = prepare(segments);
      const curves = [...pieces.curves().subarray(0, 7)];
      const crossings = curves.flatMap((c) =>
        curves.filter((d) => c < d && plane.compareSlopes(c, d) !== 0).map((d) => [c, d]),
      );
      const wrong = crossings.flatMap(([a, b]) =>
        crossings.filter(
          ([c, d]) =>
            plane.compare(plane.vertex(a, b), plane.vertex(c, d)) !==
            compareCrossings(plane.curves, a, b, c, d),
        ),
      );
      expect(wrong).toEqual([]);
    }
  });

  test("scratch vertices are forgotten, and older ones kept", () => {
    const { plane } = prepare(range(4 * 40).map(randomStream(1)));
    const kept = plane.vertex(0, 1);
    plane.withScratchVertices(() => range(38).map((c) => plane.vertex(c + 2, c)));
    expect([plane.vertex(1, 0), plane.vertex(39, 37)]).toEqual([kept, kept + 1]);
  });
});

test("a sweep list keeps the order of a plain array", () => {
  const u = randomStream(3);
  const list = new SweepList(-1);
  let model: number[] = [];
  for (let step = 0; step < 2000; step++) {
    const low = Math.floor(1000 * u());
    const added = range(4)
      .map((i) => low + i)
      .filter(() => u() < 0.5);
    const dropped = model.filter((value) => value >= low && value < low + 4);
    list.splice(
      list.lastBelow({ heightOf: (value) => value - low }),
      dropped.length,
      Int32Array.from(added),
      added.length,
    );
    model = [...model.filter((value) => !dropped.includes(value)), ...added].sort((a, b) => a - b);
  }
  const values: number[] = [];
  for (let node = list.next(HEAD); node !== HEAD; node = list.next(node)) values.push(list.value(node));
  expect(values).toEqual(model);
});
