import type { FaceMap } from "./face-map.ts";
import type { Network } from "./network.ts";
import type { PolygonizeOptions } from "./types/options.ts";
import type { Report } from "./types/report.ts";

/** The counts of one call, for its `onReport`. */
export class Reporter {
  slivers = 0;
  #tooLarge = 0;
  readonly #network: Network;
  readonly #onReport: PolygonizeOptions["onReport"];
  readonly #gaps = new Set<string>();

  constructor(network: Network, { onReport }: PolygonizeOptions) {
    this.#network = network;
    this.#onReport = onReport;
  }

  /** To be called once for each face that is met. */
  count(map: FaceMap, face: number): void {
    if (!this.#onReport) return;
    if (map.partition.columns.areas[face] > (map.context.options.maxArea ?? Infinity)) this.#tooLarge++;
    const status = map.statusOf(face);
    if (status === "sliver") this.slivers++;
    if (status === "face" && map.gaps.length > 0) for (const key of map.gapKeysOf(face)) this.#gaps.add(key);
  }

  finish(points: Report["points"], more: Partial<Report> = {}): void {
    const { planar, tally, options } = this.#network;
    const counts = { gapsClosed: this.#gaps.size, slivers: this.slivers };
    const tooLarge = options.maxArea === undefined ? {} : { tooLarge: this.#tooLarge };
    this.#onReport?.({ planar, ...tally(), ...counts, points, ...tooLarge, ...more });
  }
}
