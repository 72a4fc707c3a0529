import type { FaceOptions, FacesAtOptions, FlattenOptions } from "./types/options.ts";

export const shown = (value: unknown): string => {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "an object";
};

export function refuse(place: string, value: unknown, expected: string): never {
  throw new RangeError(`${place} is ${shown(value)}; expected ${expected}`);
}

export function checkSize(value: number | undefined, name: string): void {
  if (!Number.isFinite(value) || (value as number) < 0) refuse(name, value, "a finite number, 0 or more");
}

/** `snap` closes loose ends too, so it raises the tolerance. That alone then tells how far a gap can reach. */
export const withSnap = <T extends FaceOptions>(options: T): T =>
  options.snap ? { ...options, tolerance: Math.max(options.tolerance ?? 0, options.snap) } : options;

const SIZES = ["tolerance", "snap", "minArea", "minWidth", "maxArea"] as const;
const SWITCHES = [
  "planar",
  "groundOnly",
  "blocks",
  "mergeSlivers",
  "innerEdges",
  "connectors",
  "neighbors",
  "pointProperties",
  "evenOdd",
  "coveredBy",
  "sides",
  "nearest",
  "adjacency",
  "flatten",
] as const;
const COLUMN_LISTS = ["sum", "mean", "min", "max"] as const;
const MEASURES: readonly unknown[] = ["width", "compactness", "label"];
const CALLBACKS = ["filter", "onReport"] as const;

const OTHERS = [
  "limit",
  "metersPerUnit",
  "measures",
  "dissolve",
  "labels",
  "points",
  "lineProperties",
  "coverProperties",
  "algorithm",
  "seed",
  "counts",
  "maxExtent",
  "maxWidth",
  "groundUnits",
];

/** Whether two names differ, case aside, by at most one letter or by a swap of two. */
function isNearMiss(given: string, name: string): boolean {
  const [a, b] = [given.toLowerCase(), name.toLowerCase()];
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  const [rest, tail] = [a.slice(i + 1), b.slice(i + 1)];
  return (
    rest === tail ||
    rest === b.slice(i) ||
    a.slice(i) === tail ||
    rest[0] + a[i] + rest.slice(1) === b.slice(i)
  );
}

const warnedOf = /* @__PURE__ */ new Set<string>();

/** Warns once of each misspelt name. Other unknown names pass, since callers may keep their own among the options. */
export function warnOfMisspelling(options: object, names: readonly string[]): void {
  for (const given of Object.keys(options)) {
    const meant =
      !names.includes(given) && !warnedOf.has(given) && names.find((name) => isNearMiss(given, name));
    if (!meant) continue;
    warnedOf.add(given);
    console.warn(`manyfaces: the option "${given}" is unknown and ignored; did you mean "${meant}"?`);
  }
}

/** @throws RangeError naming the first option whose value makes no sense. */
export function checkOptions(options: FacesAtOptions & FlattenOptions): void {
  if (typeof options !== "object" || options === null) refuse("options", options, "an object");
  warnOfMisspelling(options, [...SIZES, ...SWITCHES, ...COLUMN_LISTS, ...CALLBACKS, ...OTHERS]);
  for (const name of SIZES) if (options[name] !== undefined) checkSize(options[name], name);
  const { metersPerUnit = 1, groundUnits } = options;
  if (groundUnits !== undefined && typeof groundUnits?.measure !== "function")
    refuse("groundUnits", groundUnits, "the result of groundUnits(toLonLat)");
  if (!(Number.isFinite(metersPerUnit) && metersPerUnit > 0))
    refuse("metersPerUnit", metersPerUnit, "a finite number above 0");
  for (const name of SWITCHES) {
    if (typeof (options[name] ?? false) !== "boolean") refuse(name, options[name], "true or false");
  }
  for (const name of CALLBACKS) {
    if (options[name] !== undefined && typeof options[name] !== "function") {
      refuse(name, options[name], "a function");
    }
  }
  for (const name of COLUMN_LISTS) {
    const columns = options[name] ?? [];
    if (!Array.isArray(columns) || columns.some((column) => typeof column !== "string"))
      refuse(name, columns, "an array of names");
  }
  const { measures = [], dissolve = "" } = options;
  if (typeof dissolve !== "string") refuse("dissolve", dissolve, "the name of an attribute");
  if (!Array.isArray(measures) || !measures.every((name) => MEASURES.includes(name)))
    refuse("measures", measures, `an array of ${MEASURES.map(shown).join(", ")}`);
  for (const name of ["lineProperties", "coverProperties"] as const) {
    const { [name]: wanted = false } = options;
    if (typeof wanted !== "boolean" && !Array.isArray(wanted))
      refuse(name, wanted, "true, false or an array of names");
  }
}
