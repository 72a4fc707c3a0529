// How the option `groundUnits` is applied. Faces stay those of the map's own coordinates.

import { Partition } from "@manyfaces/partition";
import type { Box } from "@manyfaces/partition/internal";
import { coordinatesOf, firstRingOf } from "./rings.ts";
import type { FaceOptions, GroundUnits } from "./types/options.ts";

/** With `groundUnits`: the options with `metersPerUnit` settled for a map in this box. */
export function withScale<T extends FaceOptions>(options: T, box: Box | undefined): T {
  const { groundUnits, metersPerUnit } = options;
  if (!groundUnits || metersPerUnit !== undefined || !box || box[0] > box[2]) return options;
  return { ...options, metersPerUnit: groundUnits.metersPerUnit(box) };
}

/** The metres in a map unit for the widths of gaps, which are found on the map; or 1 if widths are in map units. */
export const gapScaleOf = ({ groundUnits, metersPerUnit = 1 }: FaceOptions): number =>
  groundUnits ? metersPerUnit : 1;

/** As `withScale`, and with the widths of gaps in map units. */
export function inMapUnits<T extends FaceOptions>(given: T, box: Box): T {
  if (!given.groundUnits) return given;
  const options = withScale(given, box);
  const [tolerance, snap] = [options.tolerance, options.snap].map(
    (width) => width && width / gapScaleOf(options),
  );
  return { ...options, tolerance, snap };
}

/** The same faces, with their measures on the ground. */
export function onGround(partition: Partition, { measure }: GroundUnits): Partition {
  const { edgeOffsets } = partition.columns;
  const lengths = new Float64Array(partition.columns.lengths.length);
  const [areas, perimeters] = [new Float64Array(partition.faceCount), new Float64Array(partition.faceCount)];
  for (let face = 0; face < partition.faceCount; face++) {
    for (let ring = firstRingOf(partition, face); ring < firstRingOf(partition, face + 1); ring++) {
      const own = lengths.subarray(edgeOffsets[ring], edgeOffsets[ring + 1]);
      areas[face] += measure(coordinatesOf(partition, ring), own);
      for (let at = 0; at < own.length; at++) perimeters[face] += own[at];
    }
    areas[face] = Math.max(areas[face], 0);
  }
  return new Partition({ ...partition.columns, lengths, areas, perimeters }, partition.lonLat);
}
