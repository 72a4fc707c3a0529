// Theorem 2. A cutting of the lines splits the problem into small ones, which Theorem 1 solves.
// A face that reaches a wall of its cell is glued together from zones.
import { sequence } from "@manyfaces/arrangement/internal";
import { cut, PrimalPlane } from "@manyfaces/cuttings/internal";
import { tally } from "../counts.ts";
import { withVerticals } from "../face/line-face.ts";
import { FaceList, facesByArrangement, type Solver } from "../many-faces.ts";
import { DualSolver } from "./dual-cutting.ts";
import { Gluer, linesOfCell } from "./glue.ts";

const DEFAULT_CUTOFF = 64;
/** Scales the paper's r: a cutting has about 7 r² cells, and each prepares Theorem 1 anew. */
const R_FACTOR = 0.4;

function chooseR(n: number, m: number, cutoff: number): number {
  if (n <= cutoff || m <= 1) return 1;
  const r = R_FACTOR * Math.cbrt(m ** 2 / (n * Math.max(Math.log2(n / Math.sqrt(m)), 1)));
  return Math.max(r, cutoff === 0 ? 2 : 1);
}

export const facesByPrimalCutting: Solver = (lines, points, options = {}) => {
  const { counts, cutoff = DEFAULT_CUTOFF } = options;
  const m = points.length / 2;
  if (m >= lines.count ** 2 / 2) return facesByArrangement(lines, points, options);

  const plane = new PrimalPlane(lines.curves, points);
  const r = options.r ?? chooseR(lines.sloped, m, cutoff);
  const tree = cut(plane, r, { lines: sequence(lines.sloped) });
  tree.distribute(sequence(m));
  tally(counts, "cells", tree.cells.length);
  options.onCutting?.({
    r,
    plane: "primal",
    cells: tree.cells.map((cell) => plane.describe(cell, cell.conflicts, (rank) => lines.source[rank])),
  });

  const solver = new DualSolver(lines, points, { counts, cutoff });
  const gluer = new Gluer(lines, plane, tree.cells, counts);
  const list = new FaceList(m);
  for (const cell of tree.cells) {
    // A wall's vertex is a crossing of lines that the cell need not know.
    const inside = cell.sites.filter(
      (point) => !cell.left || plane.compareSiteToWall(point, cell.left) !== 0,
    );
    if (inside.length === 0) continue;
    solver.solve(linesOfCell(cell), inside, (point, part) => {
      const x = points[2 * point];
      const y = points[2 * point + 1];
      list.set(point, withVerticals(lines, gluer.wholeFace(cell, part, x, y), x, y));
    });
  }
  return list.finish();
};
