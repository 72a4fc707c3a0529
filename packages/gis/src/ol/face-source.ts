import type { Coordinate } from "ol/coordinate.js";
import type { EventsKey } from "ol/events.js";
import type { Extent } from "ol/extent.js";
import type Feature from "ol/Feature.js";
import type MultiPoint from "ol/geom/MultiPoint.js";
import type Point from "ol/geom/Point.js";
import { type OnSignature, unByKey } from "ol/Observable.js";
import type Projection from "ol/proj/Projection.js";
import { equivalent, get as getProjection, getUserProjection, type ProjectionLike } from "ol/proj.js";
import type { AttributionLike } from "ol/source/Source.js";
import VectorSource, { type VectorSourceOnSignature } from "ol/source/Vector.js";
import type { FaceFeature } from "../types/faces.ts";
import { type Changes, isAbort, LineFollower, watchFeatures } from "./line-follower.ts";
import { announceError, type FaceErrorEvent, type LookupOptions, type MapFace } from "./options.ts";

export interface FaceSourceOptions extends LookupOptions {
  /** Lines, and polygons as outlines. */
  readonly lines: VectorSource;
  /** Point and MultiPoint features. Others are in no face. */
  readonly points: VectorSource;
  /**
   * That of the lines and points. Needed only for a source that no layer shows.
   * @defaultValue the user projection if set, otherwise the view's, and EPSG:3857 until first drawn
   */
  readonly projection?: ProjectionLike;
  readonly attributions?: AttributionLike;
  /** Whether faces are drawn in every copy of the world. @defaultValue that of `lines` */
  readonly wrapX?: boolean;
}

type FaceSourceOn<Return> = OnSignature<"error", FaceErrorEvent, Return> &
  VectorSourceOnSignature<Return, MapFace>;

/**
 * The faces of one source's lines that hold another's points, each once and with its `pointCount`. It follows
 * both edit by edit, a moment later. A face that an edit leaves alone stays the same feature.
 */
export class FaceSource extends VectorSource<MapFace> {
  declare on: FaceSourceOn<EventsKey>;
  declare once: FaceSourceOn<EventsKey>;
  declare un: FaceSourceOn<void>;

  readonly #options: FaceSourceOptions;
  readonly #listeners: EventsKey[];
  #follower: LineFollower;
  /** For each point feature, the id of the face around each of its coordinates, or null. */
  readonly #faceIds = new Map<Feature, (string | null)[]>();
  readonly #pointsIn = new Map<string, Set<Feature>>();
  /** The points edited since the last update, and whether each is still in its source. */
  readonly #edited = new Map<Feature, boolean>();
  #linesEdited = false;
  #startAfresh = true;
  #isQueued = false;
  #unfinishedUpdates = 0;
  /** Calls of `settled` that wait for an input to load. */
  readonly #waiting: (() => void)[] = [];
  #updates: Promise<void> = Promise.resolve();

