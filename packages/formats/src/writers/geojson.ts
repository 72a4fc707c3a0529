import { lonLat, sameCrs } from "../crs.ts";
import type { Batches, Crs, WriteSettings } from "../types.ts";

/** The member that GeoJSON had before RFC 7946. GDAL and QGIS still honour it. */
function crsMember(crs: Crs = lonLat) {
  const name = crs.code ? `urn:ogc:def:crs:${crs.code.replace(":", "::")}` : crs.definition;
  return name === undefined || sameCrs(crs, lonLat) ? undefined : { type: "name", properties: { name } };
}

export async function* writeGeoJson(batches: Batches, settings: WriteSettings): AsyncGenerator<string> {
  const head = (): string => {
    const members = { type: "FeatureCollection", crs: crsMember(settings.crs), credit: settings.credit };
    return `${JSON.stringify(members).slice(0, -1)},"features":[`;
  };
  let isFirst = true;
  for await (const batch of batches) {
    if (batch.length === 0) continue;
    yield `${isFirst ? head() : ","}\n${batch.map((feature) => JSON.stringify(feature)).join(",\n")}`;
    isFirst = false;
  }
  yield `${isFirst ? head() : ""}\n]}\n`;
}

export async function* writeGeoJsonLines(batches: Batches): AsyncGenerator<string> {
  for await (const batch of batches) yield batch.map((feature) => `${JSON.stringify(feature)}\n`).join("");
}
