import type { TracedCycle } from "@manyfaces/segment-faces/internal";
import type { Piece } from "../atlas.ts";
import { distance } from "../gaps/landing.ts";
import type { Region, Regions } from "../regions.ts";
import { magnitudeOf, ROUNDING } from "../segment.ts";
import { cyclesOf } from "../shape/cycles.ts";
import { edgeOf } from "../shape/ring.ts";

const COLLAPSED = "collapsed";
const ABSENT = "absent";

/** Finds the faces that share an edge with others. Its memory is good until the network is edited. */
export class Neighbors {
  readonly #regions: Regions;
  /** Per key of a piece: its face's id, COLLAPSED or ABSENT. */
  readonly #labels = new Map<string, string>();

  constructor(regions: Regions) {
    this.#regions = regions;
  }

  of(region: Region): string[] {
    const labels = new Set<string>();
    for (const cycle of region.pieces.flatMap(cyclesOf)) {
      for (let edge = 0; edge < cycle.length; edge++)
        for (const label of this.#beyond(cycle, edge)) labels.add(label);
    }
    for (const label of [region.id, COLLAPSED, ABSENT]) labels.delete(label);
    return [...labels].sort();
  }

  #beyond(cycle: TracedCycle, edge: number): string[] {
    const { atlas } = this.#regions;
    const [from, to] = edgeOf(cycle, edge);
    // Faces that meet at a corner, give or take rounding, are not neighbours.
    if (distance(from, to) <= 16 * ROUNDING * magnitudeOf(from, to)) return [];
    if (atlas.network.hasSeam && Math.abs(from[0]) === 180 && from[0] === to[0]) {
      const doors = atlas.pointsOpposite(from, to);
      return doors.flatMap(([x, y]) => atlas.piecesAround(x, y)).map((piece) => this.#labelOf(piece));
    }
    const label = this.#labelOf(atlas.pieceBeyond(cycle, edge));
    return [label === COLLAPSED ? this.#labelOf(atlas.pieceWellBeyond(cycle, edge)) : label];
  }

  #labelOf(piece: Piece): string {
    if (!piece) return ABSENT;
    let label = this.#labels.get(piece.key);
    if (label === undefined) {
      const verdict = this.#regions.judge(piece);
      label = verdict.at === "face" ? verdict.id : verdict.hasCollapsed ? COLLAPSED : ABSENT;
      this.#labels.set(piece.key, label);
    }
    return label;
  }
}
