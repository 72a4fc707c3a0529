import type { GeoJsonProperties, Geometry } from "geojson";
import { boxMagnitude, boxOf } from "../box.ts";
import type { FaceOptions, FeatureId, Report } from "../types.ts";
import { addAcrossSeam, fitsLonLat, mayMeetSeam } from "./antimeridian.ts";
import { type AnyFeature, asFeature, blame, copyProperties, type Strokes, strokesOf } from "./geojson.ts";
import { SegmentList } from "./segment-list.ts";

/** How files say "no": OpenStreetMap itself, and the shapefiles and tiles made from it. */
const UNSET = new Set<unknown>([undefined, null, false, 0, "", "0", "no", "false", "F"]);

const isOffGround = (tags: GeoJsonProperties): boolean =>
  !UNSET.has(tags?.bridge) || !UNSET.has(tags?.tunnel);

/** What is kept of a feature, for naming it in results. */
export interface Source {
  readonly id: FeatureId;
  readonly properties: GeoJsonProperties | undefined;
}

/** Turns features into segments, and finds out on the way whether they are lon/lat. */
export class LineworkReader {
  readonly segments = new SegmentList();
  readonly skipped: Report["skipped"] = { noLines: 0, filtered: 0, offGround: 0 };
  /** Undefined while everything read would fit either way. */
  planar: boolean | undefined;
  /** The largest absolute coordinate. */
  magnitude = 0;
  meetsSeam = false;
  readonly #options: FaceOptions;
  /** Features that are to be cut at 180° if the whole input turns out to be lon/lat. */
  readonly #deferred: { strokes: Strokes; owner: number }[] = [];

  constructor(options: FaceOptions, planar: boolean | undefined) {
    this.#options = options;
    this.planar = planar;
  }

  /** Undefined for a feature that is left out. */
  readFeature(item: AnyFeature | Geometry | null, key: number): Source | undefined {
    const { filter, groundOnly, lineProperties } = this.#options;
    try {
      const feature = asFeature(item);
      if (filter && !filter(feature, key)) this.skipped.filtered++;
      else if (groundOnly && isOffGround(feature.properties)) this.skipped.offGround++;
      else if (!this.readStrokes(strokesOf(feature.geometry), key)) this.skipped.noLines++;
      else {
        const names = typeof lineProperties === "object" ? lineProperties : undefined;
        const properties = lineProperties ? copyProperties(feature.properties, names) : undefined;
        return { id: feature.id ?? key, properties };
      }
    } catch (error) {
      throw blame(error, "linework", key, item);
    }
    return undefined;
  }

  /** False if the strokes have no length. */
  readStrokes(strokes: Strokes, owner: number): boolean {
    const { segments } = this;
    const first = segments.count;
    segments.addLines(strokes.lines, owner);
    segments.addLines(strokes.rings, owner);
    if (segments.count === first) return false;
    const box = boxOf(segments.curves, 4 * first, 4 * segments.count);
    this.magnitude = Math.max(this.magnitude, boxMagnitude(box));
    if (this.planar) return true;
    if (!fitsLonLat(box)) {
      if (this.planar === false) {
        throw new RangeError("coordinates are out of lon/lat's range; for map units, set planar to true");
      }
      this.planar = true;
    } else if (mayMeetSeam(box)) {
      segments.count = first;
      this.#deferred.push({ strokes, owner });
    }
    return true;
  }

  /** Completes `segments`. Each owner's segments stay together. */
  finish(): void {
    for (const { strokes, owner } of this.#deferred) {
      if (this.planar) this.segments.addLines([...strokes.lines, ...strokes.rings], owner);
      else addAcrossSeam(this.segments, strokes, owner);
    }
    this.meetsSeam = !this.planar && this.#deferred.length > 0;
    if (this.meetsSeam) this.magnitude = 180;
  }
}
