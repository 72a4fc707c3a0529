import type { ManyFaces } from "@manyfaces/arrangement";
import { BACKWARD, sequence, sortRange } from "@manyfaces/arrangement/internal";
import { INPUT_POINT } from "@manyfaces/predicates/internal";
import type { TracedCycle } from "../cycle.ts";
import { makeFace, type TracedFace } from "../face.ts";
import { WHOLE_PLANE } from "./cell.ts";
import { labelFaces } from "./merge.ts";
import type { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import { FACE_ABOVE, ON_CURVE, type Sides } from "./sides.ts";
import type { Strands } from "./strands.ts";

const TRACED = -1;

/**
 * Turns pieces into finished faces. One sweep labels the faces, and ends an edge at every segment end that lies on
 * it: such an end may touch from the far side, or belong to an overlap, so no cell on this side has seen it.
 */
export class FaceTracer {
  readonly sides: Sides;
  /** For each point: its face's label, or -1 if it is on a curve. */
  readonly labels: Int32Array;
  readonly #plane: Plane;
  readonly #strands: Strands;
  readonly #faces = new Map<number, TracedFace>();
  /** The sides of each face, as linked lists that end in -1. */
  readonly #firstSide: Int32Array;
  readonly #nextSide: Int32Array;

  /**
   * @param pieces - They must not cross, and none may end at a wall.
   * @param ends - Vertices of segment ends, among them all that lie on a face that will be asked for.
   */
  constructor(plane: Plane, strands: Strands, pieces: Pieces, ends: Int32Array, points?: Int32Array) {
    const sides = labelFaces(plane, WHOLE_PLANE, pieces, points, ends);
    this.sides = sides;
    this.labels = sides.labels;
    this.#plane = plane;
    this.#strands = strands;
    this.#firstSide = new Int32Array(sides.labelCount).fill(-1);
    this.#nextSide = new Int32Array(sides.length);
    for (let side = sides.length - 1; side >= 0; side--) {
      const label = sides.label(side);
      this.#nextSide[side] = this.#firstSide[label];
      this.#firstSide[label] = side;
    }
  }

  /** The face with this label, which must be a face of all the segments and not just a gap between such faces. */
  face(label: number): TracedFace {
    let face = this.#faces.get(label);
    if (!face) {
      const cycles = this.#cycles(label);
      const holes = cycles.filter((cycle) => cycle.isHole);
      face = makeFace(cycles.find((cycle) => !cycle.isHole) ?? null, holes);
      this.#faces.set(label, face);
    }
    return face;
  }

  #cycles(label: number): TracedCycle[] {
    const edges: number[] = [];
    for (let side = this.#firstSide[label]; side >= 0; side = this.#nextSide[side]) edges.push(side);
    const successors = this.#successors(edges);
    const cycles: TracedCycle[] = [];
    for (let first = 0; first < edges.length; first++) {
      if (successors[first] === TRACED) continue;
      for (let edge = first; successors[edge] !== TRACED; ) {
        const next = successors[edge];
        this.#addEdge(edges[edge], edges[next]);
        successors[edge] = TRACED;
        edge = next;
      }
      cycles.push(this.#strands.builder.finish());
    }
    return cycles;
  }

  /** For each edge of a face, the one that follows it. Tips 2i and 2i + 1 are the left and right end of edge i. */
  #successors(edges: number[]): Int32Array {
    const { sides } = this;
    const rank = (tip: number) => (tip & 1 ? sides.to(edges[tip >> 1]) : sides.from(edges[tip >> 1]));
    const leaves = (tip: number) => Number(sides.facing(edges[tip >> 1]) === (tip & 1));
    const counterclockwise = (a: number, b: number) =>
      (a & 1) - (b & 1) ||
      this.#plane.compareSlopes(sides.curve(edges[a >> 1]), sides.curve(edges[b >> 1])) ||
      leaves(a) - leaves(b);
    const tips = sequence(2 * edges.length);
    sortRange(tips, 0, tips.length, (a, b) => rank(a) - rank(b) || counterclockwise(a, b));

    const successors = new Int32Array(edges.length);
    for (let from = 0, to = 0; from < tips.length; from = to) {
      while (to < tips.length && rank(tips[to]) === rank(tips[from])) to++;
      for (let at = from; at < to; at++) {
        if (!leaves(tips[at])) successors[tips[at] >> 1] = tips[(at > from ? at : to) - 1] >> 1;
      }
    }
    return successors;
  }

  #addEdge(before: number, side: number): void {
    const { sides } = this;
    const { builder } = this.#strands;
    const curve = sides.curve(side);
    const isForward = sides.facing(side) === FACE_ABOVE;
    const left = sides.vertices.items[sides.from(side)];
    const start = isForward ? left : sides.vertices.items[sides.to(side)];
    const code = this.#strands.codeAt(this.#plane, curve, left) | (isForward ? 0 : BACKWARD);
    // The sweep may know a crossing by the name of a query point that lies on it.
    if (start < this.#plane.point(0)) builder.add(code, start, INPUT_POINT);
    else builder.add(code, sides.curve(before), curve);
  }
}

/** The faces of all the plane's points, from pieces that do not cross and that include those faces' boundaries. */
export function finishFaces(plane: Plane, strands: Strands, pieces: Pieces): ManyFaces<TracedFace> {
  const tracer = new FaceTracer(plane, strands, pieces, strands.ends, plane.points());
  const faces: TracedFace[] = [];
  const indexOf = new Int32Array(tracer.sides.labelCount).fill(-1);
  const faceOf = tracer.labels.map((label) => {
    if (label === ON_CURVE) return -1;
    if (indexOf[label] < 0) indexOf[label] = faces.push(tracer.face(label)) - 1;
    return indexOf[label];
  });
  return { faces, faceOf };
}
