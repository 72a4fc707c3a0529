import type { Bench } from "../bench.ts";
import type { Input } from "../inputs.ts";
import { finished, type Outcome } from "../measurement.ts";
import { cell, count, paragraphs, type Section, table, times } from "../report/tables.ts";
import { ALGORITHMS, type Kind } from "./algorithms.ts";

/** Time for a process to start and read its input, which a rival gets on top of what `auto` took. */
const START_SECONDS = 0.25;
/** Single cold runs are noisy, so a loss of more than this is measured again, by medians. */
const DOUBTFUL_RATIO = 1.2;

const FAMILIES: Record<Kind, readonly Input["name"][]> = {
  segments: [
    "gothenburg",
    "chords",
    "sticks",
    "dust",
    "lattice",
    "nearLattice",
    "pencil",
    "tangents",
    "nested",
    "incidences",
  ],
  lines: ["chords", "pencil", "tangents", "incidences"],
};

/** Few points, as many as curves, and many more: [n, m]. */
const SHAPES = [
  [16_000, 30],
  [3000, 3000],
  [250, 30_000],
];

const secondsOf = (run: Outcome) => (finished(run) ? run.seconds : Infinity);

/** `auto` against the fastest of the other algorithms. Its loss is 0 if they all ran out of time. */
function race(bench: Bench, kind: Kind, input: Input): { loss: number; text: string } {
  const run = (algorithm: string, timeout?: number, repeat = false) =>
    bench.job({ kind, algorithm }, input, { timeout, repeat });
  let auto = run("auto", 20);
  const patience = Math.min(secondsOf(auto), 20) + bench.pick(START_SECONDS, 5);
  const rivals = ALGORITHMS[kind].slice(1).map((name) => ({ name, outcome: run(name, patience) }));
  bench.expectAgreement(input, [auto, ...rivals.map((rival) => rival.outcome)]);
  const best = rivals.reduce((a, b) => (secondsOf(b.outcome) < secondsOf(a.outcome) ? b : a));
  if (!finished(best.outcome)) return { loss: 0, text: `${cell(auto)}, fastest` };
  if (finished(auto) && auto.seconds > DOUBTFUL_RATIO * best.outcome.seconds) {
    auto = run("auto", undefined, true);
    best.outcome = run(best.name, undefined, true);
  }
  const loss = secondsOf(auto) / secondsOf(best.outcome);
  return { loss, text: `${cell(auto)}, ${times(loss)} \`${best.name}\`` };
}

export function auto(bench: Bench): Section {
  const shapes = bench.pick(SHAPES, [[100, 100]]);
  const rows = (["segments", "lines"] as const).flatMap((kind) =>
    FAMILIES[kind].map((name) => ({
      title: `\`${name}\` as ${kind}`,
      races: shapes.map(([n, m]) => race(bench, kind, { name, n, m })),
    })),
  );
  const worst = Math.max(...rows.flatMap(({ races }) => races.map(({ loss }) => loss)));
  return {
    markdown: paragraphs(
      table(
        ["Input", ...shapes.map(([n, m]) => `n = ${count(n)}, m = ${count(m)}`)],
        rows.map(({ title, races }) => [title, ...races.map(({ text }) => text)]),
      ),
      `At worst, \`auto\` takes ${times(worst)} the time of the best other choice.`,
    ),
  };
}