  constructor(options: FaceSourceOptions) {
    super({ attributions: options.attributions, wrapX: options.wrapX ?? options.lines.getWrapX() });
    this.#options = options;
    // A map holds back `rendercomplete` while this is true. It is derived, because not every load ends in an event.
    Object.defineProperty(this, "loading", {
      get: () => this.#unfinishedUpdates > 0 || this.#isInputLoading(),
    });
    const projection = getProjection(options.projection ?? getUserProjection() ?? "EPSG:3857");
    if (!projection)
      throw new RangeError(`options.projection is "${options.projection}", which is not registered`);
    this.#follower = this.#follow(projection);
    this.#listeners = watchFeatures(options.points, (point, isPresent) => {
      if (point) this.#edited.set(point, isPresent);
      else this.#startAfresh = true;
      this.#queueUpdate();
    });
    for (const input of [options.lines, options.points])
      this.#listeners.push(...input.on(["featuresloadend", "featuresloaderror"], () => this.#queueUpdate()));
    this.#queueUpdate();
  }

  /** Resolves when the faces have caught up with all loads and edits so far, or an error event has said why not. */
  async settled(): Promise<void> {
    const { lines, points } = this.#options;
    await this.#updates;
    // An input starts to load only when a layer is next drawn.
    const mayLoad = [lines, points].some((input) => input.getUrl() || input.isEmpty());
    if (mayLoad && this.hasListener("change") && globalThis.document?.hidden === false)
      await new Promise(requestAnimationFrame);
    while (this.loading) {
      await (this.#unfinishedUpdates > 0
        ? this.#updates
        : new Promise<void>((wake) => this.#waiting.push(wake)));
    }
  }

  /** Removes the faces until the next edit or `refresh`, which finds them all again. */
  override clear(fast?: boolean): void {
    this.#startAfresh = true;
    super.clear(fast);
  }

  /** The faces around a point feature: none if it is outside or on a line, several only for a MultiPoint. */
  getFacesOf(point: Feature): MapFace[] {
    return [...new Set(this.#faceIds.get(point))].flatMap((id) => (id && this.getFeatureById(id)) || []);
  }

  /** The point features in a face. */
  getPointsIn(face: Feature): Feature[] {
    return [...(this.#pointsIn.get(String(face.getId())) ?? [])];
  }

  /** Finds all faces afresh, as is needed when `filter` has changed its mind. */
  override refresh(): void {
    this.#refollow(this.#follower.projection);
  }

  /** Called by layers. It lets the inputs load even if no layer shows them. */
  override loadFeatures(extent: Extent, resolution: number, projection: Projection): void {
    const { lines, points, projection: fixed } = this.#options;
    for (const source of [lines, points]) source.loadFeatures(extent, resolution, projection);
    if (!fixed && !equivalent(projection, this.#follower.projection)) this.#refollow(projection);
    this.#wake();
  }

  protected override disposeInternal(): void {
    unByKey(this.#listeners);
    this.#follower.dispose();
    for (const map of [this.#faceIds, this.#pointsIn, this.#edited]) map.clear();
    this.clear(true);
    this.#wake();
    super.disposeInternal();
  }

  #isInputLoading(): boolean {
    return !this.disposed && Boolean(this.#options.lines.loading || this.#options.points.loading);
  }

  #wake(): void {
    for (const wake of this.#waiting.splice(0)) wake();
  }

  #follow(projection: Projection): LineFollower {
    return new LineFollower(this.#options.lines, projection, this.#options, () => {
      this.#linesEdited = true;
      this.#queueUpdate();
    });
  }

  #refollow(projection: Projection): void {
    if (this.disposed) return;
    this.#follower.dispose();
    this.#follower = this.#follow(projection);
    this.#queueUpdate();
  }

  /** Edits that come in one go, or while an update runs, share the next update. */
  #queueUpdate(): void {
    if (this.#isQueued) return;
    this.#isQueued = true;
    this.#unfinishedUpdates++;
    this.#updates = this.#updates.then(async () => {
      this.#isQueued = false;
      try {
        if (!this.disposed) await this.#update();
      } catch (error) {
        this.#startAfresh = true;
        if (!isAbort(error)) announceError(this, error);
      } finally {
        this.#unfinishedUpdates--;
        this.#wake();
      }
      // Even if no face has changed, layers must draw again: to end `loading`, and to reload a refreshed input.
      if (this.#unfinishedUpdates === 0 && !this.disposed) this.changed();
    });
  }

  async #update(): Promise<void> {
    const follower = this.#follower;
    const linesEdited = this.#linesEdited;
    this.#linesEdited = false;
    const caughtUp = await follower.catchUp();
    const changes = this.#startAfresh ? "all" : caughtUp;
    const edited = this.#takeEditedPoints(changes, linesEdited);
    const asked = [...edited].map(([point, isPresent]) => ({
      point,
      at: isPresent ? coordinatesOf(point) : [],
    }));
    const found = await follower.facesAt(asked.flatMap(({ at }) => at));

    const fresh = new Map<string, MapFace>();
    const isStale = (id: string) => changes === "all" || changes.has(id) || !this.getFeatureById(id);
    for (const face of found) {
      if (face && !fresh.has(face.id) && isStale(face.id)) fresh.set(face.id, follower.toMapFace(face));
    }
    const touched = new Set<string>();
    let next = 0;
    for (const { point, at } of asked) {
      this.#place(point, found.slice(next, next + at.length), touched);
      next += at.length;
    }
    this.#show(touched, fresh);
  }

  /** The points to locate again, and whether each is still in its source. */
  #takeEditedPoints(changes: Changes, linesEdited: boolean): Map<Feature, boolean> {
    const edited = new Map<Feature, boolean>();
    if (changes === "all") {
      for (const point of this.#faceIds.keys()) edited.set(point, false);
      for (const point of this.#options.points.getFeatures()) edited.set(point, true);
    } else {
      for (const [point, ids] of linesEdited ? this.#faceIds : []) {
        if (ids.some((id) => id === null || changes.has(id))) edited.set(point, true);
      }
      for (const [point, isPresent] of this.#edited) edited.set(point, isPresent);
    }
    this.#edited.clear();
    this.#startAfresh = false;
    return edited;
  }

  /** Moves a point from its old faces to new ones, and adds the ids of both to `touched`. */
  #place(point: Feature, faces: readonly (FaceFeature | null)[], touched: Set<string>): void {
    for (const id of this.#faceIds.get(point) ?? []) {
      if (id === null) continue;
      this.#pointsIn.get(id)?.delete(point);
      touched.add(id);
    }
    const ids = faces.map((face) => face?.id ?? null);
    if (ids.length > 0) this.#faceIds.set(point, ids);
    else this.#faceIds.delete(point);
    for (const id of ids) {
      if (id === null) continue;
      this.#pointsIn.set(id, (this.#pointsIn.get(id) ?? new Set<Feature>()).add(point));
      touched.add(id);
    }
  }

  #show(touched: ReadonlySet<string>, fresh: ReadonlyMap<string, MapFace>): void {
    const [added, removed]: MapFace[][] = [[], []];
    for (const id of touched) {
      const pointCount = this.#pointsIn.get(id)?.size ?? 0;
      const [shown, found] = [this.getFeatureById(id), fresh.get(id)];
      if (pointCount === 0) {
        this.#pointsIn.delete(id);
        if (shown) removed.push(shown);
      } else {
        (shown ?? found)?.setProperties({ ...(shown && found?.getProperties()), pointCount });
        if (!shown && found) added.push(found);
      }
    }
    if (removed.length > 0) this.removeFeatures(removed);
    if (added.length > 0) this.addFeatures(added);
  }
}

function coordinatesOf(point: Feature): Coordinate[] {
  const geometry = point.getGeometry();
  // Not `instanceof`, which fails for the features of a second copy of OpenLayers.
  if (geometry?.getType() === "Point") return [(geometry as Point).getCoordinates()];
  return geometry?.getType() === "MultiPoint" ? (geometry as MultiPoint).getCoordinates() : [];
}
