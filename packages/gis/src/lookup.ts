import { sequence } from "@manyfaces/arrangement/internal";
import {
  attributesOf,
  type Box,
  boxesMeet,
  boxMagnitude,
  boxOf,
  Lines,
  LinesBuilder,
} from "@manyfaces/partition/internal";
import type { BBox, Feature, FeatureCollection, GeoJsonProperties, Geometry, LineString } from "geojson";
import type { Street } from "./blocks/streets.ts";
import { type MapContext, reachOf } from "./context.ts";
import { facesBeside } from "./describe/neighbors.ts";
import { FaceMap } from "./face-map.ts";
import { type Footprint, footprintOf, partsOf } from "./lazy/footprint.ts";
import { LazyMap } from "./lazy/lazy-map.ts";
import { LineStore, segmentBoxes } from "./lazy/line-store.ts";
import { leaksAt, looseEndsOf } from "./leaks.ts";
import { locationOf, onMap } from "./locate.ts";
import { type MapPartition, partitionOfMap } from "./map-partition.ts";
import { decidePlanar, readNetwork } from "./network.ts";
import { refuse } from "./options.ts";
import { flatLinesOf } from "./read/antimeridian.ts";
import { selectLinework, shownAttributes } from "./read/linework.ts";
import { readQueryPoint } from "./read/points.ts";
import type { Edit, FaceFeature, Location } from "./types/faces.ts";
import type { GapProperties, LeakOptions, LeakProperties } from "./types/gaps.ts";
import type { FeatureId, Linework, PointInput } from "./types/input.ts";
import type { FaceOptions } from "./types/options.ts";

/** What is kept of a feature, for naming it in results. */
interface Source {
  readonly id: FeatureId;
  readonly attributes: GeoJsonProperties;
  readonly street: Street;
}

/**
 * Answers repeated queries on linework that may change. It builds the partition round a point when first asked for it,
 * and keeps it until an edit touches it. Each feature has a key: its position in the input, then counting up.
 */
export class FaceLookup {
  readonly #context: { -readonly [Key in keyof MapContext]: MapContext[Key] };
  readonly #store: LineStore;
  readonly #map: LazyMap;
  /** By key, the features that are in the lookup. */
  readonly #sources = new Map<number, Source>();
  #nextKey: number;
  /** By id, the faces handed out since an edit last named them, and what each depends on. */
  readonly #handedOut = new Map<string, { boxes: readonly Box[]; isOpen: boolean }>();
  /** All faces, once a search by id or box has needed them, until the next edit. */
  #whole: { readonly map: FaceMap; readonly faces: MapPartition } | undefined;

