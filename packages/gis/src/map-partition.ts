import type { Partition } from "@manyfaces/partition";
import { type Box, boxesMeet } from "@manyfaces/partition/internal";
import type { BBox } from "geojson";
import { onMap, writerOf } from "./locate.ts";
import { refuse } from "./options.ts";
import { readQueryBoxes, readQueryPoint } from "./read/points.ts";
import { boxesOf } from "./rings.ts";
import type { FaceFeature, FaceProperties } from "./types/faces.ts";
import type { Linework, PointInput } from "./types/input.ts";
import type { PolygonizeOptions } from "./types/options.ts";
import type { Copied, CopiedFrom, Copying } from "./types/properties.ts";
import { type WholeMap, wholeMap } from "./whole-map.ts";

/** The faces of a map as flat columns. They are numbered from 0, in the order of `polygonize`. */
export interface MapPartition<P = FaceProperties> extends Iterable<FaceFeature<P>> {
  readonly count: number;
  /** Whether coordinates are map units. */
  readonly planar: boolean;
  /** The columns, which also hold the faces that the options leave out. Sources are the features' positions. */
  readonly partition: Partition;
  /** Per face: its number in `partition`. */
  readonly partitionFaces: Int32Array;
  /** A face as new GeoJSON. @throws RangeError if there is no such number. */
  feature(face: number): FaceFeature<P>;
  /** The number of the face with this id, or -1. */
  findId(id: string): number;
  /** The number of the face around a point, or -1 if the point is on a line or in none. */
  findPoint(point: PointInput): number;
  /** The numbers of the faces whose boxes meet [west, south, east, north], ascending. West > east crosses 180°. */
  findBox(bbox: BBox): number[];
}

export function partitionOfMap({ map, shown }: WholeMap): MapPartition {
  const { partition, context } = map;
  const numberOf = new Int32Array(partition.faceCount).fill(-1);
  for (const [number, face] of shown.entries()) numberOf[face] = number;
  let byId: Map<string, number> | undefined;
  let boxes: Box[][] | undefined;
  return {
    count: shown.length,
    planar: context.planar,
    partition,
    partitionFaces: shown,
    feature: (face) =>
      Number.isInteger(face) && face >= 0 && face < shown.length
        ? writerOf(map).feature(shown[face])
        : refuse("face", face, `a whole number below ${shown.length}`),
    findId(id) {
      byId ??= new Map(Array.from(shown, (face, number) => [partition.idOf(face), number]));
      return byId.get(id) ?? -1;
    },
    findPoint(point) {
      const { faces, sources } = map.placeOf(...onMap(context, readQueryPoint(point)));
      return sources ? -1 : (numberOf[faces[0]] ?? -1);
    },
    findBox(bbox) {
      const asked = readQueryBoxes(bbox, context.planar);
      boxes ??= Array.from(shown, (face) => boxesOf(partition, face));
      return boxes.flatMap((own, number) =>
        own.some((part) => asked.some((box) => boxesMeet(part, box))) ? number : [],
      );
    },
    *[Symbol.iterator]() {
      for (const face of shown) yield writerOf(map).feature(face);
    },
  };
}

/**
 * Every face that the linework encloses, as `polygonize` finds them, but kept as columns: each becomes GeoJSON only
 * when it is asked for. The features' properties are read at that time, so they must not change meanwhile.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function partition<Lines extends Linework, Asked extends Copied = false>(
  linework: Lines,
  options?: PolygonizeOptions & Copying<Asked>,
): MapPartition<FaceProperties<CopiedFrom<Lines, Asked>>>;
export function partition(linework: Linework, options: PolygonizeOptions = {}): MapPartition {
  return partitionOfMap(wholeMap(linework, { ...options }));
}
