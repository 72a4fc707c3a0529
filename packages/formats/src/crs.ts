import type { Position } from "geojson";
import type { Description } from "./crs/description.ts";
import { FormatError, quote } from "./errors.ts";
import { mapPositions } from "./geometry.ts";
import type { AnyFeature, Box, Crs } from "./types.ts";

/** Longitude and latitude on WGS 84, the system of GeoJSON. */
export const lonLat: Crs = Object.freeze({
  name: "WGS 84",
  kind: "geographic",
  code: "EPSG:4326",
  definition: "+proj=longlat +datum=WGS84",
});

/** Written out, so that the commonest system needs no table. */
export const LON_LAT_WKT =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,AUTHORITY["EPSG","7030"]],AUTHORITY["EPSG","6326"]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]';

export const unstatedCrs: Crs = Object.freeze({ name: "not stated", kind: "unknown" });

/** That of lines given as rows of numbers, which are on no map. */
export const plainPlane: Crs = Object.freeze({ name: "plain plane", kind: "unknown" });

const LON_LAT =
  /^(lonlat|wgs ?84|(urn:|https?:|ogc:)?[\w:./]*CRS84h?|GEOG(CS|CRS)\["(GCS_)?WGS[ _](19)?84".*)$/is;
const CODE = /^(?:(?:urn:[\w:-]*|https?:[\w./]*)?(EPSG|ESRI)[:/](?:[\d.]*[:/])?)?(\d+)$/i;
/** The identifier that closes a WKT definition is that of the whole system. */
const CLOSING_ID = /(?:AUTHORITY|ID)\["(EPSG|ESRI)",\s*"?(\d+)"?\]\s*\]$/;
/** OGC's names for lon/lat on the North American datums. */
const OGC_CODES: Record<string, number> = { CRS83: 4269, CRS27: 4267 };

