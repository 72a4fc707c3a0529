import { batch, computed, effect, signal } from "@preact/signals";
import { proxy } from "comlink";
import { latestOnly } from "../shared/latest-only.ts";
import type { Job } from "../shared/model.ts";
import { connectSolver } from "../workers/connect.ts";
import type { Progress, Solution } from "../workers/solver.worker.ts";
import { notice, reportAs } from "./notice.ts";
import { ownPoints, scene } from "./scene.ts";
import { algorithm, change, sample } from "./settings.ts";

export const job = computed((): Job | null => {
  const points = ownPoints.value ?? sample.value;
  return scene.value && { scene: scene.value, points, algorithm: algorithm.value };
});

export interface Run {
  readonly job: Job;
  readonly since: number;
  readonly progress: Progress;
}

export const running = signal<Run | null>(null);
const latest = signal<{ job: Job; solution: Solution } | null>(null);

/** The last answer stays on show while the next is worked out, unless it belongs to other data. */
export const solution = computed(() =>
  latest.value?.job.scene.source === scene.value?.source ? (latest.value?.solution ?? null) : null,
);
export const upToDate = computed(() => latest.value?.job === job.value);

const solver = connectSolver();

/** A job that has taken longer than this is not waited for once it is out of date. */
const PATIENCE = 1500;

export function startRun(job: Job): Run {
  return { job, since: performance.now(), progress: { stage: "reading", counts: {} } };
}

const solve = latestOnly(async (job: Job) => {
  running.value = startRun(job);
  const onProgress = proxy((progress: Progress) => {
    if (running.value?.job === job) running.value = { ...running.value, progress };
  });
  try {
    latest.value = { job, solution: await solver.call((remote) => remote.solve(job, onProgress)) };
  } finally {
    running.value = null;
  }
}, reportAs("Could not find the faces"));

export function followJobs(): void {
  effect(() => {
    if (!job.value) return;
    solve(job.value);
    const outdated = running.peek();
    if (!outdated || outdated.job === job.value) return;
    const timer = setTimeout(
      () => running.peek()?.job === outdated.job && solver.stop(),
      outdated.since + PATIENCE - performance.now(),
    );
    return () => clearTimeout(timer);
  });
}

/** Stops the job. If an algorithm was chosen for it, `auto` takes over, so that the map is not left behind. */
export function cancelJob(): void {
  const chosen = algorithm.value;
  solver.stop();
  batch(() => {
    change({ algorithm: "auto" });
    const details = [
      chosen === "auto" ? "The map shows the last faces found." : `The map went back from ${chosen} to auto.`,
    ];
    notice.value = { kind: "info", title: "Cancelled", details };
  });
}
