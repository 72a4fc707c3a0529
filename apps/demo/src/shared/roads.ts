import { type FaceOptions, lineworkBounds } from "@manyfaces/gis";
import type { Feature, LineString } from "geojson";
import type { Filters } from "./model.ts";

function textOf(value: unknown): string | undefined {
  return (typeof value === "string" && value !== "") || typeof value === "number" ? String(value) : undefined;
}

export function nameOf({ properties }: Pick<Feature, "properties">): string | undefined {
  return textOf(properties?.name ?? properties?.NAME ?? properties?.Name ?? properties?.ref);
}

/** OpenStreetMap's `highway` tag, or what common extracts call it. Slip roads go with their road. */
export function classOf({ properties }: Pick<Feature, "properties">): string | undefined {
  return textOf(properties?.highway ?? properties?.fclass ?? properties?.class)?.replace(/_link$/, "");
}

const MAJOR = new Set(["motorway", "trunk", "primary", "secondary"]);
const MINOR = new Set(["service", "track", "footway", "path", "cycleway", "steps", "bridleway", "platform"]);

/** 0 for paths and service roads, 2 for main roads, 1 for the rest. */
export function rankOf(roadClass: string | undefined): number {
  if (roadClass === undefined) return 1;
  if (MAJOR.has(roadClass)) return 2;
  return MINOR.has(roadClass) ? 0 : 1;
}

/** Only tags decide, so this stands in for the geometry. */
const ANY_LINE: LineString = {
  type: "LineString",
  coordinates: [
    [0, 0],
    [1, 0],
  ],
};

/** Whether the rules leave the line out. Asking the library keeps pictures true to what it does. */
export function isLeftOut(line: Feature, { hiddenClasses, groundOnly, blocks }: Filters): boolean {
  if (hiddenClasses.includes(classOf(line) ?? "")) return true;
  const options: FaceOptions = { planar: true, groundOnly, blocks };
  return (groundOnly || blocks) && !lineworkBounds({ ...line, geometry: ANY_LINE }, options);
}
