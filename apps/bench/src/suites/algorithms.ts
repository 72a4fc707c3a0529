import type { Bench } from "../bench.ts";
import type { Input } from "../inputs.ts";
import { finished, type Outcome } from "../measurement.ts";
import { logLogPlot, type Panel } from "../report/plot.ts";
import {
  cell,
  count,
  duration,
  exponent,
  figureOf,
  mebibytes,
  paragraphs,
  ratio,
  type Section,
  table,
} from "../report/tables.ts";

/** The algorithms of each function, `auto` first. */
export const ALGORITHMS = {
  segments: ["auto", "walk", "arrangement", "cutting", "random-cutting"],
  lines: ["auto", "scan", "arrangement", "dual-cutting", "primal-cutting"],
};

export type Kind = keyof typeof ALGORITHMS;

interface Sweep {
  readonly title: string;
  readonly axis: "n" | "m";
  readonly inputs: readonly Input[];
}

const TIMEOUT = 6;
/** An algorithm that took this long is not tried on the next size, which is at least four times as large. */
const LAST_SECONDS = 1.2;
const NOT_TRIED: Outcome = { failure: "–" };

/** Runs every algorithm on growing inputs until it gets slow. */
function sweep(bench: Bench, kind: Kind, { title, axis, inputs }: Sweep): { panel: Panel; text: string } {
  const runs = ALGORITHMS[kind].map((algorithm) => {
    let goOn = true;
    return inputs.map((input) => {
      const run = goOn
        ? bench.job({ kind, algorithm }, input, { timeout: TIMEOUT, repeat: false })
        : NOT_TRIED;
      goOn = finished(run) && run.seconds < LAST_SECONDS;
      return run;
    });
  });
  for (const [i, input] of inputs.entries()) {
    const sameInput = runs.map((row) => row[i]);
    bench.expectAgreement(input, sameInput);
  }
  const series = ALGORITHMS[kind].map((name, a) => ({
    name,
    points: runs[a].flatMap((run, i) => (finished(run) ? [[inputs[i][axis], run.seconds] as const] : [])),
  }));
  const rows = series.map(({ name, points }, a) => [
    `\`${name}\``,
    ...runs[a].map((run) => cell(run)),
    points.length > 1 ? exponent(points[points.length - 2], points[points.length - 1]) : "–",
  ]);
  const header = [title, ...inputs.map((input) => `${axis} = ${count(input[axis])}`), "Last exponent"];
  const xLabel = axis === "n" ? `${kind} (n)` : "points (m)";
  return { panel: { title, xLabel, formatY: duration, series }, text: table(header, rows) };
}

function plotted(bench: Bench, kind: Kind, sweeps: readonly Sweep[]): Required<Section> {
  const results = sweeps.map((one) => sweep(bench, kind, one));
  const file = `bench-${kind}.svg`;
  const image = `![The time of each algorithm for ${kind}, on logarithmic axes](images/${file})`;
  return {
    markdown: paragraphs(image, ...results.map((result) => result.text)),
    plots: { [file]: logLogPlot(results.map((result) => result.panel)) },
  };
}

function balanced(bench: Bench, name: Input["name"], sizes: readonly number[]): Sweep {
  const inputs = bench.pick(sizes, [60, 250]).map((n) => ({ name, n, m: n }));
  return { title: `${name}, m = n`, axis: "n", inputs };
}

function againstPlainScan(bench: Bench): string {
  const [large, half] = bench.pick([100_000, 50_000], [2000, 1000]);
  const cases = [
    ["auto", "chords", large],
    ["auto", "pencil", large],
    ["primal-cutting", "chords", half],
  ] as const;
  const runs = cases.map(([algorithm, name, n]) => {
    const input = { name, n, m: n };
    const ours = bench.job({ kind: "lines", algorithm }, input, { repeat: algorithm === "auto" });
    const scan = bench.job({ kind: "plain-scan" }, input, { repeat: false });
    bench.expectAgreement(input, [ours]);
    const memory = cell(ours, (run) => mebibytes(run.peakMiB));
    return {
      ours,
      row: [`\`${algorithm}\``, `\`${name}\``, count(n), cell(ours), memory, cell(scan), ratio(scan, ours)],
    };
  });
  const header = ["Algorithm", "Family", "n = m", "Time", "Peak memory", "Plain scan", "Ratio"];
  const { ours: theorem } = runs[2];
  const steps = Object.keys((finished(theorem) && theorem.figures) || {});
  const counts = steps.map((step) => `\`${step}\` ${count(figureOf(theorem, step))}`).join(", ");
  const rows = runs.map((run) => run.row);
  return paragraphs(table(header, rows), counts && `The last row's \`counts\`: ${counts}.`);
}

export function lines(bench: Bench): Section {
  const n = bench.pick(500, 50);
  const inputs = bench.pick([10, 100, 1000, 10_000, 100_000, 1_000_000], [10, 1000]);
  const { markdown, plots } = plotted(bench, "lines", [
    balanced(bench, "chords", [60, 250, 1000, 4000, 16_000, 64_000]),
    { title: `chords, n = ${n}`, axis: "m", inputs: inputs.map((m) => ({ name: "chords", n, m })) },
  ]);
  return { markdown: paragraphs(markdown, againstPlainScan(bench)), plots };
}

export function segments(bench: Bench): Section {
  return plotted(bench, "segments", [
    balanced(bench, "chords", [60, 250, 1000, 4000, 16_000, 64_000]),
    balanced(bench, "sticks", [250, 1000, 4000, 16_000, 64_000]),
  ]);
}
