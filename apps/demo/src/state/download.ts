import { signal } from "@preact/signals";
import { connectSolver } from "../workers/connect.ts";
import type { ExportKind } from "../workers/export.ts";
import { notice, reportAs } from "./notice.ts";
import { job } from "./solution.ts";

export const exporting = signal<ExportKind | null>(null);

const FAILURE = "Could not export";
const ENDINGS = { geojson: "faces.geojson", csv: "points.csv", svg: "faces.svg", lines: "lines.geojson" };

export async function download(kind: ExportKind): Promise<void> {
  if (!job.value || exporting.value) return;
  // Every algorithm gives the same faces, so the fastest writes the file.
  const asked = { ...job.value, algorithm: "auto" } as const;
  const solver = connectSolver();
  exporting.value = kind;
  try {
    const link = document.createElement("a");
    const [stem] = asked.scene.source.title.toLowerCase().match(/[\p{L}\p{N}_-]+/u) ?? ["map"];
    link.href = URL.createObjectURL(await solver.call((remote) => remote.exportJob(asked, kind)));
    link.download = `${stem}-${ENDINGS[kind]}`;
    link.click();
    if (notice.value?.title === FAILURE) notice.value = null;
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  } catch (error) {
    reportAs(FAILURE)(error);
  }
  solver.stop();
  exporting.value = null;
}
