import type { Bench } from "../bench.ts";
import type { Input } from "../inputs.ts";
import type { Job } from "../job.ts";
import { finished, type Outcome } from "../measurement.ts";
import {
  cell,
  count,
  duration,
  figure,
  figureOf,
  mebibytes,
  paragraphs,
  ratio,
  type Section,
  table,
} from "../report/tables.ts";
import { contest, contestTable } from "./contest.ts";

const roads = (bench: Bench, millions: number): Input => ({
  name: "gothenburg",
  n: millions * bench.pick(1_000_000, 10_000),
  m: 1000,
});

function editorTable(editor: Outcome, geos?: Outcome): string {
  if (!finished(editor)) return `\`SegmentFaceIndex\` ${editor.failure}.`;
  const share = (seconds: number) =>
    geos && finished(geos) ? `1/${figure((geos.buildSeconds ?? geos.seconds) / seconds)}` : "–";
  const blocks = count(figureOf(editor, "blocks"));
  const rows: [string, number][] = [
    ["First answer, build included", editor.seconds],
    [`A block not seen before, median of ${blocks}`, figureOf(editor, "block")],
    ["Insert a segment across a block, then query it, median", figureOf(editor, "insert")],
    ["Remove that segment, then query, median", figureOf(editor, "remove")],
  ];
  return table(
    ["`SegmentFaceIndex`", "Time", "Share of the time that GEOS needs for any answer"],
    rows.map(([name, seconds]) => [name, duration(seconds), share(seconds)]),
  );
}

export function million(bench: Bench): Section {
  const input = roads(bench, 1);
  const result = contest(bench, input, { peers: ["geos-wasm", "mapshaper"], timeout: 30 });
  const editor = bench.job({ kind: "editor" }, input);
  bench.expectAgreement(input, [editor]);
  return { markdown: paragraphs(contestTable(result, input.m), editorTable(editor, result.geos)) };
}

export function scale(bench: Bench): Section {
  const inputs = [roads(bench, 1), roads(bench, 10)];
  const jobs: [string, Job][] = [
    ["Faces of 1,000 points", { kind: "segments", algorithm: "auto" }],
    ["All faces", { kind: "all-faces" }],
  ];
  const rows = jobs.map(([name, job]) => {
    const [small, large] = inputs.map((input) => bench.job(job, input));
    bench.expectAgreement(inputs[1], [large]);
    const both = (run: Outcome) => cell(run, (r) => `${duration(r.seconds)}, ${mebibytes(r.peakMiB)}`);
    return [name, both(small), both(large), ratio(large, small), ratio(large, small, (run) => run.peakMiB)];
  });
  return {
    markdown: table(["Job", ...inputs.map(({ n }) => `${count(n)} segments`), "Time", "Memory"], rows),
  };
}
