import { batch, computed, effect, signal } from "@preact/signals";
import { proxy } from "comlink";
import { keyOf } from "../shared/key.ts";
import type { Job } from "../shared/model.ts";
import { connectSolver } from "../workers/connect.ts";
import { expireNotice, notice } from "./notice.ts";
import { Query } from "./query.ts";
import { label, scene, source } from "./scene.ts";
import {
  algorithm,
  all,
  change,
  dataKey,
  edits,
  limit,
  ownPoints,
  sample,
  sumColumn,
  work,
} from "./workspace.ts";

export const job = computed((): Job | null => {
  const points = ownPoints.value ?? sample.value;
  return (
    scene.value && {
      scene: scene.value,
      points,
      algorithm: algorithm.value,
      all: all.value,
      sum: sumColumn.value,
      label: label.value,
    }
  );
});

export interface Run {
  readonly job: Job;
  readonly since: number;
  readonly share: number;
}

export function startRun(job: Job): Run {
  return { job, since: performance.now(), share: 0 };
}

const solver = connectSolver();
const lastRun = signal<Run | null>(null);

export const solving = new Query(
  () => job.value,
  (asked) => {
    const run = startRun(asked);
    lastRun.value = run;
    const onShare = proxy((share: number) => {
      if (lastRun.value?.since === run.since) lastRun.value = { ...run, share };
    });
    return solver.call((remote) => remote.solve(asked, onShare));
  },
  "Could not find the faces",
);

export const running = computed(() => (solving.pending.value ? lastRun.value : null));
export const upToDate = computed(() => solving.answer.value !== null);

/** The last answer on this data, with the job that it was for. */
const lastHere = computed(() => {
  const last = solving.last.value;
  return last && last.question.scene.source === source.value ? last : null;
});

/** The last answer stays on show, marked as stale, but only while the next is being worked out. */
export const solution = computed(() => (solving.givenUp.value ? null : (lastHere.value?.answer ?? null)));

/** Set until the map has gone to the points of the next answer. */
export const wantsPointsShown = signal(false);

export function showPointsWhenPlaced(): void {
  wantsPointsShown.value = true;
}

/**
 * Changes when the user asks for other faces. The job will not do for that: it also changes by itself, as its data
 * arrives and is read.
 */
const requestKey = computed(() => {
  const { view, pin, coloring, ...choices } = work.value.choices;
  return keyOf([dataKey.value, work.value.dropped, ownPoints.value, edits.value, limit.value, choices]);
});

export function followJobs(): void {
  solving.start(() => solver.abandon());
  // A notice is about the state of things when it came up, and goes once a later request has succeeded.
  effect(() => {
    if (!notice.value) return;
    const then = requestKey.peek();
    return effect(() => {
      if (upToDate.value && requestKey.value !== then) expireNotice();
    });
  });
}

/**
 * Stops the job, and puts the controls back to what the map shows. Edits and dropped points are never taken back:
 * if the job was for those, the map shows no faces until it is asked again.
 */
export function cancelJob(): void {
  if (!solving.pending.peek()) return;
  const chosen = algorithm.peek();
  const shown = lastHere.peek()?.question;
  batch(() => {
    if (shown) {
      const { limit: _, ...filters } = shown.scene.rules;
      change({
        filters,
        algorithm: shown.algorithm,
        all: shown.all,
        sum: shown.sum,
        label: shown.label,
        ...("parts" in shown.points ? {} : { sample: shown.points }),
      });
    } else change({ algorithm: "auto" });
  });
  const now = algorithm.peek();
  if (now === chosen) solving.giveUp();
  solver.interrupt();
  const details = [
    ...(now === chosen ? [] : [`The map went back from ${chosen} to ${now}.`]),
    ...(upToDate.peek() ? ["The controls are back at what the map shows."] : []),
  ];
  notice.value = { kind: "info", title: "Cancelled", details };
}
