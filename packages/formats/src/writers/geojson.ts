import { lonLat, sameCrs } from "../crs.ts";
import type { Batches, Crs, WriteSettings } from "../types.ts";
import { JsonBytes } from "./json-bytes.ts";

/** The member that GeoJSON had before RFC 7946. GDAL and QGIS still honour it. */
export function crsMember(crs: Crs = lonLat) {
  const name = crs.code ? `urn:ogc:def:crs:${crs.code.replace(":", "::")}` : crs.definition;
  return name === undefined || sameCrs(crs, lonLat) ? undefined : { type: "name", properties: { name } };
}

export function collectionStart({ crs, credit }: WriteSettings): string {
  const members = { type: "FeatureCollection", crs: crsMember(crs), credit };
  return `${JSON.stringify(members).slice(0, -1)},"features":[`;
}

export const COLLECTION_END = "\n]}\n";

export async function* writeGeoJson(
  batches: Batches,
  settings: WriteSettings,
): AsyncGenerator<Uint8Array | string> {
  const json = new JsonBytes();
  let isFirst = true;
  for await (const batch of batches) {
    for (const feature of batch) {
      json.feature(feature, isFirst ? `${collectionStart(settings)}\n` : ",\n");
      isFirst = false;
    }
    yield json.take();
  }
  yield `${isFirst ? collectionStart(settings) : ""}${COLLECTION_END}`;
}

export async function* writeGeoJsonLines(
  batches: Batches,
  { format }: WriteSettings,
): AsyncGenerator<Uint8Array> {
  const json = new JsonBytes();
  for await (const batch of batches) {
    for (const feature of batch) {
      json.feature(feature, format === "geojsons" ? "\x1e" : "");
      json.text("\n");
    }
    yield json.take();
  }
}
