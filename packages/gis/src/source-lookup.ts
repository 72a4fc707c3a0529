import {
  type Box,
  boxesMeet,
  boxHolds,
  boxOfPaths,
  ellipsoid,
  PathsBuilder,
} from "@manyfaces/partition/internal";
import type { BBox, Feature, Geometry, Position } from "geojson";
import { type Metric, metricOf, reachOf } from "./context.ts";
import { gapScaleOf, withScale } from "./ground.ts";
import { footprintOfPlace, partsOf, windowHolds } from "./lazy/footprint.ts";
import { LazyMap } from "./lazy/lazy-map.ts";
import { LineStore } from "./lazy/line-store.ts";
import { locationOf, onMap } from "./locate.ts";
import { type Network, readNetwork } from "./network.ts";
import { checkOptions, refuse } from "./options.ts";
import { fitsLonLat } from "./read/antimeridian.ts";
import { type AnyFeature, blame } from "./read/geojson.ts";
import { addChecked } from "./read/linework.ts";
import { readQueryPoint } from "./read/points.ts";
import type { Location } from "./types/faces.ts";
import type { PointInput } from "./types/input.ts";
import type { FaceOptions } from "./types/options.ts";

/** Anything that can return the features in a box: an indexed file, a database, a web service. */
export interface FeatureSource {
  /** Of all features. It decides `planar` unless the options do, and tells when a window has seen everything. */
  readonly bbox?: BBox;
  /**
   * At least every feature whose plain min/max box meets the given one, whole and once each.
   * West is never greater than east. Give features ids: without, results name them by a passing position.
   */
  featuresIn(
    bbox: [number, number, number, number],
  ): AsyncIterable<Feature<Geometry | null>> | Promise<Iterable<Feature<Geometry | null>>>;
}

export interface SourceLookupOptions extends FaceOptions {
  /** The width of the widest window to read, in metres or map units. @defaultValue 10000 */
  readonly maxExtent?: number;
}

/** `unresolved`: no face closes within `maxExtent`. The point is outside, or in a larger face. */
export type SourceLocation = Location | { at: "unresolved" };

interface Window {
  /** Two where it crosses 180°. */
  readonly boxes: readonly Box[];
  readonly network: Network;
  readonly map: LazyMap;
}

/** In metres: a few city blocks. */
const FIRST_WIDTH = 700;
/** Beyond these, the windows that were used longest ago are dropped. */
const KEPT_WINDOWS = 256;
const KEPT_SEGMENTS = 400_000;

const sizeOf = ({ network }: Window): number => network.lines.coordinates.length / 2;

function boxOfFeature(feature: AnyFeature, index: number): Box {
  try {
    const builder = new PathsBuilder();
    addChecked(builder, feature.geometry);
    return boxOfPaths(builder.finish());
  } catch (error) {
    throw blame(error, "linework", index, feature);
  }
}

/**
 * Locates points in linework that is too large to load. It reads a window around the point and widens it until
 * the face closes inside it, so answers and face ids equal those of a `FaceLookup` on everything.
 */
export class SourceLookup {
  /** Whether coordinates are map units. */
  readonly planar: boolean;
  readonly #source: FeatureSource;
  readonly #options: SourceLookupOptions;
  readonly #bounds: Box | undefined;
  readonly #mayCrossSeam: boolean;
  /** A box outside which there is no linework. Segments that cross 180° lie outside their own bounds. */
  readonly #occupied: Box | undefined;
  readonly #metric: Metric;
  /** The widths of windows to try, ascending. */
  readonly #widths: number[];
  /** Oldest first. */
  #windows: Window[] = [];
  /** Queries run one at a time, so that those made together share windows and memory stays bounded. */
  #queue: Promise<unknown> = Promise.resolve();

