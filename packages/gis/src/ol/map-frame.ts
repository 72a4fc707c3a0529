import type { Box } from "@manyfaces/partition/internal";
import type { Geometry, Position } from "geojson";
import type { Coordinate } from "ol/coordinate.js";
import { createEmpty, type Extent, extend, getCenter, getWidth, isEmpty } from "ol/extent.js";
import Feature from "ol/Feature.js";
import type MapGeometry from "ol/geom/Geometry.js";
import type GeometryCollection from "ol/geom/GeometryCollection.js";
import MultiPolygon from "ol/geom/MultiPolygon.js";
import Polygon from "ol/geom/Polygon.js";
import type SimpleGeometry from "ol/geom/SimpleGeometry.js";
import type Projection from "ol/proj/Projection.js";
import { getPointResolution, getTransform, type TransformFunction } from "ol/proj.js";
import { getUid } from "ol/util.js";
import { fitsLonLat } from "../read/antimeridian.ts";
import type { AnyFeature } from "../read/geojson.ts";
import type { FaceFeature } from "../types/faces.ts";
import type { Area } from "../types/input.ts";
import type { FaceOptions } from "../types/options.ts";
import { measuredOnGround } from "./ground.ts";
import type { MapFace, MapFaceOptions } from "./options.ts";

/**
 * Translates between a map and a lookup. Coordinates pass unchanged, since a line that is straight in one
 * projection bends in another and would miss the ends snapped to it. Measures are converted instead.
 */
export class MapFrame {
  /** For the lookup, in its units. */
  readonly faceOptions: Omit<FaceOptions, "filter">;
  readonly #filter: MapFaceOptions["filter"];
  readonly #extent = createEmpty();
  /** How far apart the copies of the world are, or 0 if the map has one. */
  readonly #worldWidth: number;
  /** Absent if the lookup measures on the ground itself, or the map has no place on Earth. */
  readonly #toLonLat?: TransformFunction;

  constructor(projection: Projection, lines: readonly Feature[], options: MapFaceOptions) {
    const { filter, limit, tolerance, snap, minArea, minWidth, maxArea, ...others } = options;
    this.#filter = filter;
    for (const line of lines) extend(this.#extent, extentOf(line));
    if (limit) extend(this.#extent, Array.isArray(limit) ? limit : limit.getExtent());
    this.#worldWidth = projection.canWrapX() ? getWidth(projection.getExtent()) : 0;
    const planar = projection.getUnits() !== "degrees" || !fitsLonLat(this.#extent as Box);
    this.#toLonLat = (planar && getTransform(projection, "EPSG:4326")) || undefined;

    const middle = getCenter(this.#extent);
    const metres = (this.#toLonLat && getPointResolution(projection, 1, middle, "m")) || 1;
    this.faceOptions = {
      ...others,
      planar,
      metersPerUnit: options.metersPerUnit ?? metres,
      limit: (limit && !Array.isArray(limit) ? toGeometry(limit) : limit) as Area | undefined,
      tolerance: tolerance && tolerance / metres,
      snap: snap && snap / metres,
      minWidth: minWidth && minWidth / metres,
      minArea: minArea && minArea / metres ** 2,
      maxArea: maxArea && maxArea / metres ** 2,
    };
  }

  /** Whether a line can be added without a new frame. */
  suits(line: Feature): boolean {
    const extent = extentOf(line);
    if (isEmpty(extent)) return true;
    return !isEmpty(this.#extent) && (this.faceOptions.planar || fitsLonLat(extent as Box));
  }

  /** A line that the filter refuses loses its geometry, so that it keeps a key for later edits. */
  toLinework(line: Feature): AnyFeature {
    const { groundOnly, blocks, lineProperties } = this.faceOptions;
    return {
      type: "Feature",
      id: line.getId() ?? getUid(line),
      geometry: !this.#filter || this.#filter(line) ? toGeometry(line.getGeometry()) : null,
      properties: groundOnly || blocks || lineProperties ? dataOf(line) : null,
    };
  }

  /** The point in the copy of the world that is nearest to the lines. */
  toPosition([x, y]: Coordinate): Position {
    const worlds = Math.round((x - getCenter(this.#extent)[0]) / this.#worldWidth);
    const isAmongLines = x >= this.#extent[0] && x <= this.#extent[2];
    const shifted = Number.isFinite(worlds) && !isAmongLines ? x - worlds * this.#worldWidth : x;
    return [shifted, y];
  }

  toMapFace({ id, geometry, properties }: FaceFeature): MapFace {
    const isOne = geometry.type === "Polygon";
    const polygons = isOne ? [geometry.coordinates] : geometry.coordinates;
    const face = new Feature({
      ...(this.#toLonLat ? measuredOnGround(properties, polygons, this.#toLonLat) : properties),
      geometry: isOne ? new Polygon(polygons[0]) : new MultiPolygon(polygons),
    });
    face.setId(id);
    return face;
  }
}

const extentOf = (line: Feature): Extent => line.getGeometry()?.getExtent() ?? createEmpty();

/** It goes by `getType`, since `instanceof` fails for the geometries of a second copy of OpenLayers. */
function toGeometry(geometry: MapGeometry | undefined): Geometry | null {
  if (geometry?.getType() === "GeometryCollection") {
    const members = (geometry as GeometryCollection).getGeometriesArrayRecursive();
    const geometries = members.flatMap((member) => toGeometry(member) ?? []);
    return { type: "GeometryCollection", geometries };
  }
  if (!geometry || !("getCoordinates" in geometry) || geometry.getType() === "Circle") return null;
  const type = geometry.getType().replace("LinearRing", "LineString");
  return { type, coordinates: (geometry as SimpleGeometry).getCoordinates() } as Geometry;
}

/** The properties that are data. Geometries, styles and other live objects cannot go to a worker. */
function dataOf(line: Feature): Record<string, unknown> {
  const isData = (value: unknown): boolean =>
    Object(value) !== value ||
    value instanceof Date ||
    ((Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype) &&
      Object.values(value as object).every(isData));
  return Object.fromEntries(Object.entries(line.getProperties()).filter(([, value]) => isData(value)));
}
