import { LON_LAT_WKT, lonLat } from "../crs.ts";
import { FormatError } from "../errors.ts";
import type { Crs } from "../types.ts";

export const isWkt1 = (text: string): boolean => /^\w+CS\s*\[/.test(text);

/** The system as WKT, in its first version if that is to be had. Undefined if nothing is known of it. */
export async function wktOf({ kind, code, definition }: Crs, format: string): Promise<string | undefined> {
  if (code === lonLat.code) return LON_LAT_WKT;
  const own = /^\w+\s*\[/.test(definition ?? "") ? definition : undefined;
  if (own && isWkt1(own)) return own;
  const wkt = (code && (await import("../crs/codes.ts")).wktOfCode(code)) || own;
  if (wkt || kind === "unknown") return wkt;
  throw new FormatError(
    `${format} cannot record a PROJ string or PROJJSON; give the system as an EPSG code or as WKT`,
  );
}
