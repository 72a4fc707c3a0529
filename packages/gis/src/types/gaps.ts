import type { FeatureId } from "./input.ts";

export interface GapProperties {
  /** From the loose end to the nearest point of what it misses, in metres or map units. */
  width: number;
  /** The feature that stops short, and the one that it misses. Absent where that is the limit. */
  from?: FeatureId;
  to?: FeatureId;
}

export interface LeakProperties extends GapProperties {
  /** The least tolerance at which this gap helps to enclose the point. */
  tolerance: number;
  /**
   * The area of the point's face once the leaks up to that tolerance are added to the linework. The option `tolerance`
   * gives the same face where gaps lie apart, but it leads a junction's ends to one point, and merges crumbs.
   */
  area: number;
}

export interface LeakOptions {
  /**
   * The widest gap to consider. By default the mean segment length, doubled until a leak is found: up to 32
   * times that, or less where the search grows slow.
   */
  readonly maxWidth?: number;
}
