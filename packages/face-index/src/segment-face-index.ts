import type { Curves, Point } from "@manyfaces/arrangement";
import { checkPoint, readChoice, readSeed, readSegments } from "@manyfaces/arrangement/internal";
import type { TheoremOptions } from "@manyfaces/cuttings";
import { readTheoremOptions } from "@manyfaces/cuttings/internal";
import type { Face } from "@manyfaces/segment-faces";
import { GuardedWalker, ImplicitIndex } from "@manyfaces/segment-faces/internal";

const ALGORITHMS = ["auto", "walk", "implicit"] as const;

/** `r`, `cutoff` and `onCutting` are for "implicit". */
export interface SegmentFaceIndexOptions extends TheoremOptions {
  /**
   * Affects time and memory, never the answers. `walk` builds one spatial index and traces a face at its first
   * query. `implicit` builds up to Õ(n^(4/3)) data as queries need it, besides which a query takes Õ(n^(1/3)); it
   * cannot be edited. `auto` walks, and where that proves slow uses `implicit` until the next edit.
   * @defaultValue "auto"
   */
  readonly algorithm?: (typeof ALGORITHMS)[number];
  /** Affects time and memory, never the answers. @defaultValue 1 */
  readonly seed?: number;
  /**
   * For `auto` and `walk`: the cache is emptied when it holds this many boundary edges besides its largest face.
   * @defaultValue 1048576
   */
  readonly cacheSize?: number;
  /** The build and the queries add the number of their steps to this object. The names may change. */
  readonly counts?: Record<string, number>;
}

/** Answers "which face holds this point?" for a set of segments that may be edited. */
export class SegmentFaceIndex {
  readonly #structure: { faceAt(x: number, y: number): Face | null };

  /**
   * The segments are copied, and their ids are their indices.
   * @throws RangeError for a number that is not finite, a ragged array or an unknown option value, and if
   * `implicit` would need more than about 2 GiB.
   */
  constructor(segments: Curves, options: SegmentFaceIndexOptions = {}) {
    const algorithm = readChoice(options.algorithm, "algorithm", ALGORITHMS);
    const seed = readSeed(options.seed);
    const { cacheSize, counts } = options;
    if (cacheSize !== undefined && !(typeof cacheSize === "number" && cacheSize >= 0)) {
      throw new RangeError(`cacheSize is ${cacheSize}; expected a number of edges, 0 or more`);
    }
    const curves = readSegments(segments);
    const tuning = readTheoremOptions(options, algorithm, ["implicit"], curves.length / 4, "segments");
    this.#structure =
      algorithm === "implicit"
        ? new ImplicitIndex(curves, { ...tuning, seed, counts })
        : new GuardedWalker(curves, { seed, cacheSize, counts, isGuarded: algorithm === "auto" });
  }

  /** The face that holds the point, or null if the point is on a segment. Later edits never change it. */
  faceAt(point: Point): Face | null {
    checkPoint(point, "point");
    return this.#structure.faceAt(point[0], point[1]);
  }

  /**
   * Adds a segment, given by its two ends. Only the faces that it touches are forgotten.
   * @returns Its id, for `remove` and as `segmentsAt` reports it: the least that has never been used.
   */
  insert(segment: readonly Point[]): number {
    const walker = this.#editable();
    if (segment?.length !== 2)
      throw new RangeError("segment is not a pair of points; expected [[x1, y1], [x2, y2]]");
    const [from, to] = segment;
    checkPoint(from, "segment[0]");
    checkPoint(to, "segment[1]");
    return walker.insert(from[0], from[1], to[0], to[1]);
  }

  /**
   * Removes a segment. The others keep their ids.
   * @returns False if there is no segment with this id.
   */
  remove(id: number): boolean {
    return this.#editable().remove(id);
  }

  #editable(): GuardedWalker {
    if (this.#structure instanceof GuardedWalker) return this.#structure;
    throw new RangeError('an "implicit" index cannot be edited; use algorithm "auto" or "walk"');
  }
}
