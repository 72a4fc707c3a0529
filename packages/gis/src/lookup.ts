import type { Feature, FeatureCollection, Geometry, LineString } from "geojson";
import type { Footprint } from "./atlas.ts";
import { boxesMeet, boxOf } from "./box.ts";
import { leaksAt, looseEndsOf } from "./leaks.ts";
import { locate } from "./locate.ts";
import { Network } from "./network.ts";
import { refuse } from "./options.ts";
import { readQueryPoint } from "./read/points.ts";
import { Regions } from "./regions.ts";
import type {
  Edit,
  FaceFeature,
  FaceOptions,
  GapProperties,
  LeakOptions,
  LeakProperties,
  Linework,
  Location,
  PointInput,
} from "./types.ts";

/**
 * Answers repeated queries on linework that may change. It finds a face when first asked for it, and keeps it
 * until an edit touches it. Each feature has a key: its position in the input, then counting up.
 */
export class FaceLookup {
  readonly #network: Network;
  readonly #regions: Regions;
  readonly #options: FaceOptions;
  readonly #removed = new Set<number>();
  /** By id, the faces handed out since an edit last named them. */
  readonly #handedOut = new Map<string, Footprint>();

  /** @throws RangeError naming the feature or option that makes no sense. */
  constructor(linework: Linework = [], options: FaceOptions = {}) {
    this.#network = Network.read(linework, options);
    this.#options = { ...options };
    this.#regions = new Regions(this.#network, this.#options);
  }

  /** Whether coordinates are map units. Unless the options say, the first linework decides. */
  get planar(): boolean {
    return this.#network.planar;
  }

  /** Says whether the point is in a face, on a line or outside. The result is the caller's to keep or change. */
  locate(point: PointInput): Location {
    const { location, footprint } = locate(this.#regions, readQueryPoint(point), this.#options);
    // Only a face's list of neighbours can change when the outside does.
    footprint.isOpen &&= this.#options.neighbors === true;
    const faces = location.at === "face" ? [location.face] : location.at === "line" ? location.faces : [];
    for (const { id } of faces) this.#handedOut.set(id, footprint);
    return location;
  }

  /** The face around the point, or null. */
  faceAt(point: PointInput): FaceFeature | null {
    const location = this.locate(point);
    return location.at === "face" ? location.face : null;
  }

  /** @throws RangeError for a bad feature, and then changes nothing. */
  add(feature: Feature<Geometry | null> | Geometry): Edit {
    const key = this.#network.sources.length;
    return this.#finishEdit(key, this.#network.prepare(feature, key)());
  }

  /** Replaces a feature. @throws RangeError for a bad feature or an unknown key, and then changes nothing. */
  update(key: number, feature: Feature<Geometry | null> | Geometry): Edit {
    this.#checkKey(key);
    const add = this.#network.prepare(feature, key);
    return this.#finishEdit(key, this.#network.removeFeature(key).concat(add()));
  }

  /** @throws RangeError for an unknown key. */
  remove(key: number): Edit {
    this.#checkKey(key);
    this.#removed.add(key);
    return this.#finishEdit(key, this.#network.removeFeature(key));
  }

  /** As `findLeaks`, on the present linework. */
  leaks(point: PointInput, options: LeakOptions = {}): FeatureCollection<LineString, LeakProperties> {
    return leaksAt(this.#network, point, { tolerance: this.#options.tolerance, maxWidth: options.maxWidth });
  }

  /** As `findLooseEnds`, on the present linework. */
  looseEnds(maxWidth: number): FeatureCollection<LineString, GapProperties> {
    return looseEndsOf(this.#network, maxWidth, this.#options.tolerance);
  }

  #checkKey(key: number): void {
    const isKnown = Number.isInteger(key) && key >= 0 && key < this.#network.sources.length;
    if (!isKnown || this.#removed.has(key)) refuse("key", key, "that of a feature in the lookup");
  }

  #finishEdit(key: number, segments: readonly number[]): Edit {
    const { closer } = this.#regions.atlas;
    closer.revise(segments);
    const { curves } = this.#network;
    // Twice: from the edit to the vertices whose connectors it changes, and from those to the faces.
    const boxes = segments.map((s) => closer.reach(closer.reach(boxOf(curves, 4 * s, 4 * s + 4))));
    const bounds = boxOf(boxes.flat());
    const changed: string[] = [];
    for (const [id, footprint] of segments.length > 0 ? this.#handedOut : []) {
      const isTouched = footprint.boxes.some(
        (face) => boxesMeet(face, bounds) && boxes.some((box) => boxesMeet(box, face)),
      );
      if (isTouched || footprint.isOpen) changed.push(id);
    }
    for (const id of changed) this.#handedOut.delete(id);
    return { key, changed };
  }
}
