import type { ManyFaces } from "@manyfaces/arrangement";
import { sequence } from "@manyfaces/arrangement/internal";
import type { TheoremOptions } from "@manyfaces/cuttings";
import { type Counts, tally } from "./counts.ts";
import { LineFace } from "./face/line-face.ts";
import type { Chains } from "./hulls/chain.ts";
import { Scanner } from "./hulls/envelope.ts";
import { LineArrangement } from "./line-arrangement.ts";
import { type LineSet, NONE } from "./line-set.ts";

export interface SolveOptions extends TheoremOptions {
  readonly counts?: Counts;
}

/** An algorithm for many faces, on checked points. */
export type Solver = (lines: LineSet, points: Float64Array, options?: SolveOptions) => ManyFaces<LineFace>;

/** Takes the points' faces in any order, and keeps each face once. A point that gets none is on a line. */
export class FaceList {
  private readonly faces: LineFace[] = [];
  private readonly faceOf: Int32Array;
  private readonly numbers = new Map<number, number>();

  constructor(pointCount: number) {
    this.faceOf = new Int32Array(pointCount).fill(NONE);
  }

  /** @returns Whether an earlier call gave the same face. */
  set(point: number, face: LineFace | null): boolean {
    if (face === null) return false;
    const { id } = face;
    const known = this.numbers.get(id);
    this.faceOf[point] = known ?? this.faces.push(face) - 1;
    if (known === undefined) this.numbers.set(id, this.faceOf[point]);
    return known !== undefined;
  }

  /** Takes over the result for some of the points. */
  setAll(points: Int32Array, { faces, faceOf }: ManyFaces<LineFace>): void {
    for (let i = 0; i < points.length; i++) this.set(points[i], faces[faceOf[i]] ?? null);
  }

  /** The faces in the order of their first points. */
  finish(): ManyFaces<LineFace> {
    const { faceOf } = this;
    const faces: LineFace[] = [];
    const renumbered = new Int32Array(this.faces.length).fill(NONE);
    for (let point = 0; point < faceOf.length; point++) {
      const number = faceOf[point];
      if (number === NONE) continue;
      if (renumbered[number] === NONE) renumbered[number] = faces.push(this.faces[number]) - 1;
      faceOf[point] = renumbered[number];
    }
    return { faces, faceOf };
  }
}

function facesOneByOne(
  lines: LineSet,
  points: Float64Array,
  chainsAt: (x: number, y: number) => Chains | null,
) {
  const list = new FaceList(points.length / 2);
  for (let point = 0; point < points.length / 2; point++) {
    const chains = chainsAt(points[2 * point], points[2 * point + 1]);
    list.set(point, chains && new LineFace(lines, chains));
  }
  return list.finish();
}

/** O(n) per point. */
export const facesByScan: Solver = (lines, points, { counts } = {}) => {
  const scanner = new Scanner(lines);
  const ranks = sequence(lines.count);
  tally(counts, "scans", points.length / 2);
  return facesOneByOne(lines, points, (x, y) =>
    scanner.scan(ranks, ranks.length, x, y) ? scanner.toChains() : null,
  );
};

/** Builds the whole arrangement and locates each point. */
export const facesByArrangement: Solver = (lines, points, { counts } = {}) => {
  const arrangement = new LineArrangement(lines, sequence(lines.count));
  tally(counts, "arrangementEdges", arrangement.edgeCount);
  return facesOneByOne(lines, points, (x, y) => arrangement.chainsAt(x, y));
};
