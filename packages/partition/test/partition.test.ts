import { afterEach, describe, expect, test } from "vitest";
import { compileKernel } from "../../../scripts/build-kernel.mjs";
import { degenerateCase, randomStream } from "../../../test/support/families.ts";
import { oracleAllFaces } from "../../../test/support/oracle.ts";
import { sloppyLines, surveyedSides } from "../../../test/support/sloppy.ts";
import { positionsOf } from "../../gis/src/rings.ts";
import { kernelSettings } from "../../predicates/src/kernel-runner.ts";
import { build, relabel } from "../src/build.ts";
import { buffersOf, Partition, PathsBuilder, partitionOf } from "../src/index.ts";
import { Lines } from "../src/lines.ts";

// These tests run a build that traps at any index beyond an array's end.
kernelSettings.compiled.partition = await compileKernel(new URL("..", import.meta.url).pathname, true);
afterEach(() => {
  kernelSettings.forbidsWebAssembly = false;
});

const SEEDS = Array.from({ length: Number(process.env.MANYFACES_SEEDS ?? 80) }, (_, i) => i);

function pathsOf(lines) {
  const builder = new PathsBuilder();
  for (const line of lines) {
    builder.addPath(line, 0);
    builder.endFeature();
  }
  return builder.finish();
}

const path = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));
const drawn = (...lines) => pathsOf(lines.map(path));
const pairsOf = (flat) =>
  Array.from({ length: flat.length / 4 }, (_, s) =>
    [0, 2].map((at) => [...flat.subarray(4 * s + at, 4 * s + at + 2)]),
  );
const idsOf = (partition) => Array.from({ length: partition.faceCount }, (_, face) => partition.idOf(face));
const total = (values) => values.reduce((sum, value) => sum + value, 0);

const FAMILIES = {
  degenerate: (seed) => pairsOf(degenerateCase(seed, 10 + (seed % 20)).segments),
  sloppy: (seed) => sloppyLines(seed, seed % 3 ? undefined : [0, 0], 100, seed % 10 ? 14 : 60),
};

describe.each(
  Object.keys(FAMILIES).flatMap((name) => [0, undefined, 1].map((tolerance) => [name, tolerance])),
)("%s lines at tolerance %s", (name, tolerance) => {
  test("the laws hold, and both builds give the same bytes", () => {
    for (const seed of SEEDS) {
      const paths = pathsOf(FAMILIES[name](seed));
      const [compiled, fallback] = [false, true].map((forbids) => {
        kernelSettings.forbidsWebAssembly = forbids;
        return partitionOf(paths, { tolerance });
      });
      expect(compiled.validate(), `seed ${seed}`).toEqual([]);
      const valuesOf = ({ columns }) => Object.values(columns).join(";");
      expect(valuesOf(fallback) === valuesOf(compiled), `seed ${seed}`).toBe(true);
    }
  });

  test("ids are distinct, and do not depend on the order or direction of lines", () => {
    for (const seed of SEEDS) {
      const lines = FAMILIES[name](seed);
      const mixed = lines.map((line, i) => (i % 2 ? line.toReversed() : line)).reverse();
      const [ids, others] = [lines, mixed].map((input) => idsOf(partitionOf(pathsOf(input), { tolerance })));
      expect(others, `seed ${seed}`).toEqual(ids);
      expect(new Set(ids).size, `seed ${seed}`).toBe(ids.length);
    }
  });
});

test("islands among lines that cross lie in the oracle's faces", () => {
  for (const seed of SEEDS.slice(0, 10)) {
    const u = randomStream(seed);
    const stick = ([x, y]) => [x, y, x + u() / 50, y + u() / 50];
    const segments = Float64Array.from([
      ...Array.from({ length: 4 * 10 }, u),
      ...Array.from({ length: 40 }, () => stick([u(), u()])).flat(),
    ]);
    const { faceCount, columns } = partitionOf(pathsOf(pairsOf(segments)), { tolerance: 0 });
    const { cycleOffsets } = columns;
    expect(Array.from({ length: faceCount }, (_, at) => cycleOffsets[at + 1] - cycleOffsets[at] - 1)).toEqual(
      oracleAllFaces(segments).map(({ holes }) => holes.length),
    );
  }
});

