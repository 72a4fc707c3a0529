import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Bench } from "./bench.ts";
import { InputStore } from "./inputs.ts";
import { now } from "./measurement.ts";
import { benchPath, findCgal, findGeos } from "./native.ts";
import { withSection } from "./report/page.ts";
import { paragraphs, type Section } from "./report/tables.ts";
import { ON_DEMAND, SUITES } from "./suites/all.ts";

const USAGE = `usage: npm run bench -- [SUITE...] [--quick] [--write] [--seed N]

  SUITE    ${Object.keys(SUITES).join(", ")}; by default all but ${ON_DEMAND.join(", ")}
  --quick  tiny inputs, to see that everything runs and agrees
  --write  put the tables and plots into docs/benchmarks.md; without it, plots go to out/images
  --seed   vary the generated inputs and points

Native GEOS needs a Python with Shapely 2: python3, or the one that GEOS_PYTHON names.
CGAL needs its headers, GMP, MPFR and a C++ compiler: c++, or the one that CXX names.`;

function readArguments() {
  const flag = { type: "boolean", default: false } as const;
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { quick: flag, write: flag, help: flag, seed: { type: "string", default: "1" } },
  });
  const unknown = positionals.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown) throw new Error(`there is no suite "${unknown}"\n\n${USAGE}`);
  if (!/^\d{1,9}$/.test(values.seed)) throw new Error(`--seed is "${values.seed}"; expected a whole number`);
  if (values.quick && values.write)
    throw new Error("--quick figures are not for the docs; leave out --write");
  return {
    ...values,
    seed: Number(values.seed),
    names: positionals.length ? positionals : Object.keys(SUITES).filter((name) => !ON_DEMAND.includes(name)),
  };
}

function provenance(name: string, seed: number): string {
  const machine = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  const day = new Date().toISOString().slice(0, 10);
  return `<sub>\`npm run bench -- ${name}\`, seed ${seed}, ${day}. Node ${process.versions.node} on ${machine}.</sub>`;
}

function save(name: string, { markdown, plots = {} }: Section, toDocs: boolean): void {
  const folder = benchPath(toDocs ? "../../docs" : "../../out");
  for (const [file, svg] of Object.entries(plots)) {
    mkdirSync(join(folder, "images"), { recursive: true });
    writeFileSync(join(folder, "images", file), svg);
  }
  const page = join(folder, "benchmarks.md");
  if (toDocs) writeFileSync(page, withSection(readFileSync(page, "utf8"), name, markdown));
}

function main(): void {
  const { names, quick, write, help, seed } = readArguments();
  if (help) return void console.log(USAGE);
  const natives = { geos: findGeos(), cgal: findCgal() };
  for (const [name, peer] of Object.entries(natives)) {
    if (!peer)
      console.error(`${name.toUpperCase()} was not found and is left out. --help says what it needs.`);
  }
  const bench = new Bench(new InputStore(seed), natives, quick);
  process.on("exit", () => bench.store.delete());
  for (const name of names) {
    const [start, faultsBefore] = [now(), bench.faults.length];
    console.error(`\n${name}`);
    const section = SUITES[name](bench);
    const faults = bench.faults.slice(faultsBefore).map((fault) => `**Wrong answer** on ${fault}.`);
    const markdown = paragraphs(section.markdown, ...faults, provenance(name, seed));
    console.log(`\n## ${name}\n\n${markdown}`);
    console.error(`\n${name} took ${Math.round(now() - start)} s`);
    save(name, { ...section, markdown }, write);
  }
  if (bench.faults.length > 0) throw new Error(`answers disagree:\n${bench.faults.join("\n")}`);
}

try {
  main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
