import type { Position } from "geojson";
import { FormatError, quote } from "./errors.ts";
import { mapPositions } from "./geometry.ts";
import type { AnyFeature, Crs } from "./types.ts";

/** Longitude and latitude on WGS 84, the system of GeoJSON. */
export const lonLat: Crs = Object.freeze({
  name: "WGS 84",
  kind: "geographic",
  code: "EPSG:4326",
  definition: "+proj=longlat +datum=WGS84",
});

export const unstatedCrs: Crs = Object.freeze({ name: "not stated", kind: "unknown" });

const LON_LAT =
  /^(lonlat|wgs ?84|(urn:|http:|ogc:)?[\w:./]*CRS84h?|GEOG(CS|CRS)\["(GCS_)?WGS[ _](19)?84".*)$/is;
const EPSG_CODE = /^(?:(?:urn:[\w:-]*|https?:[\w./]*)?EPSG[:/](?:[\d.]*[:/])?)?(\d+)$/i;
/** The identifier that closes a WKT definition is that of the whole system. */
const CLOSING_ID = /(?:AUTHORITY|ID)\["EPSG",\s*"?(\d+)"?\]\s*\]$/;

const loadProj4 = async () => (await import("proj4")).default;

async function kindOf(definition: string | undefined): Promise<Crs["kind"]> {
  if (!definition || /^(LOCAL_CS|ENGCRS|GEOCCS)/.test(definition)) return "unknown";
  const proj4 = await loadProj4();
  try {
    return new proj4.Proj(definition).names.includes("longlat") ? "geographic" : "projected";
  } catch {
    return "unknown";
  }
}

/** What a file states, by an EPSG number, a definition or both. Its kind is "unknown" if neither is of use. */
export async function statedCrs(epsg: number | undefined, stated?: string): Promise<Crs> {
  const definition = stated?.trim() || undefined;
  const number = epsg || Number(CLOSING_ID.exec(definition ?? "")?.[1]);
  if (number === 4326 || number === 4979 || LON_LAT.test(definition ?? "")) return lonLat;
  if (!number && !definition) return unstatedCrs;
  const code = number ? `EPSG:${number}` : undefined;
  const name = /^\w+\s*\[\s*"([^"]*)"/.exec(definition ?? "")?.[1] ?? code ?? definition ?? "";
  const kind = await kindOf(definition);
  if (kind !== "unknown" || !code) return { name, kind, code, definition };
  const listed = (await import("proj4-list")).default[number === 900913 ? "EPSG:3857" : code]?.[1];
  return { name, kind: await kindOf(listed), code, definition: listed ?? definition };
}

/** As `statedCrs`, from one text that may be a code, a URN, WKT or a PROJ string. */
export function namedCrs(text: string): Promise<Crs> {
  const code = EPSG_CODE.exec(text.trim());
  return code ? statedCrs(Number(code[1])) : statedCrs(undefined, text);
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

export async function transformBetween(from: Crs, to: Crs): Promise<Transform> {
  if (sameCrs(from, to)) return (position) => position;
  if (from.kind === "unknown" || to.kind === "unknown" || !from.definition || !to.definition) {
    const { name } = from.kind === "unknown" ? from : to;
    throw new FormatError(`cannot convert coordinates, as their system is unknown (${name})`, "crs");
  }
  const converter = (await loadProj4())(from.definition, to.definition);
  return (position) => {
    const [x, y] = position;
    let moved: number[];
    try {
      moved = converter.forward([x, y]);
    } catch {
      return undefined;
    }
    if (!Number.isFinite(moved?.[0] + moved?.[1])) return undefined;
    // Two wordings of one system differ by noise, which would part the junctions that two files share.
    if (Math.hypot(moved[0] - x, moved[1] - y) <= 1e-12 * Math.hypot(x, y)) return position;
    return position.length > 2 ? [moved[0], moved[1], position[2]] : moved;
  };
}

/** Makes the function that `reproject` applies to each feature. */
export async function reprojector(from: Crs, to: Crs): Promise<<F extends AnyFeature>(feature: F) => F> {
  if (sameCrs(from, to)) return (feature) => feature;
  const transform = await transformBetween(from, to);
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
): Promise<F[]> {
  return features.map(await reprojector(from, to));
}
