import type { AnyFeature } from "../types.ts";
import { streetsOf } from "./streets.ts";

export type FlatValue = string | number | boolean | null;

const isPlain = (value: unknown): boolean => typeof value !== "object" || value === null;

function flatValue(value: unknown): FlatValue {
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (isPlain(value)) return typeof value === "bigint" ? String(value) : (value as FlatValue);
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array)
    return Array.from(value, (byte) => byte.toString(16).padStart(2, "0")).join("");
  const isList = Array.isArray(value) && value.every((item) => isPlain(item) && !String(item).includes(";"));
  return isList ? value.join("; ") : JSON.stringify(value);
}

/**
 * The properties as fields that a table can hold. A list of plain values is joined by "; ", unless one of them has a
 * semicolon. Bytes become hexadecimal, and all else that is nested becomes JSON. A `boundary` also gives `streets`.
 */
export function flatEntries(feature: AnyFeature): [string, FlatValue][] {
  const properties = feature.properties ?? {};
  const entries: [string, FlatValue][] = [];
  for (const name of Object.keys(properties)) {
    if (properties[name] !== undefined) entries.push([name, flatValue(properties[name])]);
  }
  const needsStreets = Array.isArray(properties.boundary) && properties.streets === undefined;
  if (needsStreets) entries.push(["streets", streetsOf(feature).join("; ")]);
  return entries;
}

export const flattened = (feature: AnyFeature): AnyFeature => ({
  ...feature,
  properties: Object.fromEntries(flatEntries(feature)),
});