  /** @throws RangeError naming the option that makes no sense. */
  constructor(source: FeatureSource, options: SourceLookupOptions = {}) {
    checkOptions(options);
    if (typeof source?.featuresIn !== "function")
      refuse("source.featuresIn", source?.featuresIn, "a function");
    const { maxExtent = 10_000 } = options;
    if (!(Number.isFinite(maxExtent) && maxExtent > 0))
      refuse("maxExtent", maxExtent, "a finite number above 0");
    const { bbox } = source;
    const box: Box | undefined = bbox && [bbox[0], bbox[1], bbox[bbox.length / 2], bbox[bbox.length / 2 + 1]];
    this.planar = Boolean(options.groundUnits) || (options.planar ?? (box !== undefined && !fitsLonLat(box)));
    this.#source = source;
    this.#options = { ...withScale(options, box), planar: this.planar };
    this.#bounds = box && box[0] > box[2] ? [-180, box[1], 180, box[3]] : box;
    this.#mayCrossSeam = !this.planar && (!this.#bounds || this.#bounds[2] - this.#bounds[0] > 180);
    this.#occupied = this.#mayCrossSeam ? undefined : this.#bounds;
    this.#metric = metricOf(this);
    const span = this.planar && box ? Math.max(box[2] - box[0], box[3] - box[1]) / 16 : 0;
    this.#widths = [Math.min(maxExtent / gapScaleOf(this.#options), Number.MAX_VALUE)];
    while (this.#widths[0] > Math.min(span || FIRST_WIDTH, FIRST_WIDTH))
      this.#widths.unshift(this.#widths[0] / 2);
  }

  /** Rejects with the source's own error if that fails, and with the signal's reason once it is aborted. */
  locate(point: PointInput, options: { readonly signal?: AbortSignal } = {}): Promise<SourceLocation> {
    const answer = this.#queue.then(() => this.#search(readQueryPoint(point), options.signal));
    this.#queue = answer.catch(() => {});
    return answer;
  }

  async #search(point: Position, signal: AbortSignal | undefined): Promise<SourceLocation> {
    signal?.throwIfAborted();
    const [x, y] = onMap(this, point);
    for (const window of this.#windows.toReversed()) {
      const answer = this.#holds(window, [x, y, x, y]) && this.#answerIn(window, [x, y], false);
      if (answer) return answer;
    }
    for (const width of this.#widths) {
      const isLast = width === this.#widths.at(-1);
      const boxes = this.#boxesAround(x, y, width);
      const known = this.#windows.find((window) =>
        boxes.every((box) => window.boxes.some((held) => boxHolds(held, box))),
      );
      if (known && !isLast) continue;
      const answer = this.#answerIn(known ?? (await this.#read(boxes, signal)), [x, y], isLast);
      if (answer) return answer;
    }
    return { at: "unresolved" };
  }

  /** A window about the point. Its centre is on a grid, so that points near each other ask for the same one. */
  #boxesAround(x: number, y: number, width: number): Box[] {
    const snap = (value: number, size: number): number => (Math.round((4 * value) / size) * size) / 4;
    const height = width / this.#metric.unitY(0);
    const centreY = snap(y, height);
    const breadth = this.planar ? width : Math.min(width / Math.abs(ellipsoid.unitX(centreY)), 360);
    const centreX = snap(x, breadth);
    const box: Box = [
      centreX - breadth / 2,
      centreY - height / 2,
      centreX + breadth / 2,
      centreY + height / 2,
    ];
    return partsOf(this, box);
  }

  /** Whether the window has all the linework that can bear on faces within the box. */
  #holds({ boxes, network }: Window, box: Box): boolean {
    return windowHolds(network, boxes, box, this.#occupied);
  }

  /** @param isLast - No wider window will be read, so a place beside the point's own face that seems to be outside counts as outside. */
  #answerIn(window: Window, point: Position, isLast: boolean): Location | undefined {
    const [x, y] = point;
    const { map, place } = window.map.locate(x, y);
    const footprint = footprintOfPlace(map, place, point);
    const location = locationOf(map, place);
    const { limit } = window.network;
    const bounds = this.#bounds;
    const hasAll = bounds !== undefined && window.boxes.some((box) => boxHolds(box, bounds));
    const isClosed = !footprint.isOpen || (isLast && location.at !== "outside");
    const isProven = isClosed && footprint.boxes.every((box) => this.#holds(window, box));
    const occupied = this.#occupied && reachOf(window.network, this.#occupied);
    const isBeyond = limit ? !limit.contains(x, y) : occupied && !boxesMeet(occupied, [x, y, x, y]);
    if (!hasAll && !isProven && !(location.at === "outside" && isBeyond)) return undefined;
    this.#keep(window);
    return location;
  }

  async #read(boxes: readonly Box[], signal: AbortSignal | undefined): Promise<Window> {
    // A segment that crosses 180° is indexed under the box that goes the long way round, through longitude 0.
    const asked: Box[] = this.#mayCrossSeam ? [...boxes, [0, boxes[0][1], 0, boxes[0][3]]] : [...boxes];
    const features: AnyFeature[] = [];
    for (const [turn, box] of asked.entries()) {
      for await (const feature of await this.#source.featuresIn([...box])) {
        signal?.throwIfAborted();
        const own = asked.length > 1 ? boxOfFeature(feature, features.length) : undefined;
        if (!own || asked.findIndex((part) => boxesMeet(part, own)) === turn) features.push(feature);
      }
    }
    signal?.throwIfAborted();
    const network = readNetwork(features, this.#options);
    const window = { boxes, network, map: new LazyMap(new LineStore(network.lines, network.box), network) };
    this.#keep(window);
    return window;
  }

  #keep(window: Window): void {
    const windows = [...this.#windows.filter((other) => other !== window), window];
    let size = windows.reduce((sum, one) => sum + sizeOf(one), 0);
    while (windows.length > KEPT_WINDOWS || (windows.length > 1 && size > KEPT_SEGMENTS)) {
      size -= sizeOf(windows.shift() as Window);
    }
    this.#windows = windows;
  }
}
