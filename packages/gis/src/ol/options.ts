import BaseEvent from "ol/events/Event.js";
import type Target from "ol/events/Target.js";
import type { Extent } from "ol/extent.js";
import type Feature from "ol/Feature.js";
import type MultiPolygon from "ol/geom/MultiPolygon.js";
import type Polygon from "ol/geom/Polygon.js";
import type { FaceOptions } from "../types/options.ts";
import type { Progress } from "../worker/worker-face-lookup.ts";

/** A face on a map. Its id and properties are those of the GeoJSON face. */
export type MapFace = Feature<Polygon | MultiPolygon>;

/** The options of `FaceLookup` in OpenLayers' terms. Lengths are metres on the ground, not pixels. */
export interface MapFaceOptions extends Omit<FaceOptions, "planar" | "limit" | "filter" | "groundUnits"> {
  /** A study area, in the coordinates of the lines. */
  readonly limit?: Extent | Polygon | MultiPolygon;
  /** Which lines count. Asked again whenever a line changes. */
  readonly filter?: (line: Feature) => boolean;
}

/** How faces are found. */
export interface LookupOptions {
  readonly faceOptions?: MapFaceOptions;
  /** Makes a worker that calls `serveFaceLookup`. Without it, faces are found on the page's own thread. */
  readonly worker?: () => Worker;
  /** Called while a worker indexes lines or locates points. */
  readonly onProgress?: (progress: Progress) => void;
}

/** Faces could not be found, as when a line has a coordinate that is not finite. */
export class FaceErrorEvent extends BaseEvent {
  readonly error: unknown;

  constructor(error: unknown) {
    super("error");
    this.error = error;
  }
}

/** Fires an `error` event or, if nobody listens, reports the error as uncaught. */
export function announceError(target: Target, error: unknown): void {
  if (target.hasListener("error")) target.dispatchEvent(new FaceErrorEvent(error));
  else globalThis.reportError?.(error);
}
