import { lonLat, pointRow, reproject, writeCsv, writeFeatures } from "@manyfaces/formats";
import type { Feature } from "geojson";
import type { Job, Source } from "../shared/model.ts";
import { findFaces, inputsOf } from "./run-job.ts";

export type ExportKind = "geojson" | "csv" | "svg" | "lines";

export async function exportJob(job: Job, kind: ExportKind): Promise<Blob> {
  const { source } = job.scene;
  const inputs = await inputsOf(job);
  if (kind === "lines") return toGeoJson(inputs.lines, source);
  const { faces, places } = findFaces(job, inputs, { lineProperties: true });
  if (kind === "geojson") return toGeoJson(faces, source);
  if (kind === "csv") {
    const byId = new Map(faces.map((face) => [face.id, face]));
    const rows = places.map(({ at, faces: [id] }, i) => {
      const point = inputs.points[i];
      const [x, y] = point.geometry.coordinates;
      const place = source.planar ? { x, y } : { lon: x, lat: y };
      const properties = { ...place, ...point.properties };
      return pointRow({ ...point, properties }, at, at === "face" ? byId.get(id) : undefined);
    });
    return new Blob([writeCsv(rows)], { type: "text/csv" });
  }
  const { crs, title, credit } = source;
  const points = inputs.points.map((point, i) => ({ ...point, properties: { status: places[i].at } }));
  const picture = { crs, title, credit, linework: inputs.lines, points };
  return collect(writeFeatures(faces, { format: "svg", ...picture }), "image/svg+xml");
}

/** In longitude and latitude, unless the data's coordinate system is unknown. */
async function toGeoJson(features: Feature[], { crs, credit }: Source): Promise<Blob> {
  const projected = crs.kind === "projected";
  const written = projected ? await reproject(features, crs, lonLat) : features;
  const options = { format: "geojson", crs: projected ? lonLat : crs, credit } as const;
  return collect(writeFeatures(written, options), "application/geo+json");
}

async function collect(chunks: AsyncIterable<Uint8Array>, type: string): Promise<Blob> {
  const parts = [];
  for await (const chunk of chunks) parts.push(chunk.slice());
  return new Blob(parts, { type });
}
