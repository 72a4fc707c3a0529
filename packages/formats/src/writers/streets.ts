import type { AnyFeature } from "../types.ts";

/** The names of the lines round a face, each once, if its `boundary` was asked to carry the property "name". */
export function streetsOf(face: AnyFeature): string[] {
  const boundary: unknown = face.properties?.boundary;
  const names = Array.isArray(boundary) ? boundary.map((part) => part?.properties?.name ?? "") : [];
  return [...new Set(names.map((name) => String(name).trim()))].filter((name) => name !== "");
}
