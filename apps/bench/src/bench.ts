import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import type { Input, InputStore } from "./inputs.ts";
import type { Job } from "./job.ts";
import { difference, finished, median, now, type Outcome } from "./measurement.ts";
import { benchPath, type NativePeer } from "./native.ts";

export interface Limits {
  /** Seconds after which the process is stopped. */
  readonly timeout?: number;
  /** Whether a quick run is made three times, for the median. @defaultValue true */
  readonly repeat?: boolean;
}

interface Natives {
  readonly geos?: NativePeer;
  readonly cgal?: NativePeer;
}

/** What the log says of an input. */
type Named = Omit<Input, "name"> & { readonly name: string };

const DEFAULT_TIMEOUT = 60;
const REPEAT_UNDER_SECONDS = 3;
const READS_GEOJSON: readonly Job["kind"][] = [
  "polygonize",
  "described",
  "faces-at",
  "turf",
  "jsts",
  "geos-wasm",
  "mapshaper",
];

function runOnce([program, ...args]: readonly string[], timeout: number): Outcome {
  const start = now();
  const options = { encoding: "utf8", timeout: Math.ceil(1000 * timeout), killSignal: "SIGKILL" } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  const seconds = now() - start;
  if (error && seconds >= timeout) return { failure: `over ${Number(timeout.toPrecision(2))} s` };
  if (error) throw error;
  // A job times itself. A command does not, so its time is that of the whole process, and its faces are in its summary.
  const faces = Number(stderr.match(/^Faces +([\d,]+)/m)?.[1].replaceAll(",", ""));
  if (status === 0)
    return {
      seconds,
      ...(faces >= 0 && { figures: { faces } }),
      ...JSON.parse(stdout.trim().split("\n").at(-1) ?? ""),
    };
  console.error(`    ${stderr.match(/^[\w.]*(Error|Exception).{0,200}/m)?.[0] ?? stderr.slice(-200)}`);
  if (/out of memory|bad_alloc/.test(stderr)) return { failure: "out of memory" };
  return { failure: /^RangeError: .*(limit|at most)/m.test(stderr) ? "refuses" : "throws" };
}

/** Runs programs one at a time, each cold, and keeps the list of wrong answers that ours gave. */
export class Bench {
  readonly faults: string[] = [];
  readonly store: InputStore;
  readonly natives: Natives;
  readonly #quick: boolean;

  constructor(store: InputStore, natives: Natives, quick: boolean) {
    this.store = store;
    this.natives = natives;
    this.#quick = quick;
  }

  /** The first value in a full run, and the second in a quick one. */
  pick<T>(full: T, quick: T): T {
    return this.#quick ? quick : full;
  }

  job(job: Job, input: Input, limits?: Limits): Outcome {
    const files = READS_GEOJSON.includes(job.kind)
      ? this.store.filesWithLinework(input)
      : this.store.files(input);
    const script = [benchPath("dist/job.js"), JSON.stringify(job), JSON.stringify(files)];
    return this.#run(
      Object.values(job).join(" "),
      input,
      [process.execPath, "--expose-gc", ...script],
      limits,
    );
  }

  native(peer: NativePeer, input: Input, limits?: Limits): Outcome {
    const { curves, points } = this.store.files(input);
    return this.#run(peer.title, input, [...peer.command, curves, points], limits);
  }

  /** Runs a program that prints its own measurement. */
  program(title: string, input: Named, command: readonly string[]): Outcome {
    return this.#run(title, input, command);
  }

  /** Times a Node command from its start to its exit. */
  command(title: string, input: Named, script: readonly string[], limits?: Limits): Outcome {
    const preload = pathToFileURL(benchPath("dist/report-memory.js")).href;
    return this.#run(title, input, [process.execPath, "--import", preload, ...script], limits);
  }

  /** Notes a fault unless all the runs that finished gave the same answer and none threw. */
  expectAgreement(input: Input, outcomes: readonly Outcome[], slack = 0): void {
    const answers = outcomes.filter(finished);
    const faults = answers.flatMap((answer, i) =>
      answers.slice(0, i).map((other) => difference(answer, other, slack)),
    );
    const threw = outcomes.some((outcome) => !finished(outcome) && outcome.failure === "throws");
    const fault = threw ? "a run threw" : faults.find(Boolean);
    if (fault) this.faults.push(`${input.name}, n = ${input.n}, m = ${input.m}: ${fault}`);
  }

  #run(title: string, input: Named, command: readonly string[], limits: Limits = {}): Outcome {
    const { timeout = DEFAULT_TIMEOUT, repeat = true } = limits;
    let outcome = runOnce(command, timeout);
    if (repeat && !this.#quick && finished(outcome) && outcome.seconds < REPEAT_UNDER_SECONDS) {
      const runs = [outcome, runOnce(command, timeout), runOnce(command, timeout)];
      outcome = median(runs, (run) => (finished(run) ? run.seconds : Number.MAX_VALUE));
    }
    const result = finished(outcome) ? `${outcome.seconds.toFixed(3)} s` : outcome.failure;
    console.error(`  ${input.name} n=${input.n} m=${input.m}, ${title}: ${result}`);
    return outcome;
  }
}