  /** @throws RangeError naming the feature or option that makes no sense. */
  constructor(linework: Linework = [], options: FaceOptions = {}) {
    const network = readNetwork(linework, options);
    const sourceOf = (key: number) => this.#sources.get(key) as Source;
    const { planar, limit, paths } = network;
    this.#context = {
      options: { ...network.options, planar: options.groundUnits ? true : (options.planar ?? paths.planar) },
      planar,
      limit,
      idOf: (key) => sourceOf(key).id,
      attributesOf: (key) => sourceOf(key).attributes,
      streetOf: (key) => sourceOf(key).street,
    };
    for (let key = 0; key < paths.featureCount; key++) {
      const attributes = options.lineProperties ? shownAttributes(network.attributesOf(key), options) : null;
      this.#sources.set(key, { id: network.idOf(key), attributes, street: network.streetOf(key) });
    }
    this.#nextKey = paths.featureCount;
    // The columns may be the caller's, and results must not follow later changes to them.
    const { coordinates, spans, sources } = network.lines;
    this.#store = new LineStore(new Lines(coordinates.slice(), spans, sources.slice()), network.box);
    this.#map = new LazyMap(this.#store, this.#context);
  }

  /** Whether coordinates are map units. Unless the options say, the first linework decides. */
  get planar(): boolean {
    return this.#context.planar;
  }

  /** Says whether the point is in a face, on a line or outside. The result is the caller's to keep or change. */
  locate(point: PointInput): Location {
    const found = this.#map.locate(...onMap(this.#context, readQueryPoint(point)));
    const location = locationOf(found.map, found.place);
    const faces = location.at === "face" ? [location.face] : location.at === "line" ? location.faces : [];
    for (const { id } of faces)
      if (!this.#handedOut.has(id)) this.#noteHandedOut(id, found.map, found.footprint);
    return location;
  }

  /** The face around the point, or null. */
  faceAt(point: PointInput): FaceFeature | null {
    const location = this.locate(point);
    return location.at === "face" ? location.face : null;
  }

  /** The face with this id, or null. The first search by id or box, and the first after an edit, builds all faces. */
  faceById(id: string): FaceFeature | null {
    const number = this.#wholeMap().faces.findId(id);
    return number < 0 ? null : this.#handOut(number);
  }

  /** The faces whose boxes meet [west, south, east, north]. West > east crosses 180°. It costs as `faceById` does. */
  facesIn(bbox: BBox): FaceFeature[] {
    const numbers = this.#wholeMap().faces.findBox(bbox);
    return numbers.map((number) => this.#handOut(number));
  }

  /** @throws RangeError for a bad feature, and then changes nothing. */
  add(feature: Feature<Geometry | null> | Geometry): Edit {
    const edit = this.#replace(this.#nextKey, feature);
    this.#nextKey++;
    return edit;
  }

  /** Replaces a feature. @throws RangeError for a bad feature or an unknown key, and then changes nothing. */
  update(key: number, feature: Feature<Geometry | null> | Geometry): Edit {
    this.#checkKey(key);
    return this.#replace(key, feature);
  }

  /** @throws RangeError for an unknown key. */
  remove(key: number): Edit {
    this.#checkKey(key);
    this.#sources.delete(key);
    return this.#finishEdit(key, new LinesBuilder().finish());
  }

  /** As `findLeaks`, on the present linework. */
  leaks(point: PointInput, options: LeakOptions = {}): FeatureCollection<LineString, LeakProperties> {
    return leaksAt(this.#store, this.#context, point, options.maxWidth);
  }

  /** As `findLooseEnds`, on the present linework. */
  looseEnds(maxWidth: number): FeatureCollection<LineString, GapProperties> {
    return looseEndsOf(this.#store.all(), this.#store.box, this.#context, maxWidth);
  }

  #wholeMap(): { readonly map: FaceMap; readonly faces: MapPartition } {
    if (this.#whole) return this.#whole;
    const store = this.#store;
    // With no bound on crossings, there is always a map.
    const map = FaceMap.build(this.#context, store.all(), store.box, {}, Infinity) as FaceMap;
    const shown = sequence(map.partition.faceCount).filter((face) => map.statusOf(face) === "face");
    this.#whole = { map, faces: partitionOfMap({ map, shown }) };
    return this.#whole;
  }

  /** @param number - Of a face of the whole map. */
  #handOut(number: number): FaceFeature {
    const { map, faces } = this.#wholeMap();
    const feature = faces.feature(number);
    if (this.#handedOut.has(feature.id)) return feature;
    const face = faces.partitionFaces[number];
    const beside = this.#context.options.neighbors ? facesBeside(map, face) : [];
    const { geometry } = feature;
    const [vertex] = geometry.type === "Polygon" ? geometry.coordinates[0] : geometry.coordinates[0][0];
    this.#noteHandedOut(feature.id, map, footprintOf(map, [face, ...beside], vertex));
    return feature;
  }

  #noteHandedOut(id: string, map: FaceMap, { boxes, isOpen }: Footprint): void {
    // Only a face's list of neighbours, and the ground that it is given, can change when the outside does.
    const looksBeside = this.#context.options.neighbors === true || map.derivation !== undefined;
    this.#handedOut.set(id, { boxes, isOpen: isOpen && looksBeside });
  }

  #checkKey(key: number): void {
    if (!this.#sources.has(key)) refuse("key", key, "that of a feature in the lookup");
  }

  #replace(key: number, feature: Feature<Geometry | null> | Geometry): Edit {
    const context = this.#context;
    const { paths, box, streets } = selectLinework([feature], context.options, key);
    const hasLinework = this.#store.size > 0;
    context.planar = decidePlanar(
      paths,
      box,
      hasLinework ? context.planar : context.options.planar,
      "linework",
      key,
    );
    const attributes = shownAttributes(attributesOf(paths, 0), context.options);
    this.#sources.set(key, { id: paths.ids?.[0] ?? key, attributes, street: streets[0] });
    return this.#finishEdit(
      key,
      flatLinesOf(paths, new Int32Array(paths.kinds.length).fill(key), context.planar, box),
    );
  }

  #finishEdit(key: number, lines: Lines): Edit {
    this.#whole = undefined;
    const old = this.#store.replace(key, lines);
    const magnitude = boxMagnitude(this.#store.box);
    const boxes = [...segmentBoxes(old), ...segmentBoxes(lines)].flatMap((box) =>
      partsOf(this.#context, reachOf(this.#context, box, magnitude)),
    );
    const bounds = boxOf(boxes.flat());
    // Each costs later queries a test, so a long line counts as one box.
    this.#map.noteEdit(boxes.length > 16 ? [bounds] : boxes);
    const changed: string[] = [];
    for (const [id, footprint] of boxes.length > 0 ? this.#handedOut : []) {
      const isTouched = footprint.boxes.some(
        (face) => boxesMeet(face, bounds) && boxes.some((box) => boxesMeet(box, face)),
      );
      if (isTouched || footprint.isOpen) changed.push(id);
    }
    for (const id of changed) this.#handedOut.delete(id);
    return { key, changed };
  }
}
