import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { timeFacesAt, timePolygonize } from "../src/jobs/gis.ts";
import { timeEditor, timeLineIndex, timeSegmentIndex } from "../src/jobs/indexes.ts";
import { timeLineFaces } from "../src/jobs/lines.ts";
import { timePeer } from "../src/jobs/peers.ts";
import { timeAllFaces, timeSegmentFaces } from "../src/jobs/segments.ts";
import { difference } from "../src/measurement.ts";
import { withSection } from "../src/report/page.ts";
import { logLogPlot } from "../src/report/plot.ts";
import { SUITES } from "../src/suites/all.ts";
import { families, mapWorkload, toLinework } from "../src/workloads.ts";

/** Three by three streets with no nodes at their crossings, and points in two of the four blocks. */
const grid = {
  curves: Float64Array.from([1, 2, 3].flatMap((at) => [0, at, 4, at, at, 0, at, 4])),
  points: Float64Array.of(1.5, 1.5, 1.6, 1.4, 2.5, 2.5, 9, 9),
};
const gridAnswer = { faces: 4, area: 4, facesHit: 2 };

describe("jobs", () => {
  test.each(["jsts", "geos-wasm", "mapshaper"] as const)("%s is driven to the right answer", async (peer) => {
    expect(await timePeer(peer, toLinework(grid.curves), grid.points)).toMatchObject(gridAnswer);
  });

  test("Turf, which needs nodes, is seen to differ", async () => {
    const answer = await timePeer("turf", toLinework(grid.curves), grid.points);
    expect(difference(answer, gridAnswer)).toBe("0 faces, not 4");
  });

  test("ours give the same answer", () => {
    const linework = toLinework(grid.curves);
    expect({ ...timeAllFaces(grid), ...timeSegmentFaces(grid, "auto") }).toMatchObject(gridAnswer);
    expect({ ...timePolygonize(linework), ...timeFacesAt(linework, grid.points) }).toMatchObject(gridAnswer);
    expect(timeEditor({ ...grid, points: grid.points.subarray(2) }).figures.blocks).toBe(1);
  });

  test("a batch of segments reports its counts, which tell whether a theorem took over", () => {
    expect(Object.keys(timeSegmentFaces(grid, "arrangement").figures)).toContain("edgesBuilt");
  });

  test("batches and indexes are compared by which points share a face", () => {
    const input = families.chords(40, 60, 1);
    const [segments, lines] = [timeSegmentFaces(input, "auto"), timeLineFaces(input, "auto")];
    expect(difference(timeSegmentIndex(input, "auto"), segments)).toBeUndefined();
    expect(difference(timeLineIndex(input, "auto"), lines)).toBeUndefined();
    expect(difference({ digest: lines.digest }, segments)).toBe("points in other faces");
  });
});

test("a rounding peer may lose a sliver, but not area", () => {
  const exact = { faces: 10_000, area: 50 };
  expect(difference({ faces: 9995, area: 50 }, exact, 0.001)).toBeUndefined();
  expect(difference({ faces: 9995, area: 50 }, exact)).toBe("9995 faces, not 10000");
  expect(difference({ faces: 10_000, area: 49 }, exact, 0.001)).toBe("98.000% of the area");
});

test("workloads follow their seed, and copies of a map do not overlap", () => {
  expect(families.sticks(20, 5, 1)).toEqual(families.sticks(20, 5, 1));
  expect(families.sticks(20, 5, 1)).not.toEqual(families.sticks(20, 5, 2));
  expect(timeAllFaces(mapWorkload(toLinework(grid.curves), 5 * 6, 0, 1)).faces).toBe(5 * 4);
});

test("every suite has its place in the docs, and replaces only that", () => {
  const page = readFileSync(new URL("../../../docs/benchmarks.md", import.meta.url), "utf8");
  for (const name of Object.keys(SUITES))
    expect(withSection(page, name, "new figures")).toContain("new figures");
  expect(withSection("a <!-- x -->old<!-- /x --> b", "x", "new")).toBe(
    "a <!-- x -->\n\nnew\n\n<!-- /x --> b",
  );
});

test("a power law is plotted as a straight line", () => {
  const series = [{ name: "square", points: [1, 10, 100].map((n) => [n, n * n] as const) }];
  const svg = logLogPlot([{ title: "Growth", xLabel: "n", formatY: String, series }]);
  const [x1, y1, x2, y2, x3, y3] = svg
    .match(/points="([^"]+)"/)[1]
    .split(/[ ,]/)
    .map(Number);
  expect([x2, y2]).toEqual([(x1 + x3) / 2, (y1 + y3) / 2]);
  expect(y3).toBeLessThan(y1);
});