test("where nothing is nearly degenerate, the faces are the rational oracle's", () => {
  for (const seed of SEEDS.slice(0, 20)) {
    const segments = Float64Array.from({ length: 4 * 12 }, randomStream(seed));
    const partition = partitionOf(pathsOf(pairsOf(segments)), { tolerance: 0 });
    const expected = oracleAllFaces(segments).map(({ outer }) => outer.coordinates);
    expect(partition.faceCount).toBe(expected.length);
    for (const [face, xy] of expected.entries()) {
      const exact = new Set(xy.flatMap((x, i) => (i % 2 ? [] : `${x},${xy[i + 1]}`)));
      const shell = positionsOf(partition, partition.columns.ringOffsets[face]);
      expect(shell.filter((corner) => !exact.has(String(corner)))).toEqual([]);
    }
  }
});

test("signed sources are conserved at every vertex but a line's ends", () => {
  for (const seed of SEEDS.slice(0, 40)) {
    const lines = sloppyLines(seed);
    const { columns } = build(Lines.of(pathsOf(lines)), { keepsSlivers: true }).partition;
    for (const [source, [from, to]] of lines.entries()) {
      const flow = new Map([
        [String(from), -1],
        [String(to), 1],
      ]);
      for (let edge = 0; 2 * edge < columns.origin.length; edge++) {
        for (const signed of columns.sources.subarray(
          columns.sourceOffsets[edge],
          columns.sourceOffsets[edge + 1],
        )) {
          for (const end of signed >> 1 === source ? [0, 1] : []) {
            const vertex = columns.origin[2 * edge + ((signed & 1) ^ end)];
            const key = String([...columns.vertices.subarray(2 * vertex, 2 * vertex + 2)]);
            flow.set(key, (flow.get(key) ?? 0) + (end ? -1 : 1));
          }
        }
      }
      expect([...flow.values()].filter(Boolean), `seed ${seed}, line ${source}`).toEqual([]);
    }
  }
});

describe("crowds", () => {
  const circle = (count, make) =>
    Array.from({ length: count }, (_, i) =>
      make(Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)),
    );
  const at = (x, y) => [431000.3 + x, 4600000.7 + y];
  const closed = (ring) => [...ring, ring[0]];

  test("spokes of one hub, some drawn twice", () => {
    const rim = circle(400, (x, y) => at(900 * x, 900 * y));
    const partition = partitionOf(
      pathsOf([closed(rim), ...[...rim, ...rim.slice(0, 99)].map((end) => [at(0, 0), end])]),
    );
    expect([partition.faceCount, partition.validate()]).toEqual([400, []]);
  });

  test("bearings that all but pass through one point", () => {
    const bearings = circle(300, (x, y) => [at(-1000 * x, -1000 * y), at(1000 * x, 1000 * y)]).slice(0, 150);
    const partition = partitionOf(pathsOf([closed(circle(64, (x, y) => at(900 * x, 900 * y))), ...bearings]));
    expect([partition.faceCount, partition.validate()]).toEqual([300, []]);
  });

  test("thousands of lines exactly through a point that no doubles hold", () => {
    const lines = Array.from({ length: 3300 }, (_, i) => [
      [0, -i],
      [1, 2 * i + 1],
    ]);
    const partition = partitionOf(pathsOf([path("0 -3300, 0 0"), ...lines]), { tolerance: 0 });
    expect(partition.faceCount).toBe(3299);
  });

  test("a no-data vertex makes nothing else count as rounding", () => {
    const sides = surveyedSides(1, 4, 0);
    const partition = partitionOf(
      pathsOf([...sides, [sides[0][0], [-3.4028234663852886e38, -3.4028234663852886e38]]]),
    );
    expect(idsOf(partition)).toEqual(idsOf(partitionOf(pathsOf(sides))));
  });
});

