import type { Feature } from "geojson";
import { pathsOf, polygonsOf } from "../shared/geometry.ts";
import { classOf } from "../shared/roads.ts";
import { columnsOf } from "../shared/stored.ts";

export interface Summary {
  readonly segments: number;
  readonly polygons: number;
  /** The attributes that polygons have. */
  readonly polygonColumns: string[];
  /** Road classes with their numbers of lines, commonest first. */
  readonly classes: [name: string, lines: number][];
}

export function summarize(features: readonly Feature[]): Summary {
  const classes = new Map<string, number>();
  let segments = 0;
  for (const feature of features) {
    for (const path of pathsOf(feature.geometry)) segments += Math.max(0, path.length - 1);
    const name = classOf(feature);
    if (name) classes.set(name, (classes.get(name) ?? 0) + 1);
  }
  const polygons = features.filter(({ geometry }) => polygonsOf(geometry).length > 0);
  return {
    segments,
    polygons: polygons.length,
    polygonColumns: columnsOf(polygons),
    classes: [...classes].sort((a, b) => b[1] - a[1]),
  };
}
