export { serveFaceLookup } from "./worker/serve.ts";
export { type Progress, type TaskOptions, WorkerFaceLookup } from "./worker/worker-face-lookup.ts";
