import type { Partition } from "@manyfaces/partition";
import { widthOf } from "@manyfaces/partition/internal";
import type { Metric } from "../context.ts";
import { innerPointOf } from "../inner-point.ts";
import { flatten } from "../rings.ts";
import type { FaceProperties } from "../types/faces.ts";
import type { FaceOptions } from "../types/options.ts";

/** The fields that the option `measures` adds. */
export const measureNames = ({ measures = [] }: FaceOptions): string[] =>
  measures.flatMap((name) => (name === "label" ? ["labelX", "labelY"] : name));

export function addMeasures(
  properties: FaceProperties,
  partition: Partition,
  face: number,
  measures: NonNullable<FaceOptions["measures"]>,
): void {
  const { area, perimeter } = properties;
  for (const name of measures) {
    if (name === "label") [properties.labelX, properties.labelY] = innerPointOf(partition, face);
    else if (name === "width") properties.width = widthOf(area, perimeter) || 0;
    else properties.compactness = (4 * Math.PI * (area / perimeter)) / perimeter || 0;
  }
}

export function lengthOf(metric: Metric, line: readonly (readonly number[])[]): number {
  const lengths = new Float64Array(line.length);
  metric.measure(flatten(line), lengths);
  return lengths.subarray(0, -1).reduce((sum, length) => sum + length, 0);
}
