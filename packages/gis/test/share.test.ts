import type { Partition } from "@manyfaces/partition";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { build } from "../../partition/src/build.ts";
import { widthOf } from "../../partition/src/kernel/measure.ts";
import { LinesBuilder } from "../../partition/src/lines.ts";
import { innerPointOf } from "../src/inner-point.ts";
import { Mesh, nextSide, previousSide } from "../src/operations/mesh.ts";
import { share } from "../src/operations/share.ts";

const box = (w: number, s: number, e: number, n: number): number[] => [w, s, e, s, e, n, w, n, w, s];

function partitionOfLines(lines: number[][], lonLat = false): Partition {
  const builder = new LinesBuilder();
  for (const [source, line] of lines.entries()) builder.add(line, source);
  return build(builder.finish(), { lonLat }).partition;
}

/** Each face that is not thin owns itself. */
function shareThin(partition: Partition, width: number): Partition {
  const { areas, perimeters } = partition.columns;
  const isThin = Uint8Array.from(areas, (area, face) => Number(widthOf(area, perimeters[face]) < width));
  const labels = Int32Array.from(areas, (_, face) => face);
  return share(partition, labels, labels.length, isThin);
}

const sum = (values: Iterable<number>): number => [...values].reduce((a, b) => a + b, 0);
const areasOf = ({ columns }: Partition): number[] => [...columns.areas].filter((area) => area > 0);

/** Lines on a small grid, which is full of collinear, concurrent and cocircular points, or on a sloping copy of it. */
const scribbles = fc
  .tuple(
    fc.array(fc.array(fc.tuple(fc.nat(8), fc.nat(8)), { minLength: 2, maxLength: 6 }), { maxLength: 8 }),
    fc.constantFrom(0, 0.1),
  )
  .map(([lines, slope]) =>
    lines.map((line) => [...line, line[0]].flatMap(([x, y]) => [x + slope * y, y - slope * x])),
  );

test("a mesh covers its faces with counterclockwise triangles", () => {
  fc.assert(
    fc.property(scribbles, fc.infiniteStream(fc.nat(1)), (lines, bits) => {
      const partition = partitionOfLines(lines);
      const isInside = Uint8Array.from(partition.columns.areas, () => bits.next().value);
      const { xy, corners, twins, halfEdges } = new Mesh(partition, isInside);
      let area = 0;
      for (let side = 0; side < corners.length; side++) {
        const [a, b, c] = [side, nextSide(side), previousSide(side)].map((own) => 2 * corners.items[own]);
        area +=
          Math.abs((xy[b] - xy[a]) * (xy[c + 1] - xy[a + 1]) - (xy[b + 1] - xy[a + 1]) * (xy[c] - xy[a])) / 6;
        if (twins.items[side] >= 0) expect(corners.items[twins.items[side]]).toBe(b / 2);
      }
      expect(twins.view().filter((twin) => twin < 0).length).toBe(halfEdges.length);
      expect(area).toBeCloseTo(sum(partition.columns.areas.filter((_, face) => isInside[face])), 9);
    }),
    { seed: 1, numRuns: 200 },
  );
});

describe("share", () => {
  test("halves a median, and gives nothing to the outside", () => {
    const shared = shareThin(partitionOfLines([box(0, 0, 200, 110), [0, 50, 200, 50], [0, 60, 200, 60]]), 20);
    expect(areasOf(shared)).toEqual([11000, 11000]);
  });

  test("gives the block at a median's end no tail", () => {
    const lines = [box(0, 0, 300, 110), [200, 0, 200, 110], [0, 50, 200, 50], [0, 60, 200, 60]];
    const before = partitionOfLines(lines);
    const shared = shareThin(before, 20);
    expect(shared.locate(199, 55)).toBe(before.locate(250, 55));
    expect(shared.locate(190, 54)).toBe(before.locate(100, 10));
    expect(shared.locate(190, 56)).toBe(before.locate(100, 100));
  });

  test("continues a border straight across a strip along the outside", () => {
    const shared = shareThin(
      partitionOfLines([box(0, 0, 400, 110), [0, 10, 400, 10], [100, 10, 100, 110]]),
      20,
    );
    expect(areasOf(shared)).toEqual([11000, 33000]);
  });

  test("halves a ring round an island", () => {
    const shared = shareThin(
      partitionOfLines([box(-99, -99, 199, 199), box(-4, -4, 104, 104), box(0, 0, 100, 100)]),
      9,
    );
    expect(areasOf(shared)[1] / 104 ** 2).toBeCloseTo(1, 2);
  });

  test("measures lon/lat in metres", () => {
    const inDegrees = (line: number[]) =>
      line.map((value, at) => (at & 1 ? 80 + value / 111e3 : value / 19.3e3));
    const lines = [box(0, 0, 300, 110), [200, 0, 200, 110], [0, 50, 200, 50], [0, 60, 200, 60]];
    const shared = shareThin(partitionOfLines(lines.map(inDegrees), true), 20);
    const at = (x: number, y: number) => shared.locate(...(inDegrees([x, y]) as [number, number]));
    expect(at(198, 55)).toBe(at(250, 55));
    expect(at(190, 54)).toBe(at(100, 10));
  });

  test("keeps the sources of the edges that survive, with their directions", () => {
    const before = partitionOfLines([box(0, 0, 200, 110), [0, 50, 200, 50], [0, 60, 200, 60]]);
    const { columns, face } = share(before, [0, -1, 1], 2, [0, 1, 0]);
    for (let edge = 0; 2 * edge < face.length; edge++) {
      const sources = [
        ...columns.sources.subarray(columns.sourceOffsets[edge], columns.sourceOffsets[edge + 1]),
      ];
      expect(sources).toEqual(face[2 * edge] < 0 ? [1] : face[2 * edge + 1] < 0 ? [0] : []);
    }
  });

  test("is valid, loses no ground, takes none from an owner, and ignores order and distant lines", () => {
    fc.assert(
      fc.property(scribbles, fc.constantFrom(0.3, 0.7, 1.5), (lines, width) => {
        const before = partitionOfLines(lines);
        const shared = shareThin(before, width);
        expect(shared.validate()).toEqual([]);
        expect(sum(shared.columns.areas)).toBeCloseTo(sum(before.columns.areas), 9);
        for (const [face, area] of before.columns.areas.entries()) {
          if (widthOf(area, before.columns.perimeters[face]) < width) continue;
          expect(shared.columns.areas[face]).toBeGreaterThan(area - 1e-9);
          expect(shared.locate(...innerPointOf(before, face))).toBe(face);
        }
        const other = shareThin(partitionOfLines([box(50, 0, 90, 70), ...lines.toReversed()]), width);
        for (let face = 0; face < shared.faceCount; face++) expect(other.idOf(face)).toBe(shared.idOf(face));
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});
