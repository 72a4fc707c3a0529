import { signal } from "@preact/signals";
import { proxy } from "comlink";
import { connectSolver } from "../workers/connect.ts";
import type { ExportKind } from "../workers/export.ts";
import { notice, reportAs } from "./notice.ts";
import { job } from "./solution.ts";

/** What faces and lines can be written as: each format's title and its file's ending. */
export const FORMATS = {
  geojson: ["GeoJSON", "geojson"],
  gpkg: ["GeoPackage", "gpkg"],
  shp: ["Shapefile, zipped", "zip"],
  fgb: ["FlatGeobuf", "fgb"],
  parquet: ["GeoParquet", "parquet"],
  topojson: ["TopoJSON", "topojson"],
} as const;

export const exportFormat = signal<keyof typeof FORMATS>("geojson");
/** The file that is being written. */
export const exporting = signal<{ readonly name: string; readonly share: number } | null>(null);

const solver = connectSolver();

export const cancelExport = () => solver.stop();

const FAILURE = "Could not export";

export async function download(kind: ExportKind): Promise<void> {
  if (!job.value || exporting.value) return;
  // Every algorithm gives the same faces, so the fastest writes the file.
  const asked = { ...job.value, algorithm: "auto" } as const;
  const format = exportFormat.value;
  const [, ending] = FORMATS[format];
  const [stem] = asked.scene.source.title.toLowerCase().match(/[\p{L}\p{N}_-]+/u) ?? ["map"];
  const names = { faces: `faces.${ending}`, lines: `lines.${ending}`, csv: "points.csv", svg: "faces.svg" };
  const name = `${stem}-${names[kind]}`;
  const onShare = proxy((share: number) => {
    if (exporting.value?.name === name) exporting.value = { name, share };
  });
  exporting.value = { name, share: 0 };
  try {
    const { file, warnings } = await solver.call((remote) => remote.exportJob(asked, kind, format, onShare));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(file);
    link.download = name;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    if (warnings.length > 0)
      notice.value = { kind: "info", title: "Exported, with remarks", details: warnings };
    else if (notice.value?.title === FAILURE) notice.value = null;
  } catch (error) {
    reportAs(FAILURE)(error);
  }
  solver.stop();
  exporting.value = null;
}
