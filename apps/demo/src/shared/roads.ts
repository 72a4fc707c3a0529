import { lineworkBounds } from "@manyfaces/gis";
import type { Feature } from "geojson";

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

/** Whether `groundOnly` leaves the line out. Asking the library keeps pictures true to its rule. */
export function isOffGround(line: Feature): boolean {
  return !lineworkBounds(line, { planar: true, groundOnly: true });
}
