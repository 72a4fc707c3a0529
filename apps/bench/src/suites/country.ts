import { appendFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadSample } from "@manyfaces/samples";
import type { Position } from "geojson";
import type { Bench } from "../bench.ts";
import { finished, type Outcome } from "../measurement.ts";
import {
  cell,
  count,
  figureOf,
  mebibytes,
  paragraphs,
  ratio,
  type Section,
  table,
} from "../report/tables.ts";
import { random } from "../workloads.ts";
import { MANYFACES } from "./contest.ts";

const MIB = 1024;

/** Coordinates are counted in OpenStreetMap's steps, so that every copy of the city has the same digits. */
const STEPS_PER_DEGREE = 1e7;

const degrees = (steps: number) => Math.round(steps) / STEPS_PER_DEGREE;

function loadCity() {
  const lines = loadSample("gothenburg").features.map(({ geometry }) =>
    geometry.coordinates.map((position) => position.map((value) => Math.round(value * STEPS_PER_DEGREE))),
  );
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(lines.flat(), (position) => position[axis]).sort());
  return {
    lines,
    segments: xs.length - lines.length,
    middle: [xs, ys].map((values) => values[values.length >> 1]),
    size: [xs, ys].map((values) => Math.round(1.05 * (values[values.length - 1] - values[0]))),
  };
}

type City = ReturnType<typeof loadCity>;

/** Copies of the city in rows, as GeoJSON lines. A straight road runs through the middle of each, both ways, to the next. */
function writeCountry(
  path: string,
  { lines, middle: [x, y], size: [width, height] }: City,
  copies: number,
): void {
  const side = Math.ceil(Math.sqrt(copies));
  const roads = [0, 1].map((axis) =>
    [-0.51, 0.51].map((share) => (axis ? [x, y + share * height] : [x + share * width, y])),
  );
  writeFileSync(path, "");
  for (let copy = 0; copy < copies; copy++) {
    const [east, north] = [width * (copy % side), -height * Math.floor(copy / side)];
    const place = (position: Position) => `[${degrees(position[0] + east)},${degrees(position[1] + north)}]`;
    const feature = (line: Position[]) =>
      `{"type":"Feature","properties":{},"geometry":{"type":"LineString","coordinates":[${line.map(place)}]}}\n`;
    appendFileSync(path, [...lines, ...roads].map(feature).join(""));
  }
}

/** Each is up to about 100 m from the start of a street. */
function writePoints(path: string, { lines }: City, rows: number, seed: number): void {
  const next = random(seed);
  const row = (_: unknown, id: number) =>
    `${id},${lines[Math.floor(next() * lines.length)][0].map((value) => degrees(value + 2e4 * next() - 1e4))}\n`;
  writeFileSync(path, `id,lon,lat\n${Array.from({ length: rows }, row).join("")}`);
}

export function country(bench: Bench): Section {
  const city = loadCity();
  const file = (name: string) => join(bench.store.folder, name);
  const [map, points, faces] = ["country.geojsonl", "points.csv", "faces.fgb"].map(file);
  const rows: string[][] = [];
  function run(title: string, copies: number, args: string[], flags: string): Outcome {
    const command = [MANYFACES, ...args, ...flags.split(" ")];
    const input = { name: "country", n: copies * city.segments, m: 0 };
    const outcome = bench.command(`${title} ${flags}`, input, command, { timeout: 600, repeat: false });
    const memory = cell(outcome, ({ peakMiB }) => mebibytes(peakMiB));
    const found = cell(outcome, () => count(figureOf(outcome, "faces")));
    rows.push([title, count(input.n), `\`${flags}\``, found, cell(outcome), memory]);
    rmSync(faces, { force: true });
    if (!finished(outcome) || (flags.includes(`${MIB}`) && outcome.peakMiB > MIB))
      bench.faults.push(`${title} ${flags}: it failed, or took too much memory`);
    return outcome;
  }
  const all = (copies: number, flags: string) => run("`all`", copies, ["all", map, "-o", faces], flags);

  const copies = bench.pick(Math.ceil(5e6 / city.segments), 1);
  writeCountry(map, city, copies);
  const [whole, alone, small] = ["--memory 8192", `--memory ${MIB} --jobs 1`, `--memory ${MIB}`].map(
    (flags) => all(copies, flags),
  );
  if ([alone, small].some((tiled) => figureOf(tiled, "faces") !== figureOf(whole, "faces")))
    bench.faults.push("country: tiles give another number of faces than the whole");
  writeCountry(map, city, 10 * copies);
  const large = all(10 * copies, `--memory ${MIB}`);

  const pointCount = bench.pick(3_000_000, 30_000);
  writeCountry(map, city, 1);
  writePoints(points, city, pointCount, bench.store.seed);
  const joined = ["at", map, "--points", points, "-o", file("joined.csv")];
  run(`\`at\`, ${count(pointCount)} points`, 1, joined, `--memory ${MIB}`);
  return {
    markdown: paragraphs(
      table(["Job", "Segments", "Flags", "Faces", "Time", "Peak memory"], rows),
      `Ten times the map takes ${ratio(large, small)} the time. One job takes ${ratio(alone, small)} the time of all cores.`,
    ),
  };
}
