import type { Bench } from "../bench.ts";
import type { Input } from "../inputs.ts";
import type { Outcome } from "../measurement.ts";
import { logLogPlot } from "../report/plot.ts";
import {
  cell,
  count,
  duration,
  exponent,
  figureOf,
  mebibytes,
  paragraphs,
  type Section,
  table,
} from "../report/tables.ts";

const ONCE = { repeat: false, timeout: 40 };

export function cuttings(bench: Bench): Section {
  const n = bench.pick(2000, 200);
  const sizes = (kind: "line-cutting" | "segment-cutting", names: readonly Input["name"][], unit: string) => {
    const rs = bench.pick([4, 8, 16, 32], [4, 8]);
    const rows = names.map((name) => [
      `\`${name}\``,
      ...rs.map((r) => {
        const run = bench.job({ kind, r }, { name, n, m: 1 }, ONCE);
        bench.expectAgreement({ name, n, m: 1 }, [run]);
        const cells = figureOf(run, "cells");
        return cell(run, () => `${count(cells)} (${(cells / figureOf(run, "bound")).toFixed(1)})`);
      }),
    ]);
    return table([unit, ...rs.map((r) => `r = ${r}`)], rows);
  };
  return {
    markdown: paragraphs(
      sizes("line-cutting", ["chords", "pencil", "tangents"], `${count(n)} lines: cells (per r²)`),
      sizes(
        "segment-cutting",
        ["chords", "sticks", "nested"],
        `${count(n)} segments: cells (per r + K r²/n²)`,
      ),
    ),
  };
}

const FIGURES = ["indexMiB", "querySeconds"] as const;

function indexCells(run: Outcome): string[] {
  return [
    cell(run, ({ buildSeconds = 0 }) => duration(buildSeconds)),
    cell(run, () => mebibytes(figureOf(run, "indexMiB"))),
    cell(run, () => duration(figureOf(run, "querySeconds"))),
  ];
}

/** Theorem 6's trade of memory for query time. */
export function tradeoff(bench: Bench): Section {
  const input: Input = { name: "chords", n: bench.pick(16_000, 500), m: bench.pick(3000, 100) };
  const leafSizes = bench.pick([1, 4, 16, 64, 256], [1, 4, 16]);
  const runs = leafSizes.map((leafSize) =>
    bench.job({ kind: "line-index", algorithm: "chan", leafSize }, input, ONCE),
  );
  bench.expectAgreement(input, runs);
  const panels = FIGURES.map((figure, isTime) => ({
    title: isTime ? "Time per query" : "Memory of the index",
    xLabel: "leafSize (r)",
    formatY: isTime ? duration : mebibytes,
    series: [
      {
        name: `n = ${count(input.n)}`,
        points: leafSizes
          .map((r, i) => [r, figureOf(runs[i], figure)] as const)
          .filter(([, value]) => value > 0),
      },
    ],
  }));
  const rows = leafSizes.map((r, i) => [String(r), ...indexCells(runs[i])]);
  return {
    markdown: paragraphs(
      "![Memory and query time against the leaf size, on logarithmic axes](images/bench-tradeoff.svg)",
      table([`r, on ${count(input.n)} \`chords\``, "Build", "Memory", "Query"], rows),
    ),
    plots: { "bench-tradeoff.svg": logLogPlot(panels) },
  };
}

const INDEXES = [
  { kind: "line-index", name: "chords", n: 4000, algorithms: ["auto", "chan"] },
  { kind: "line-index", name: "pencil", n: 4000, algorithms: ["auto", "chan"] },
  { kind: "segment-index", name: "chords", n: 500, algorithms: ["auto", "walk", "implicit"] },
] as const;

export function indexes(bench: Bench): Section {
  const m = bench.pick(3000, 100);
  const rows = INDEXES.flatMap(({ kind, name, n, algorithms }) => {
    const sizes = bench.pick([n, 16 * n], [100, 400]);
    const [small, large] = sizes.map((size) => {
      const runs = algorithms.map((algorithm) => bench.job({ kind, algorithm }, { name, n: size, m }, ONCE));
      bench.expectAgreement({ name, n: size, m }, runs);
      return runs;
    });
    return algorithms.map((algorithm, i) => [
      `\`${kind === "line-index" ? "LineFaceIndex" : "SegmentFaceIndex"}\`, \`${algorithm}\``,
      `\`${name}\``,
      count(sizes[1]),
      ...indexCells(large[i]),
      ...FIGURES.map((figure) =>
        exponent([sizes[0], figureOf(small[i], figure)], [sizes[1], figureOf(large[i], figure)]),
      ),
    ]);
  });
  const header = ["Index", "Family", "n", "Build", "Memory", "Query", "Memory exponent", "Query exponent"];
  return { markdown: table(header, rows) };
}
