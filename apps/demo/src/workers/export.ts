import { type OutputFormat, pointRow, type WriteOptions, writeCsv, writeFeatures } from "@manyfaces/formats";
import type { Feature } from "geojson";
import type { Job } from "../shared/model.ts";
import { isLeftOut } from "../shared/roads.ts";
import { byPercents, type OnShare, partOf, reporting } from "../shared/share.ts";
import { findFaces, inputsOf } from "./run-job.ts";

export type ExportKind = "faces" | "lines" | "csv" | "svg";

export interface Exported {
  readonly file: Blob;
  /** What the format could not hold as it was. */
  readonly warnings: string[];
}

/** Everything goes out in the data's own coordinate system: a conversion would part lines that just touch. */
export async function exportJob(
  job: Job,
  kind: ExportKind,
  format: OutputFormat,
  report: OnShare,
): Promise<Exported> {
  const { crs, title, credit, planar } = job.scene.source;
  const onShare = byPercents(report);
  const onWritten = partOf(onShare, kind === "lines" ? 0.1 : 0.6, 0.95);
  const inputs = await inputsOf(job, partOf(onShare, 0, 0.1));
  if (kind === "lines") return write(inputs.lines, { format, layer: kind, crs, credit }, onWritten);
  const { faces, places } = findFaces(job, inputs, partOf(onShare, 0.1, 0.6), { lineProperties: true });
  if (kind === "faces") return write(faces, { format, layer: kind, crs, credit }, onWritten);
  if (kind === "csv") {
    const byId = new Map(faces.map((face) => [face.id, face]));
    const rows = places.map(({ at, faces: [id] }, i) => {
      const point = inputs.points[i];
      const [x, y] = point.geometry?.coordinates ?? [];
      const properties = { ...(planar ? { x, y } : { lon: x, lat: y }), ...point.properties };
      return pointRow({ ...point, properties }, at, at === "face" ? byId.get(id) : undefined);
    });
    return { file: new Blob([writeCsv(rows)]), warnings: [] };
  }
  const points = inputs.points.map((point, i) => ({ ...point, properties: { status: places[i].at } }));
  const linework = inputs.lines.filter((line) => !isLeftOut(line, job.scene.rules));
  return write(faces, { format: "svg", crs, title, credit, linework, points }, onWritten);
}

async function write(features: Feature[], options: WriteOptions, onShare: OnShare): Promise<Exported> {
  const parts = [];
  const warnings: string[] = [];
  const onWarning = (warning: string) => warnings.push(warning);
  const chunks = writeFeatures(reporting(features, features.length, onShare), { ...options, onWarning });
  for await (const chunk of chunks) parts.push(chunk.slice());
  return { file: new Blob(parts), warnings };
}
