import { type Lines, SegmentIndex, segmentsOf } from "@manyfaces/partition/internal";

/** The segments of some lines, with their index. */
export class IndexedLines extends SegmentIndex {
  readonly xy: Float64Array;
  /** As `segmentsOf` gives them. */
  readonly ends: Int32Array;
  readonly sources: Int32Array;

  constructor(lines: Lines) {
    const { ends, sources } = segmentsOf(lines);
    super(lines.coordinates, ends);
    this.xy = lines.coordinates;
    this.ends = ends;
    this.sources = sources;
  }
}
