/**
 * A search for the nearest thing along a straight path. An index must show it every segment that meets the
 * path, and may show it others, or one twice. The path's far end draws nearer as segments are shown.
 */
export interface Probe {
  /** The path's ends, each the double nearest to the true one. */
  readonly fromX: number;
  readonly fromY: number;
  readonly toX: number;
  readonly toY: number;
  /** The segment that the path runs along, or -1 if the path is a horizontal ray. */
  readonly segment: number;
  consider(segment: number): void;
}
