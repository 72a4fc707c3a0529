import { computed, signal } from "@preact/signals";
import { proxy } from "comlink";
import { keyOf } from "../shared/key.ts";
import { ALGORITHMS, type Algorithm, type Job } from "../shared/model.ts";
import { connectSolver } from "../workers/connect.ts";
import type { Trial } from "../workers/solver.worker.ts";
import { reportAs } from "./notice.ts";
import { job, type Run, startRun } from "./solution.ts";

export interface Finish extends Trial {
  /** With the first algorithm to run. */
  readonly agrees: boolean;
}

/** Every algorithm in turn on the same input. */
export interface Race {
  readonly finishes: Partial<Record<Algorithm, Finish>>;
  readonly running: Run | null;
}

export const race = signal<Race | null>(null);

// A worker of its own, so that the map stays live meanwhile.
const solver = connectSolver();

function updateRace(changes: Partial<Race>): void {
  if (race.value) race.value = { ...race.value, ...changes };
}

async function runAlgorithms(base: Job): Promise<void> {
  // Unmeasured, so that the first algorithm does not pay for compiling the code that all of them share.
  updateRace({ running: startRun({ ...base, algorithm: "auto" }) });
  const first = await solver.call((remote) =>
    remote.trial(
      { ...base, algorithm: "auto" },
      proxy(() => {}),
    ),
  );
  for (const algorithm of ALGORITHMS) {
    const run = startRun({ ...base, algorithm });
    updateRace({ running: run });
    const onShare = proxy((share: number) => {
      if (race.value?.running?.job === run.job) updateRace({ running: { ...run, share } });
    });
    const trial = await solver.call((remote) => remote.trial(run.job, onShare));
    const agrees = await solver.call((remote) => remote.sameAnswer(first.answer, trial.answer));
    updateRace({ finishes: { ...race.value?.finishes, [algorithm]: { ...trial, agrees } } });
  }
}

export async function startRace(): Promise<void> {
  if (!job.value) return;
  race.value = { finishes: {}, running: null };
  // All faces, and labels, come from the whole map whichever algorithm is named.
  await runAlgorithms({ ...job.value, all: false, label: null }).catch(reportAs("An algorithm failed"));
  cancelRace();
}

export function cancelRace(): void {
  solver.stop();
  updateRace({ running: null });
}

/** Results say nothing about other input, so they go when it changes. */
export function expireRaces(): void {
  computed(() => keyOf({ ...job.value, algorithm: null })).subscribe(() => {
    solver.stop();
    race.value = null;
  });
}