/** Undefined if the definition cannot be computed with. The tables and proj4js are loaded only on demand. */
async function describe(definition = ""): Promise<Description | undefined> {
  if (/^(\w+\s*[[(]|\{)/.test(definition))
    return (await import("./crs/description.ts")).describeWkt(definition);
  if (!definition.includes("+proj=")) return undefined;
  return (await import("./crs/proj-string.ts")).describeProjString(definition);
}

async function kindOf(definition: string | undefined): Promise<Crs["kind"]> {
  const description = await describe(definition);
  return !description ? "unknown" : description.projection ? "projected" : "geographic";
}

/** What a file states, by a number, a definition or both. Its kind is "unknown" if neither is of use. */
export async function statedCrs(
  number: number | undefined,
  stated?: string,
  authority = "EPSG",
): Promise<Crs> {
  const definition = stated?.trim() || undefined;
  const closing = CLOSING_ID.exec(definition ?? "");
  const isListed = number && number > 0 && /^(EPSG|ESRI)$/i.test(authority);
  const code = isListed ? `${authority.toUpperCase()}:${number}` : closing?.slice(1).join(":");
  if (code === "EPSG:4326" || code === "EPSG:4979" || LON_LAT.test(definition ?? "")) return lonLat;
  if (!code && !definition) return unstatedCrs;
  const name =
    /^(?:\w+\s*\[|\{[^{]*"name":)\s*"([^"]*)"/.exec(definition ?? "")?.[1] ?? code ?? definition ?? "";
  const kind = await kindOf(definition);
  if (kind !== "unknown" || !code) return { name, kind, code, definition };
  const listed = (await import("./crs/codes.ts")).wktOfCode(code);
  return { name, kind: await kindOf(listed), code, definition: listed ?? definition };
}

/** As `statedCrs`, from one text that may be a code, a URN, WKT or a PROJ string. */
export function namedCrs(text: string): Promise<Crs> {
  const [, authority, number] = CODE.exec(text.trim().replace(/^\+init=/, "")) ?? [];
  const known = Number(number) || OGC_CODES[/^[\w:./]*(CRS\d\d)$/.exec(text)?.[1] ?? ""];
  return known ? statedCrs(known, undefined, authority) : statedCrs(undefined, text);
}

/** Whether the system's official order is north before east, as that of EPSG:4326 is. Most formats ignore it. */
export async function isNorthFirst(crs: Crs): Promise<boolean> {
  return crs === lonLat || (await describe(crs.definition))?.axes === "ne";
}

/**
 * Reads "EPSG:27700", "lonlat", WKT or a PROJ string.
 * @throws FormatError if the system cannot be computed with.
 */
export async function parseCrs(text: string): Promise<Crs> {
  const crs = await namedCrs(text);
  if (crs.kind !== "unknown") return crs;
  throw new FormatError(`the coordinate system ${quote(text)} is not known; give it as WKT or a PROJ string`);
}

export function sameCrs(a: Crs, b: Crs): boolean {
  return a.code && b.code ? a.code === b.code : a.definition === b.definition;
}

/** Moves a position to another system, or gives undefined if it has no place there. */
export type Transform = (position: Position) => Position | undefined;

/** Hears why converted positions may be off by more than 2 m. */
type Warn = (message: string) => void;

const described = new WeakMap<Crs, Description>();

async function describeKnown(crs: Crs): Promise<Description> {
  const { name, kind, code, definition } = crs;
  const text = code === lonLat.code ? LON_LAT_WKT : definition;
  const description = kind === "unknown" ? undefined : (described.get(crs) ?? (await describe(text)));
  if (!description)
    throw new FormatError(`cannot convert coordinates, as their system is unknown (${name})`, "crs");
  described.set(crs, description);
  return description;
}

interface ConversionOptions {
  /** Hears why positions may be off by more than 2 m, with the likely error. */
  readonly onWarning?: Warn;
}

/**
 * Makes the function that converts single positions, as `groundUnits` of `@manyfaces/gis` takes it.
 * @throws FormatError if either system is unknown.
 */
export async function transformBetween(
  from: Crs,
  to: Crs,
  options: ConversionOptions = {},
): Promise<Transform> {
  if (sameCrs(from, to)) return (position) => position;
  const [source, target] = [await describeKnown(from), await describeKnown(to)];
  const convert = await (await import("./crs/conversion.ts")).converterBetween(
    source,
    target,
    options.onWarning,
  );
  return (position) => {
    const [x, y] = position;
    const moved = convert(x, y);
    if (!moved) return undefined;
    // Two wordings of one system differ by noise, which would part the junctions that two files share.
    if (Math.hypot(moved[0] - x, moved[1] - y) <= 1e-12 * Math.hypot(x, y)) return position;
    return position.length > 2 ? [moved[0], moved[1], position[2]] : moved;
  };
}

/** Makes the function that `reproject` applies to each feature. */
export async function reprojector(
  from: Crs,
  to: Crs,
  warn?: Warn,
): Promise<<F extends AnyFeature>(feature: F) => F> {
  if (sameCrs(from, to)) return (feature) => feature;
  const transform = await transformBetween(from, to, { onWarning: warn });
  const move = (position: Position): Position => {
    const moved = transform(position);
    if (moved) return moved;
    throw new FormatError(
      `the position ${position} cannot be converted from ${from.name} to ${to.name}`,
      "crs",
    );
  };
  return (feature) => {
    const { bbox: _stale, ...rest } = feature;
    return { ...rest, geometry: feature.geometry && mapPositions(feature.geometry, move) } as typeof feature;
  };
}

/**
 * The features in another coordinate system. The input is not changed.
 * @throws FormatError if either system is unknown, or a position has no place in `to`.
 */
export async function reproject<F extends AnyFeature>(
  features: readonly F[],
  from: Crs,
  to: Crs,
  options: ConversionOptions = {},
): Promise<F[]> {
  return features.map(await reprojector(from, to, options.onWarning));
}

/** Why data in this box would be off by more than 2 m in lon/lat, if it would. */
export async function conversionWarnings(crs: Crs, [west, south, east, north]: Box): Promise<string[]> {
  const warnings: string[] = [];
  if (crs.kind === "unknown" || west > east) return warnings;
  const transform = await transformBetween(crs, lonLat, { onWarning: (message) => warnings.push(message) });
  transform([(west + east) / 2, (south + north) / 2]);
  return warnings;
}
