import type { Curves, Point } from "@manyfaces/arrangement";
import { checkPoint, readChoice, readLines, readSeed } from "@manyfaces/arrangement/internal";
import type { ConvexFace } from "@manyfaces/line-faces";
import { GuardedLocator, HullTree, LineSet } from "@manyfaces/line-faces/internal";

export interface LineFaceIndexOptions {
  /**
   * `chan` is Theorem 5, or Theorem 6 with `leafSize`. `auto` is faster on most input, and changes to `chan` where it
   * is not. All give the same faces.
   * @defaultValue `chan` if `leafSize` is given, and otherwise `auto`
   */
  readonly algorithm?: "auto" | "chan";
  /**
   * For `chan`: each leaf stores the whole arrangement of up to this many lines. Memory grows with
   * n · leafSize, and query time falls with the root of leafSize.
   */
  readonly leafSize?: number;
  /** For Theorem 5: the most lines in a leaf, which a query reads one by one. @defaultValue 128 */
  readonly cutoff?: number;
  /** Affects running time, never the result. @defaultValue 1 */
  readonly seed?: number;
  /** The build and the queries add the number of their steps to this object. The names may change. */
  readonly counts?: Record<string, number>;
}

/** Bounds n · leafSize, which keeps the leaves' arrangements within about a gigabyte. */
const MOST_LEAF_WORK = 2 ** 26;

function checkLeafSize(leafSize: number, algorithm: string, lineCount: number): void {
  if (!(Number.isInteger(leafSize) && leafSize >= 1)) {
    throw new RangeError(`leafSize is ${leafSize}; expected a whole number of at least 1`);
  }
  if (algorithm !== "chan") throw new RangeError(`leafSize needs algorithm "chan", not "${algorithm}"`);
  if (lineCount * Math.min(leafSize, lineCount) > MOST_LEAF_WORK) {
    const most = Math.floor(MOST_LEAF_WORK / lineCount);
    throw new RangeError(
      `leafSize ${leafSize} needs too much memory for ${lineCount} lines; use at most ${most}, or leave it out`,
    );
  }
}

/** Indexes lines once, then finds the face of their arrangement around any point. */
export class LineFaceIndex {
  readonly #locator: HullTree | GuardedLocator;

  /**
   * @param lines - Copied, so the caller may change them afterwards.
   * @throws RangeError if a coordinate is not finite, a line's two points are equal, or an option is invalid.
   */
  constructor(lines: Curves, options: LineFaceIndexOptions = {}) {
    const { leafSize, cutoff, counts } = options;
    const implied = leafSize === undefined ? "auto" : "chan";
    const algorithm = readChoice(options.algorithm ?? implied, "algorithm", ["auto", "chan"]);
    const seed = readSeed(options.seed);
    if (cutoff !== undefined && !(Number.isInteger(cutoff) && cutoff >= 1 && cutoff <= 4096)) {
      throw new RangeError(`cutoff is ${cutoff}; expected a whole number from 1 to 4096`);
    }
    if (cutoff !== undefined && leafSize !== undefined) {
      throw new RangeError("cutoff and leafSize both set the size of the leaves; pass only one");
    }
    const set = new LineSet(readLines(lines));
    if (leafSize !== undefined) checkLeafSize(leafSize, algorithm, set.sloped);
    const settings = { leafSize, cutoff, seed, counts };
    this.#locator = algorithm === "chan" ? new HullTree(set, settings) : new GuardedLocator(set, settings);
  }

  /**
   * The face that holds the point, or null if the point is exactly on a line. It stays valid after later queries.
   * With `chan` a large face costs no more than a small one; `auto` pays for a large face once.
   * @throws RangeError if a coordinate is not finite.
   */
  faceAt(point: Point): ConvexFace | null {
    checkPoint(point, "point");
    return this.#locator.faceAt(point[0], point[1]);
  }
}
