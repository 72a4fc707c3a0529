import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { samples } from "@manyfaces/samples";
import type { Bench } from "../bench.ts";
import type { Input } from "../inputs.ts";
import { answerOfPolygons, polygonsIn } from "../jobs/answer.ts";
import { finished, type Measurement, type Outcome, ROUNDING_SLACK } from "../measurement.ts";
import { cell, count, mebibytes, paragraphs, ratio, type Section, table, times } from "../report/tables.ts";
import {
  against,
  type Contest,
  contest,
  contestTable,
  MANYFACES,
  MAPSHAPER,
  peerTitle,
  SCRIPT_PEERS,
} from "./contest.ts";

const BYTES_PER_SEGMENT = 32;

/** Our lead over the fastest JavaScript or WebAssembly peer that gave the right answer. */
function lead({ all, some, rivals }: Contest): string {
  const right = rivals.flatMap(({ isNative, fault, outcome }) =>
    !isNative && !fault && finished(outcome) ? [outcome] : [],
  );
  if (right.length === 0 || !finished(all) || !finished(some)) return "";
  const over = (ours: Measurement, time: (run: Measurement) => number) =>
    times(Math.min(...right.map(time)) / ours.seconds);
  return (
    "Against the fastest JavaScript or WebAssembly peer that agrees: " +
    `\`polygonize\` ${over(all, (run) => run.buildSeconds ?? run.seconds)}, ` +
    `\`facesAt\` ${over(some, (run) => run.seconds)}.`
  );
}

export function maps(bench: Bench): Section {
  const parts = (["gothenburg", "montevideo", "counties"] as const).flatMap((name) => {
    const input = { name, n: bench.pick(0, 3000), m: 1000 };
    const result = contest(bench, input, { peers: SCRIPT_PEERS, geojson: true, timeout: 10 });
    const segments = statSync(bench.store.files(input).curves).size / BYTES_PER_SEGMENT;
    const described = bench.job({ kind: "described" }, input);
    const { title, credit } = samples[name];
    return [
      `**${title}**, ${count(segments)} segments (${credit})`,
      contestTable(result, input.m),
      `${lead(result)} With \`neighbors\` and \`innerEdges\`, \`polygonize\` takes ${ratio(described, result.all)} its time.`,
    ];
  });
  return { markdown: paragraphs(...parts) };
}

/** `all --blocks` is to take at most twice the time of `all`. */
function blocksTable(bench: Bench, output: string): string {
  const rows = (["gothenburg", "montevideo"] as const).map((name) => {
    const input = { name, n: bench.pick(0, 3000), m: 1000 };
    const { linework } = bench.store.filesWithLinework(input);
    const all = [MANYFACES, "all", linework, "-o", output];
    const faces = bench.command("manyfaces all", input, all);
    const blocks = bench.command("manyfaces all --blocks", input, [...all, "--blocks"]);
    bench.expectAgreement(input, [blocks]);
    return [samples[name].title, cell(faces), cell(blocks), ratio(blocks, faces)];
  });
  return table(["File", "`all`", "`all --blocks`", "Times as long"], rows);
}

export function command(bench: Bench): Section {
  const input: Input = { name: "gothenburg", n: 0, m: 1000 };
  const inputs = bench.pick([input, { ...input, n: 250_000 }], [{ ...input, n: 3000 }]);
  const output = join(bench.store.folder, "faces.geojson");
  const withAnswer = (outcome: Outcome): Outcome =>
    finished(outcome)
      ? { ...outcome, ...answerOfPolygons(polygonsIn(JSON.parse(readFileSync(output, "utf8")))) }
      : outcome;
  const memory = (run: Outcome) => cell(run, ({ peakMiB }) => mebibytes(peakMiB));

  const rows = inputs.map((one) => {
    const { linework } = bench.store.filesWithLinework(one);
    const manyfaces = [MANYFACES, "all", linework, "-o", output];
    const mapshaper = [MAPSHAPER, linework, "-polygons", "-o", output];
    const ours = withAnswer(bench.command("manyfaces all", one, manyfaces));
    const theirs = withAnswer(bench.command("mapshaper -polygons", one, mapshaper));
    bench.expectAgreement(one, [ours, theirs], ROUNDING_SLACK);
    const name = one.n ? `Gothenburg laid out to ${count(one.n)} segments, no tags` : "Gothenburg";
    return [
      name,
      cell(ours),
      memory(ours),
      cell(theirs, (run) => against(run.seconds, ours)),
      memory(theirs),
    ];
  });
  const header = [
    "File",
    "`manyfaces all`",
    "Peak memory",
    `${peerTitle("mapshaper")} \`-polygons\``,
    "Peak memory",
  ];
  return { markdown: paragraphs(table(header, rows), blocksTable(bench, output)) };
}
