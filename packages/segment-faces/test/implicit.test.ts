import { HullTree, LineSet } from "@manyfaces/line-faces/internal";
import { expect, test, vi } from "vitest";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { oracleFaces, plainFace } from "../../../test/support/oracle.ts";
import { readSegments } from "../../arrangement/src/input.ts";
import { seededRandom } from "../../arrangement/src/support/random.ts";
import { ImplicitIndex } from "../src/implicit/implicit-index.ts";
import { InnerFaces } from "../src/implicit/inner-faces.ts";
import { WHOLE_PLANE } from "../src/paper/cell.ts";
import { Plane } from "../src/paper/plane.ts";
import { randomSingleFace } from "../src/paper/random-face.ts";
import { Strands } from "../src/paper/strands.ts";
import { FaceWalker } from "../src/walk/face-walker.ts";

const pairs = (flat) => Array.from({ length: flat.length / 2 }, (_, i) => [flat[2 * i], flat[2 * i + 1]]);
const plain = (face) => face && plainFace(face);

/** Holds the index, with its cut-offs at their minimum, against the walk. */
function compareWithWalk(segments, points, seed, counts = {}) {
  const index = new ImplicitIndex(readSegments(segments), { seed, cutoff: 0, counts });
  const walk = new FaceWalker(readSegments(segments));
  const keys = new Set();
  for (const point of points) {
    const [got, want] = [index.faceAt(point[0], point[1]), walk.faceAt(point[0], point[1])];
    expect(got?.key, `seed ${seed} at ${point}`).toBe(want?.key);
    if (!keys.has(got?.key)) expect(plain(got), `seed ${seed} at ${point}`).toEqual(plain(want));
    keys.add(got?.key);
  }
  return counts;
}

test("equals the oracle on degenerate input", () => {
  for (let seed = 0; seed < 36; seed++) {
    const { segments, points } = degenerateCase(seed, 14);
    const { faces, faceOf } = oracleFaces(segments, points);
    const index = new ImplicitIndex(readSegments(segments), { seed, cutoff: seed % 3 ? 0 : undefined });
    const got = pairs(points).map(([x, y]) => plain(index.faceAt(x, y)));
    expect(got, `seed ${seed}`).toEqual(faceOf.map((face) => faces[face] ?? null));
    for (const [x, y] of pairs(segments).filter((_, end, ends) => `${ends[end]}` !== `${ends[end ^ 1]}`)) {
      expect(index.faceAt(x, y)).toBeNull();
    }
  }
});

test("builds inner faces of degenerate input, and runs each of its steps", () => {
  const counts = {};
  for (let seed = 0; seed < 8; seed++) {
    const { segments, points } = degenerateCase(seed, 100);
    compareWithWalk(segments, pairs(points), seed, counts);
  }
  const steps = [
    "segmentCells",
    "cellZoneEdges",
    "pointsInZones",
    "longSegments",
    "shortSegments",
    "nodesVisited",
    "chordQueries",
    "innerFaces",
  ];
  for (const step of steps) expect(counts[step], step).toBeGreaterThan(0);
});

/** Tangents of y = x² and y = 2h² - x² at whole x: their lens is a convex face with over 4h edges. */
function lens(h) {
  const tangents = [];
  for (let t = -h; t <= h; t++) {
    const [y1, y2] = [-2 * t * 4096 - t * t, 2 * t * 4096 - t * t];
    tangents.push(-4096, y1, 4096, y2, -4096, 2 * h * h - y1, 4096, 2 * h * h - y2);
  }
  return tangents;
}

/** The inner faces of one cell in which the lens's tangents are long and the other segments short. */
function lensCell(h, short, counts) {
  const long = lens(h);
  const curves = readSegments(Float64Array.from([...long, ...short]));
  const plane = new Plane(curves, new Float64Array(0), counts);
  const strands = new Strands(curves);
  const isLong = (curve) => curve < long.length / 4;
  const interior = {
    cell: WHOLE_PLANE,
    long: new HullTree(new LineSet(curves, strands.pieces.curves().filter(isLong))),
    short: strands.pieces.curves().filter((curve) => !isLong(curve)),
    ends: strands.ends,
  };
  const inner = new InnerFaces(plane, strands, randomSingleFace(seededRandom(h)), 0);
  return {
    curves,
    faceAt: (x, y) => {
      const convex = interior.long.faceAt(x, y);
      return convex && inner.faceAt(interior, convex, plane.probe(x, y));
    },
  };
}

test("lists only those edges of a large long face that bound the answer", () => {
  const counts = {};
  const { faceAt } = lensCell(100, [-95, 8000, -95, 12000], counts);
  expect(faceAt(-97, 10000).outer.coordinates.length / 2).toBe(13);
  expect(counts.segmentsListed).toBeLessThan(20);
  expect(counts.edgesInRuns).toBeGreaterThan(0);
});

test("short segments may touch a long face at its vertices and along its edges", () => {
  const h = 9;
  for (let seed = 0; seed < 60; seed++) {
    const u = randomStream(seed);
    const pick = (below) => Math.floor(u() * below);
    // On the lens, at a vertex or in the middle of an edge, or else a little inside or outside.
    const near = () => {
      const x = (pick(4 * h - 1) - 2 * h + 1) / 2;
      const y = x * x - (x % 1 ? 0.25 : 0) + [0, 0, -1, 4][pick(4)];
      return [x, pick(2) ? y : 2 * h * h - y];
    };
    const short = Array.from({ length: 2 * (seed % 5) }, near).flat();
    const { curves, faceAt } = lensCell(h, short);
    const walk = new FaceWalker(curves);
    for (const [x, y] of Array.from({ length: 4 }, () => [pick(15) - 7, 50 + pick(60)])) {
      expect(plain(faceAt(x, y)), `seed ${seed}`).toEqual(plain(walk.faceAt(x, y)));
    }
  }
});

test("space and query work grow as n^(4/3) and n^(1/3) allow", () => {
  const u = randomStream(3);
  const n = 300;
  const points = pairs(Float64Array.from({ length: 200 }, u));
  const counts = compareWithWalk(Float64Array.from({ length: 4 * n }, u), points, 1);
  expect(counts.cellZoneEdges).toBeLessThan(40 * n ** (4 / 3));
  expect(counts.chordQueries).toBeLessThanOrEqual(counts.innerFaces * Math.cbrt(n));
});

test("refuses linework that would not fit, before it builds any zone", () => {
  const curves = readSegments(Float64Array.from({ length: 4 * 60_000 }, randomStream(1)));
  const counts = {};
  expect(() => new ImplicitIndex(curves, { cutoff: 0, counts })).toThrow(
    /too much memory.*use algorithm "auto"/,
  );
  expect(counts.randomSingleFaces).toBeUndefined();
});

test("refuses far larger linework before it cuts it", () => {
  const curves = readSegments(Float64Array.from({ length: 4 * 150_000 }, randomStream(1)));
  const vertexRead = vi.spyOn(Plane.prototype, "first");
  expect(() => new ImplicitIndex(curves, { cutoff: 0 })).toThrow("too much memory");
  expect(vertexRead.mock.calls.length).toBe(0);
  vertexRead.mockRestore();
});
