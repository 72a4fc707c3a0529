import { createRequire } from "node:module";
import booleanPointInPolygon from "@turf/boolean-point-in-polygon";
import Flatbush from "flatbush";
import type { FeatureCollection, GeometryCollection, LineString, Polygon, Position } from "geojson";
import { now, type Timing } from "../measurement.ts";
import { answerOfPolygons, pairs, polygonsIn } from "./answer.ts";

type Linework = FeatureCollection<LineString>;
type Polygonize = (linework: Linework) => Polygon[] | Promise<Polygon[]>;

interface Mapshaper {
  applyCommands(commands: string, files: Record<string, unknown>): Promise<Record<string, Uint8Array>>;
}

/** Each loads a peer, and gives its usual way from raw GeoJSON lines to GeoJSON polygons. */
const peers = {
  async turf(): Promise<Polygonize> {
    const { polygonize } = await import("@turf/polygonize");
    return (linework) => polygonsIn(polygonize(linework));
  },

  async jsts(): Promise<Polygonize> {
    const { default: Factory } = await import("jsts/org/locationtech/jts/geom/GeometryFactory.js");
    const { default: Reader } = await import("jsts/org/locationtech/jts/io/GeoJSONReader.js");
    const { default: Writer } = await import("jsts/org/locationtech/jts/io/GeoJSONWriter.js");
    const { default: Union } = await import("jsts/org/locationtech/jts/operation/union/UnaryUnionOp.js");
    const { default: Polygonizer } = await import(
      "jsts/org/locationtech/jts/operation/polygonize/Polygonizer.js"
    );
    return ({ features }) => {
      const coordinates = features.map((feature) => feature.geometry.coordinates);
      const polygonizer = new Polygonizer();
      polygonizer.add(Union.union(new Reader(new Factory()).read({ type: "MultiLineString", coordinates })));
      const writer = new Writer();
      return Array.from(polygonizer.getPolygons().toArray(), (polygon) => writer.write(polygon as never));
    };
  },

  async "geos-wasm"(): Promise<Polygonize> {
    const geos = await (await import("geos-wasm")).default();
    const { geojsonToGeosGeom, geosGeomToGeojson } = await import("geos-wasm/helpers");
    return ({ features }) => {
      const coordinates = features.map((feature) => feature.geometry.coordinates);
      const noded = geos.GEOSUnaryUnion(geojsonToGeosGeom({ type: "MultiLineString", coordinates }, geos));
      const list = geos.Module._malloc(Uint32Array.BYTES_PER_ELEMENT);
      geos.Module.HEAPU32[list / Uint32Array.BYTES_PER_ELEMENT] = noded;
      return polygonsIn(geosGeomToGeojson(geos.GEOSPolygonize(list, 1), geos) as GeometryCollection<Polygon>);
    };
  },

  async mapshaper(): Promise<Polygonize> {
    const mapshaper: Mapshaper = createRequire(import.meta.url)("mapshaper");
    return async (linework) => {
      const files = await mapshaper.applyCommands("-i in.json -polygons -o out.json", {
        "in.json": linework,
      });
      return polygonsIn(JSON.parse(Buffer.from(files["out.json"]).toString()));
    };
  },
};

export type PeerName = keyof typeof peers;

/** No peer finds the faces of points, so all get the same help: an R-tree over the points. */
function countFacesHit(polygons: readonly Polygon[], points: readonly Position[]): number {
  const tree = new Flatbush(points.length);
  for (const [x, y] of points) tree.add(x, y);
  tree.finish();
  return polygons.filter((polygon) => {
    let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const [x, y] of polygon.coordinates[0]) {
      [minX, maxX] = [Math.min(minX, x), Math.max(maxX, x)];
      [minY, maxY] = [Math.min(minY, y), Math.max(maxY, y)];
    }
    const near = tree.search(minX, minY, maxX, maxY);
    return near.some((i) => booleanPointInPolygon(points[i], polygon, { ignoreBoundary: true }));
  }).length;
}

export async function timePeer(name: PeerName, linework: Linework, xy: Float64Array): Promise<Timing> {
  const polygonize = await peers[name]();
  const points = pairs(xy);
  const start = now();
  const polygons = await polygonize(linework);
  const buildSeconds = now() - start;
  const facesHit = countFacesHit(polygons, points);
  return { seconds: now() - start, buildSeconds, facesHit, ...answerOfPolygons(polygons) };
}
