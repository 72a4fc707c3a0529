import type { Geometry } from "geojson";
import GeoJSON from "ol/format/GeoJSON.js";
import WKB from "ol/format/WKB.js";
import WKT from "ol/format/WKT.js";
import { FormatError, quote, reasonOf } from "./errors.ts";
import { checkNesting } from "./limits.ts";

const [geoJson, wkb, wkt] = [new GeoJSON(), new WKB(), new WKT()];

export function formatWkt(geometry: Geometry): string {
  const shape = geoJson.readGeometry(geometry);
  return shape ? wkt.writeGeometry(shape) : "";
}

export function parseWkb(bytes: Uint8Array): Geometry | null {
  try {
    const shape = wkb.readGeometry(bytes);
    return shape && geoJson.writeGeometryObject(shape);
  } catch (error) {
    throw new FormatError(`its geometry is corrupt (${reasonOf(error)})`);
  }
}

/** The position after the bracket that closes the first one from `from` on, or -1 if it is never closed. */
export function endOfBrackets(text: string, from: number): number {
  let depth = 0;
  for (let at = from; at < text.length; at++) {
    if (text[at] === "(") checkNesting("the WKT", ++depth);
    else if (text[at] === ")" && --depth <= 0) return at + 1;
  }
  return -1;
}

/** A number run into the next, such as "1.2.3" or "1-2", which OpenLayers would read as two. */
const RUN_TOGETHER = /\.\d*\.|[\d.][-+]|e[-+]?\d*[.e]\d|\de[-+]?(?![-+\d])/i;

/** One geometry in WKT, or in PostGIS's dialect with its SRID and its untagged third ordinate. */
export function parseWkt(source: string): { geometry: Geometry | null; srid?: number } {
  const [prefix, srid] = /^\s*(?:SRID=(\d+);\s*)?/i.exec(source) as RegExpExecArray;
  let text = source.slice(prefix.length).trimEnd();
  if (/^[a-z\s]+\sEMPTY$/i.test(text)) return { geometry: null };
  const refuse = (reason: string) => new FormatError(`broken WKT ${quote(text)}: ${reason}`);
  const end = endOfBrackets(text, 0);
  if (end !== text.length) throw refuse(end < 0 ? "it is cut off" : "text follows its last bracket");
  if (RUN_TOGETHER.test(text)) throw refuse("a number is malformed");
  const ordinates = /\(\s*([-+.\d][^,()]*)/.exec(text)?.[1].trim().split(/\s+/).length ?? 2;
  if (ordinates > 2) {
    const tag = ordinates > 3 ? "ZM" : "Z";
    text = text.replace(
      /(POINT|LINESTRING|POLYGON)\s*(ZM|Z|M)?\s*\(/gi,
      (_, type, own) => `${type} ${own ?? tag} (`,
    );
  }
  try {
    const geometry = geoJson.writeGeometryObject(wkt.readGeometry(text.replace(/(?<![eE])\+/g, "")));
    return { geometry, srid: srid ? Number(srid) : undefined };
  } catch (error) {
    throw refuse(reasonOf(error).replace(/ in `.*/, ""));
  }
}
