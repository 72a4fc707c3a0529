import type { Bench } from "../bench.ts";
import type { Input } from "../inputs.ts";
import { cell, count, duration, mebibytes, paragraphs, type Section, table } from "../report/tables.ts";
import type { FamilyName } from "../workloads.ts";
import { against, contest, contestTable, SCRIPT_PEERS } from "./contest.ts";

/** Sizes at which most peers finish within seconds. */
const SIZES: Partial<Record<FamilyName, number>> = {
  chords: 500,
  sticks: 5000,
  dust: 10_000,
  lattice: 400,
  nearLattice: 400,
  pencil: 250,
  tangents: 400,
  nested: 2000,
  incidences: 432,
};

export function families(bench: Bench): Section {
  const results = (Object.entries(SIZES) as [FamilyName, number][]).map(([name, size]) => {
    const n = bench.pick(size, 54);
    const rules = { peers: SCRIPT_PEERS, timeout: bench.pick(3, 20), repeat: false };
    return { name, n, ...contest(bench, { name, n, m: n }, rules) };
  });
  const rows = results.map(({ name, n, some, rivals }) => [
    `\`${name}\``,
    count(n),
    cell(some),
    ...rivals.map(({ outcome, fault }) =>
      cell(outcome, (run) => against(run.seconds, some) + (fault ? " ≠" : "")),
    ),
  ]);
  return {
    markdown: table(["Family", "n = m", "manyfaces", ...results[0].rivals.map((r) => r.title)], rows),
  };
}

export function dense(bench: Bench): Section {
  const chords = (n: number): Input => ({ name: "chords", n, m: n });
  const [small, large] = [chords(bench.pick(2500, 200)), chords(bench.pick(100_000, 2000))];
  const result = contest(bench, small, { peers: [] });
  const huge = bench.job({ kind: "segments", algorithm: "auto" }, large, { repeat: false });
  bench.expectAgreement(large, [huge]);
  const took = cell(huge, (run) => `${duration(run.seconds)} and ${mebibytes(run.peakMiB)}`);
  return {
    markdown: paragraphs(
      `\`chords\`, n = ${count(small.n)}:`,
      contestTable(result, small.m),
      `\`chords\`, n = m = ${count(large.n)}, by \`auto\` alone: ${took}.`,
    ),
  };
}
