import type { TracedFace } from "@manyfaces/segment-faces/internal";
import { boxOf } from "../box.ts";
import { LoopSplitter } from "./loops.ts";
import { repair } from "./repair.ts";
import { type Ring, type Rings, windingOf } from "./ring.ts";
import { Soundness } from "./soundness.ts";

function extentOf({ coordinates }: Ring): number {
  const [minX, minY, maxX, maxY] = boxOf(coordinates);
  return Math.max(maxX - minX, maxY - minY);
}

/** Turns exact faces into valid polygons. */
export class Shaper {
  readonly #splitter = new LoopSplitter();
  readonly #dropsSlivers: boolean;
  readonly #soundness = new Soundness();

  /**
   * @param dropsSlivers - Whether parts and holes of rounding size are left out. If not, only those go that are
   * so thin for their length that arithmetic in doubles cannot tell which way they wind.
   */
  constructor(dropsSlivers: boolean) {
    this.#dropsSlivers = dropsSlivers;
  }

  /** The polygons of one face, given as one piece or as those that 180° cuts it into. None if it collapses. */
  polygonsOf(pieces: readonly TracedFace[], curves: Float64Array): Rings[] {
    const rings: Ring[] = [];
    for (let p = 0; p < pieces.length; p++) {
      const { outer, holes } = pieces[p];
      if (outer) this.#splitter.split(outer, rings);
      for (let h = 0; h < holes.length; h++) this.#splitter.split(holes[h], rings);
    }
    if (rings.length === 0) return [];
    this.#soundness.survey(rings, curves);
    const shell = pieces.length === 1 ? this.#soundness.findShell(rings) : -1;
    if (shell < 0) return this.#repaired(rings);
    const first = rings[shell];
    for (let r = shell; r > 0; r--) rings[r] = rings[r - 1];
    rings[0] = first;
    return [rings];
  }

  #repaired(rings: readonly Ring[]): Rings[] {
    const isWide = (ring: Ring): boolean =>
      windingOf(ring, this.#dropsSlivers ? this.#soundness.magnitude : extentOf(ring) / 16) !== 0;
    return repair(rings)
      .filter(([shell]) => isWide(shell))
      .map((polygon) => polygon.filter(isWide));
  }
}
