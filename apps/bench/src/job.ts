// One cold run in a process of its own. Takes a job and its files as JSON, and prints a measurement.
// Each kind imports only what it runs, and reads its input before its clock starts.
import { readFileSync } from "node:fs";
import type { InputFiles } from "./inputs.ts";
import type { PeerName } from "./jobs/peers.ts";
import { peakMiB, type Timing } from "./measurement.ts";
import { readDoubles } from "./workloads.ts";

export type Job =
  | { readonly kind: "segments" | "lines" | "segment-index"; readonly algorithm: string }
  | { readonly kind: "line-index"; readonly algorithm: string; readonly leafSize?: number }
  | { readonly kind: "line-cutting" | "segment-cutting"; readonly r: number }
  | { readonly kind: "all-faces" | "editor" | "plain-scan" }
  | { readonly kind: "polygonize" | "described" | "faces-at" | PeerName };

async function perform(job: Job, files: InputFiles): Promise<Timing> {
  const workload = () => ({ curves: readDoubles(files.curves), points: readDoubles(files.points) });
  const map = () => [JSON.parse(readFileSync(files.linework, "utf8")), readDoubles(files.points)] as const;
  switch (job.kind) {
    case "segments":
      return (await import("./jobs/segments.ts")).timeSegmentFaces(workload(), job.algorithm);
    case "all-faces":
      return (await import("./jobs/segments.ts")).timeAllFaces(workload());
    case "lines":
      return (await import("./jobs/lines.ts")).timeLineFaces(workload(), job.algorithm);
    case "plain-scan":
      return (await import("./jobs/lines.ts")).timePlainScan(workload());
    case "line-index":
      return (await import("./jobs/indexes.ts")).timeLineIndex(workload(), job.algorithm, job.leafSize);
    case "segment-index":
      return (await import("./jobs/indexes.ts")).timeSegmentIndex(workload(), job.algorithm);
    case "editor":
      return (await import("./jobs/indexes.ts")).timeEditor(workload());
    case "line-cutting":
      return (await import("./jobs/cuttings.ts")).timeLineCutting(workload(), job.r);
    case "segment-cutting":
      return (await import("./jobs/cuttings.ts")).timeSegmentCutting(workload(), job.r);
    case "polygonize":
      return (await import("./jobs/gis.ts")).timePolygonize(map()[0]);
    case "described":
      return (await import("./jobs/gis.ts")).timePolygonize(map()[0], { neighbors: true, innerEdges: true });
    case "faces-at":
      return (await import("./jobs/gis.ts")).timeFacesAt(...map());
    default:
      return (await import("./jobs/peers.ts")).timePeer(job.kind, ...map());
  }
}

const timing = await perform(JSON.parse(process.argv[2]), JSON.parse(process.argv[3]));
console.log(JSON.stringify({ ...timing, peakMiB: peakMiB() }));
