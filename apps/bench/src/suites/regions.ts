import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Bench } from "../bench.ts";
import { answerOfPolygons, polygonsIn } from "../jobs/answer.ts";
import { finished, type Outcome } from "../measurement.ts";
import { type MosaicOptions, mosaic } from "../mosaic.ts";
import { benchPath } from "../native.ts";
import { cell, count, type Section, table } from "../report/tables.ts";
import { against, MANYFACES, MAPSHAPER, peerTitle } from "./contest.ts";

const GAP_WIDTH = "2";
/** Cleaners treat the notches along the outside each in their own way. */
const AREA_SLACK = 1e-4;

/** `overlay` and `clean` as whole processes, beside mapshaper's, and beside GEOS's work in memory. */
export function regions(bench: Bench): Section {
  const { folder, seed } = bench.store;
  const { geos } = bench.natives;
  const side = bench.pick(70, 6);
  const output = join(folder, "regions.geojson");
  const layer = (name: string, own: number, options?: MosaicOptions): string => {
    writeFileSync(join(folder, `${name}.geojson`), JSON.stringify(mosaic(side, own, options)));
    return join(folder, `${name}.geojson`);
  };
  const [a, b] = [layer("a", seed), layer("b", seed + 1, { offset: 100 })];
  const drawn = layer("drawn", seed, { error: 0.3 });
  const jobs = [
    { name: "overlay", ours: [a, b], mapshaper: ["-i", a, b, "combine-files", "-union"], geos: [a, b] },
    {
      name: "clean",
      ours: [drawn, "--gap-width", GAP_WIDTH],
      mapshaper: [drawn, "-clean"],
      geos: [drawn, GAP_WIDTH],
    },
  ];
  const withArea = (run: Outcome): Outcome =>
    finished(run)
      ? { ...run, area: answerOfPolygons(polygonsIn(JSON.parse(readFileSync(output, "utf8")))).area }
      : run;

  const rows = jobs.map((job) => {
    const input = { name: "mosaic", n: side ** 2, m: 0 };
    const manyfaces = [MANYFACES, job.name, ...job.ours, "--planar"];
    const mapshaper = [MAPSHAPER, ...job.mapshaper];
    const ours = withArea(bench.command(`manyfaces ${job.name}`, input, [...manyfaces, "-o", output]));
    const rivals = [withArea(bench.command("mapshaper", input, [...mapshaper, "-o", output]))];
    const script = [benchPath("native/geos_regions.py"), job.name, ...job.geos];
    if (geos) rivals.push(bench.program(geos.title, input, [geos.command[0], ...script]));
    if (!finished(ours)) bench.faults.push(`${job.name}: ${ours.failure}`);
    for (const rival of rivals.filter(finished)) {
      if (finished(ours) && !(Math.abs(Number(rival.area) / Number(ours.area) - 1) < AREA_SLACK))
        bench.faults.push(`${job.name}: an area of ${ours.area}, not ${rival.area}`);
    }
    const others = rivals.map((rival) => cell(rival, (run) => against(run.seconds, ours)));
    return [`\`${job.name}\`, ${count(side ** 2)} polygons a layer`, cell(ours), ...others];
  });
  const peers = [
    `${peerTitle("mapshaper")} \`-union\`, \`-clean\``,
    ...(geos ? [`${geos.title}, in memory`] : []),
  ];
  return { markdown: table(["Job", "manyfaces", ...peers], rows) };
}
