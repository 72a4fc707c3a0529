import { IntList } from "@manyfaces/arrangement/internal";
import type { PartitionColumns } from "@manyfaces/partition";
import type { Geometry, Position } from "geojson";
import { blame } from "../errors.ts";
import { checkGeometry, emptyBox, extendBox } from "../geometry.ts";
import type { Batches, WriteSettings } from "../types.ts";
import { cutIntoArcs } from "./arcs.ts";
import { flattened } from "./flat.ts";
import { crsMember } from "./geojson.ts";
import { HEIGHTS_WARNING, layerOf } from "./layer.ts";
import { VertexNumbers } from "./vertex-numbers.ts";

/** Stands in a feature's JSON for the arcs of its next path. JSON has no raw control characters. */
const PATH = "\0";
const CHUNK = 2 ** 16;

/** Collects the lines and rings of geometries, as paths over numbered vertices. */
class PathCollector {
  hasHeights = false;
  readonly numbers = new VertexNumbers();
  readonly vertices = new IntList();
  readonly offsets = new IntList();
  readonly isRing = new IntList();

  constructor() {
    this.offsets.push(0);
  }

  /** The members of the geometry's object, with `PATH` for each list of arcs. */
  add(geometry: Geometry | null): string {
    if (!geometry) return '"type":null';
    const head = `"type":"${geometry.type}",`;
    const list = <T>(items: readonly T[], each: (item: T) => string) => `[${items.map(each)}]`;
    const line = (path: Position[]) => this.#addPath(path, false);
    const polygon = (rings: Position[][]) => list(rings, (ring) => this.#addPath(ring, true));
    switch (geometry.type) {
      case "GeometryCollection":
        return `${head}"geometries":${list(geometry.geometries, (part) => `{${this.add(part)}}`)}`;
      case "LineString":
        return `${head}"arcs":${line(geometry.coordinates)}`;
      case "MultiLineString":
        return `${head}"arcs":${list(geometry.coordinates, line)}`;
      case "Polygon":
        return `${head}"arcs":${polygon(geometry.coordinates)}`;
      case "MultiPolygon":
        return `${head}"arcs":${list(geometry.coordinates, polygon)}`;
      default:
        return `${head}"coordinates":${JSON.stringify(geometry.coordinates)}`;
    }
  }

  /** As `add`, for a face. Its rings come with the partition's own vertex numbers, so no position is looked at. */
  addFace(columns: PartitionColumns, face: number): string {
    const { polygonOffsets, ringOffsets, edgeOffsets, ringEdges, origin } = columns;
    const polygons: string[] = [];
    for (let polygon = polygonOffsets[face]; polygon < polygonOffsets[face + 1]; polygon++) {
      for (let ring = ringOffsets[polygon]; ring < ringOffsets[polygon + 1]; ring++) {
        for (let at = edgeOffsets[ring]; at < edgeOffsets[ring + 1]; at++)
          this.vertices.push(origin[ringEdges[at]]);
        this.vertices.push(origin[ringEdges[edgeOffsets[ring]]]);
        this.offsets.push(this.vertices.length);
        this.isRing.push(1);
      }
      polygons.push(`[${new Array(ringOffsets[polygon + 1] - ringOffsets[polygon]).fill(PATH)}]`);
    }
    return polygons.length === 1
      ? `"type":"Polygon","arcs":${polygons[0]}`
      : `"type":"MultiPolygon","arcs":[${polygons}]`;
  }

  #addPath(path: readonly Position[], isRing: boolean): string {
    if (path.length === 0) return "[]";
    const { vertices } = this;
    const first = vertices.length;
    this.hasHeights ||= path[0].length > 2;
    for (let i = 0; i < path.length + Number(isRing); i++) {
      const position = path[i % path.length];
      const vertex = this.numbers.of(position[0], position[1]);
      if (i === 0 || vertex !== vertices.items[vertices.length - 1]) vertices.push(vertex);
    }
    if (vertices.length === first + 1) vertices.push(vertices.items[first]);
    this.offsets.push(vertices.length);
    this.isRing.push(Number(isRing));
    return PATH;
  }
}

function* inChunks(count: number, item: (index: number) => string): Generator<string> {
  let text = "";
  for (let index = 0; index < count; index++) {
    text += (index === 0 ? "\n" : ",\n") + item(index);
    if (text.length < CHUNK) continue;
    yield text;
    text = "";
  }
  yield text;
}

/**
 * One topology with one object. Nothing is quantized. The arcs are chains of the edges of `settings.partition` or,
 * without one, stretches along which paths have exactly the same positions.
 */
export async function* writeTopoJson(batches: Batches, settings: WriteSettings): AsyncGenerator<string> {
  const { partition } = settings;
  const collector = new PathCollector();
  const objects: string[] = [];
  const box = emptyBox();
  function shapeOf(geometry: Geometry | null): string {
    if (partition) return collector.addFace(partition.columns, partition.faces[objects.length]);
    try {
      return collector.add(geometry && checkGeometry(geometry, box) > 0 ? geometry : null);
    } catch (error) {
      throw blame(`feature ${objects.length + 1}`, error);
    }
  }
  for await (const batch of batches) {
    for (const { id, properties, geometry } of batch.map(flattened)) {
      objects.push(`{${shapeOf(geometry)},${JSON.stringify({ id, properties }).slice(1)}`);
    }
  }
  if (collector.hasHeights) settings.onWarning?.(HEIGHTS_WARNING);
  const paths = { vertices: collector.vertices.view(), offsets: collector.offsets.view() };
  const coordinates = partition?.columns.vertices ?? collector.numbers.coordinates;
  const { arcs, uses, useOffsets } = cutIntoArcs(paths, collector.isRing.view(), coordinates.length / 2);
  for (const vertex of arcs.vertices) extendBox(box, coordinates[2 * vertex], coordinates[2 * vertex + 1]);

  const bbox = box[0] <= box[2] ? box : undefined;
  const head = JSON.stringify({
    type: "Topology",
    crs: crsMember(settings.crs),
    credit: settings.credit,
    bbox,
  });
  yield `${head.slice(0, -1)},"objects":{${JSON.stringify(layerOf(settings))}:{"type":"GeometryCollection","geometries":[`;
  let path = 0;
  const nextUses = () => `[${uses.subarray(useOffsets[path], useOffsets[++path])}]`;
  yield* inChunks(objects.length, (index) => objects[index].replaceAll(PATH, nextUses));
  yield '\n]}},"arcs":[';
  yield* inChunks(arcs.offsets.length - 1, (arc) => {
    let text = "";
    for (let at = arcs.offsets[arc]; at < arcs.offsets[arc + 1]; at++) {
      text += `,[${coordinates[2 * arcs.vertices[at]]},${coordinates[2 * arcs.vertices[at] + 1]}]`;
    }
    return `[${text.slice(1)}]`;
  });
  yield "\n]}\n";
}
