import type { Bench } from "../bench.ts";
import type { Job } from "../job.ts";
import { finished } from "../measurement.ts";
import { cell, count, figureOf, type Section, table } from "../report/tables.ts";
import type { FamilyName } from "../workloads.ts";

/** The first is the yardstick. Each of the others makes some tuned path quadratic. */
const FAMILIES: readonly FamilyName[] = [
  "chords",
  "concurrent",
  "nearParallel",
  "loosePencil",
  "strips",
  "hubs",
  "crossedStrips",
];

const RUNS: readonly { title: string; job: Job; n: number }[] = [
  { title: "lineFaces", job: { kind: "lines", algorithm: "auto" }, n: 16_000 },
  { title: "LineFaceIndex", job: { kind: "line-index", algorithm: "auto" }, n: 16_000 },
  { title: "segmentFaces", job: { kind: "segments", algorithm: "auto" }, n: 16_000 },
  { title: "SegmentFaceIndex", job: { kind: "segment-index", algorithm: "auto" }, n: 8000 },
];

/** `auto` on inputs that are built to be its worst cases, with m = n. A star marks a run in which a theorem took over. */
export function even(bench: Bench): Section {
  const sizes = RUNS.map(({ n }) => bench.pick(n, 200));
  const rows = FAMILIES.map((name) => [
    `\`${name}\``,
    ...RUNS.map(({ job }, i) => {
      const input = { name, n: sizes[i], m: sizes[i] };
      const run = bench.job(job, input, { repeat: false });
      bench.expectAgreement(input, [run]);
      return cell(run) + (finished(run) && figureOf(run, "handedOver") > 0 ? " \\*" : "");
    }),
  ]);
  return {
    markdown: table(["Family", ...RUNS.map(({ title }, i) => `\`${title}\`, ${count(sizes[i])}`)], rows),
  };
}
