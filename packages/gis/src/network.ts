import { closePairs, IntList, type PairSource, withRoom } from "@manyfaces/arrangement/internal";
import { FaceWalker } from "@manyfaces/face-index/internal";
import { SegmentStore as IndexedSegments } from "@manyfaces/segment-faces/internal";
import type { Geometry, Position } from "geojson";
import type { Box } from "./box.ts";
import { ellipsoid, type Metric, plane } from "./metric.ts";
import { checkOptions } from "./options.ts";
import { AreaIndex, readArea } from "./read/area.ts";
import { type AnyFeature, blame, itemsOf } from "./read/geojson.ts";
import { LineworkReader, type Source } from "./read/linework.ts";
import { ROUNDING } from "./segment.ts";
import type { FaceOptions, Linework, Report } from "./types.ts";

// A segment's owner is the key of its feature, or one of these.
export const LIMIT = -1;
/** The two edges of the flat lon/lat map. They cut faces into pieces, which are joined again afterwards. */
export const SEAM = -2;
export const CONNECTOR = -3;

/** All segments of one input, with where each came from. */
export class Network {
  /** To be edited through the walker only. */
  readonly linework: IndexedSegments;
  readonly limit: AreaIndex | undefined;
  /** By key; undefined for a feature that was left out or removed. */
  readonly sources: (Source | undefined)[];
  readonly tally: Pick<Report, "features" | "segments" | "skipped">;
  planar: boolean;
  /** The largest absolute coordinate so far. */
  magnitude: number;
  hasSeam = false;
  owners: Int32Array;
  readonly #options: FaceOptions;
  #walker: FaceWalker | undefined;

  private constructor(
    reader: LineworkReader,
    sources: Network["sources"],
    options: FaceOptions,
    limit?: AreaIndex,
  ) {
    const { segments, skipped } = reader;
    const read = segments.owners.subarray(0, segments.count);
    this.tally = {
      features: sources.length,
      segments: limit ? read.filter((owner) => owner >= 0).length : read.length,
      skipped,
    };
    if (reader.meetsSeam) for (const x of [-180, 180]) segments.add(x, -90, x, 90, SEAM);
    this.hasSeam = reader.meetsSeam;
    this.limit = limit;
    this.sources = sources;
    this.planar = reader.planar ?? false;
    this.magnitude = reader.magnitude;
    this.owners = segments.owners;
    this.#options = options;
    this.linework = new IndexedSegments(segments.view());
  }

  static read(linework: Linework, options: FaceOptions): Network {
    checkOptions(options);
    const reader = new LineworkReader(options, options.planar);
    const sources: Network["sources"] = [];
    for (const item of itemsOf(linework, "linework")) sources.push(reader.readFeature(item, sources.length));
    const limit = options.limit == null ? undefined : readArea(options.limit, "limit", reader.planar);
    try {
      if (limit) reader.readStrokes({ lines: [], rings: limit.flat() }, LIMIT);
    } catch (error) {
      throw blame(error, "limit", 0, null);
    }
    reader.finish();
    return new Network(reader, sources, options, limit && new AreaIndex(limit, reader.planar ?? false));
  }

  /** A network of the same features and limit, without connectors, that can be changed on its own. */
  copy(): Network {
    const reader = new LineworkReader(this.#options, this.planar);
    const { curves, owners } = this;
    for (const s of this.search([-Infinity, -Infinity, Infinity, Infinity]).sort()) {
      if (this.isDrawn(s))
        reader.segments.add(
          curves[4 * s],
          curves[4 * s + 1],
          curves[4 * s + 2],
          curves[4 * s + 3],
          owners[s],
        );
    }
    reader.magnitude = this.magnitude;
    reader.meetsSeam = this.hasSeam;
    return new Network(reader, this.sources, this.#options, this.limit);
  }

  /** The number of segment ids in use. */
  get count(): number {
    return this.linework.count;
  }

  get metric(): Metric {
    return this.planar ? plane : ellipsoid;
  }

  /** More than any distance that is put down to rounding. */
  get pad(): number {
    return 4 * ROUNDING * this.magnitude;
  }

  get walker(): FaceWalker {
    this.#walker ??= new FaceWalker(this.linework);
    return this.#walker;
  }

  /** x1 y1 x2 y2 per id. Replaced as it grows. */
  get curves(): Float64Array {
    return this.linework.curves;
  }

  /** Whether the segment comes from the user: from a feature or the limit. */
  isDrawn(s: number): boolean {
    return this.owners[s] >= LIMIT;
  }

  /** The present segments whose boxes meet the given one. */
  search(box: Box): Int32Array {
    const found = new IntList();
    this.linework.search(box[0], box[1], box[2], box[3], found);
    return found.view();
  }

  /** The segments that come within `pad` of each other, if there have been no edits. */
  closePairs(mostWork: number): PairSource {
    return (visit) => this.count === 0 || closePairs(this.linework.layers[0].runs, this.pad, mostWork)(visit);
  }

  insert(from: Position, to: Position, owner: number): number {
    const s = this.walker.insert(from[0], from[1], to[0], to[1]);
    this.owners = withRoom(this.owners, s + 1);
    this.owners[s] = owner;
    return s;
  }

  /**
   * Checks a feature, and returns the step that adds it under the key and gives its segments.
   * The first linework of all decides whether coordinates are lon/lat, unless the options do.
   */
  prepare(item: AnyFeature | Geometry, key: number): () => number[] {
    const reader = new LineworkReader(this.#options, this.count > 0 ? this.planar : this.#options.planar);
    const source = reader.readFeature(item, key);
    reader.finish();
    return () => {
      this.sources[key] = source;
      this.planar = reader.planar ?? false;
      this.magnitude = Math.max(this.magnitude, reader.magnitude);
      if (reader.meetsSeam && !this.hasSeam)
        for (const x of [-180, 180]) this.insert([x, -90], [x, 90], SEAM);
      this.hasSeam ||= reader.meetsSeam;
      const { curves, count } = reader.segments;
      return Array.from({ length: count }, (_, s) =>
        this.insert([curves[4 * s], curves[4 * s + 1]], [curves[4 * s + 2], curves[4 * s + 3]], key),
      );
    };
  }

  /** Removes a feature, and returns the segments that it had. */
  removeFeature(key: number): number[] {
    const removed: number[] = [];
    const last = this.sources[key] ? this.owners.lastIndexOf(key, this.count - 1) : -1;
    for (let s = last; s >= 0 && this.owners[s] === key; s--) if (this.walker.remove(s)) removed.push(s);
    this.sources[key] = undefined;
    return removed;
  }
}