describe("gaps", () => {
  test("surveyed parcels come out whole, and meet at one point in each corner", () => {
    for (const seed of SEEDS.slice(0, 12)) {
      const partition = partitionOf(pathsOf(surveyedSides(seed, 8, 0.1)), { tolerance: 0.5 });
      const { face } = partition;
      const pairs = new Set();
      for (let h = 0; h < face.length; h++)
        if (face[h] > face[h ^ 1] && face[h ^ 1] >= 0) pairs.add(`${face[h]} ${face[h ^ 1]}`);
      expect([partition.faceCount, pairs.size], `seed ${seed}`).toEqual([64, 2 * 8 * 7]);
    }
  });

  test("the two ends of a break join each other, not the line beside them", () => {
    const contours = drawn("0 0, 60 0, 60 60, 0 60, 0 0", "24 5, 5 5, 5 55, 55 55, 55 5, 36 5");
    expect([...partitionOf(contours, { tolerance: 13 }).columns.areas]).toEqual([1100, 2500]);
  });

  test("a narrow face of drawn lines stays, though a connector closes it", () => {
    const { columns } = partitionOf(drawn("0.1 0, 100 0, 100 2, 0 2, 0 0"), { tolerance: 5 });
    expect([...columns.areas]).toEqual([200]);
  });

  test("a huge tolerance closes the gaps that a modest one does", () => {
    const lines = surveyedSides(2, 14, 0).map(([a, b], i) =>
      i % 7 ? [a, b] : [a, b.map((value, axis) => value + 0.05 * (a[axis] - value))],
    );
    const [modest, huge] = [3, 1e6].map((tolerance) => partitionOf(pathsOf(lines), { tolerance }));
    expect(huge.validate()).toEqual([]);
    expect(total(huge.columns.areas)).toBeGreaterThanOrEqual(0.999 * total(modest.columns.areas));
  });
});

describe("a partition", () => {
  const cells = () =>
    partitionOf(drawn("0 0, 9 0, 9 3, 0 3, 0 0", "3 0, 3 3", "6 0, 6 3", "7 1, 8 1, 8 2, 7 1"));

  test("locates points", () => {
    const partition = cells();
    expect(path("1 1, 4 3, 7 2, 7.9 1.5, 10 1").map(([x, y]) => partition.locate(x, y))).toEqual([
      0, -2, 2, 3, -1,
    ]);
  });

  test("joins faces of one label, also those that lie apart, and can do so again", () => {
    const { partition } = relabel(cells(), [0, 1, 0, -1], 2);
    expect([[...partition.columns.areas], [...partition.columns.polygonOffsets]]).toEqual([
      [17.5, 9],
      [0, 2, 3],
    ]);
    const joined = relabel(partition, [0, 0], 1).partition;
    expect([[...joined.columns.areas], partition.validate(), joined.validate()]).toEqual([[26.5], [], []]);
  });

  test("finds a breach of its laws", () => {
    const { columns } = cells();
    const moved = columns.vertices.map((value) => (value === 8 ? 9.5 : value));
    expect(new Partition({ ...columns, vertices: moved }, false).validate().join()).toMatch(/meet elsewhere/);
    expect(new Partition({ ...columns, next: columns.next.toReversed() }, false).validate().join()).toMatch(
      /not followed/,
    );
  });

  test("refuses bad numbers and too many crossings", () => {
    expect(() => partitionOf(drawn("0 0, 1 NaN"))).toThrow("coordinates[3] is NaN");
    expect(() => partitionOf(drawn("0 0, 1 1"), { tolerance: -1 })).toThrow("tolerance is -1");
    const chords = pathsOf(pairsOf(Float64Array.from({ length: 4 * 12000 }, randomStream(1))));
    expect(() => partitionOf(chords)).toThrow(/about [\d,]+ crossings/);
  });
});

test("paths move to another thread without a copy", () => {
  const paths = drawn("0 0, 4 0, 0 3, 0 0");
  const curves = Lines.of(paths).curves();
  const moved = structuredClone(paths, { transfer: buffersOf(paths) });
  expect([paths.coordinates.length, Lines.of(moved).curves()]).toEqual([0, curves]);
});
