import type { SegmentCells } from "@manyfaces/cuttings/internal";
import type { TracedFace } from "../face.ts";
import { type Cell, isInside } from "../paper/cell.ts";
import { FaceTracer } from "../paper/finish.ts";
import { fuse, liesOnAny, Pieces } from "../paper/pieces.ts";
import type { Plane } from "../paper/plane.ts";
import type { Strands } from "../paper/strands.ts";
import { OFF_ZONE, type Zone } from "../paper/zone.ts";
import { ZoneGluer } from "../paper/zone-gluer.ts";

/** Up to this many edges, holding an end against each costs less than a stop of the sweep. */
const FEW_EDGES = 32;

/** The faces that meet the boundary of some cell of a cutting. A zone is built when a query's face first needs it. */
export class Zones {
  /** Per cell: the segment ends inside it, or on its top or bottom. */
  readonly endsIn: number[][];
  readonly #plane: Plane;
  readonly #strands: Strands;
  readonly #cells: readonly Cell[];
  readonly #zoneOf: (cell: number) => Zone;
  readonly #gluer: ZoneGluer;
  readonly #sortedEnds: Int32Array;
  /** By the gluer's number. */
  readonly #faces: TracedFace[] = [];

  constructor(
    plane: Plane,
    strands: Strands,
    cutting: SegmentCells,
    cells: readonly Cell[],
    build: (cell: number) => Zone,
  ) {
    const zones = new Array<Zone | undefined>(cells.length);
    this.#plane = plane;
    this.#strands = strands;
    this.#cells = cells;
    this.#zoneOf = (cell) => {
      zones[cell] ??= build(cell);
      return zones[cell];
    };
    this.#gluer = new ZoneGluer(plane, { cells, zoneOf: this.#zoneOf });
    this.#sortedEnds = strands.ends.slice().sort((u, v) => plane.compare(u, v));
    this.endsIn = cutting.share(strands.ends);
    const onBoundary = this.endsIn.flatMap((ends, cell) =>
      ends.filter((end) => !isInside(plane, cells[cell], end)),
    );
    for (const end of onBoundary) {
      this.endsIn[cutting.cellAt(plane.curves[2 * end], plane.curves[2 * end + 1], -1)].push(end);
    }
  }

  /**
   * The face of a point inside a cell, in O(log n) once that face has been traced. Undefined if it is off the zone.
   * @param below - The curve straight below the point, or the cell's bottom.
   */
  faceAt(cell: number, below: number, point: number): TracedFace | undefined {
    const plane = this.#plane;
    const label = this.#zoneOf(cell).labelAbove(below, point);
    if (label === OFF_ZONE) return undefined;
    plane.count("pointsInZones");
    const edges = new Pieces();
    const number = this.#gluer.follow(cell, label, edges);
    if (!this.#faces[number]) {
      const boundary = fuse(plane, edges);
      const tracer = new FaceTracer(
        plane,
        this.#strands,
        boundary,
        this.#endsOn(boundary),
        Int32Array.of(point),
      );
      this.#faces[number] = tracer.face(tracer.labels[0]);
    }
    return this.#faces[number];
  }

  /** At least the ends on the last face's boundary, from the closed cells that it was followed through. */
  #endsOn(edges: Pieces): Int32Array {
    const plane = this.#plane;
    const ends: number[] = [];
    for (const cell of new Set(this.#gluer.visited.view())) {
      for (const end of this.endsIn[cell]) {
        if (edges.length > FEW_EDGES || liesOnAny(plane, edges, end)) ends.push(end);
      }
      // A wall has only its own vertex.
      for (const wall of [this.#cells[cell].left, this.#cells[cell].right]) {
        const count = plane.countUpTo(this.#sortedEnds, wall);
        if (count > 0 && plane.compare(this.#sortedEnds[count - 1], wall) === 0)
          ends.push(this.#sortedEnds[count - 1]);
      }
    }
    return Int32Array.from(ends);
  }
}
