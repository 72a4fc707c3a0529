import type { Bench } from "../bench.ts";
import type { Section } from "../report/tables.ts";
import { lines, segments } from "./algorithms.ts";
import { auto } from "./auto.ts";
import { country } from "./country.ts";
import { even } from "./even.ts";
import { dense, families } from "./families.ts";
import { command, maps } from "./maps.ts";
import { regions } from "./regions.ts";
import { million, scale } from "./roads.ts";
import { cuttings, indexes, tradeoff } from "./structures.ts";

/** Each has a place of its name in docs/benchmarks.md. */
export const SUITES: Record<string, (bench: Bench) => Section> = {
  million,
  maps,
  command,
  regions,
  scale,
  country,
  families,
  dense,
  segments,
  lines,
  auto,
  even,
  cuttings,
  indexes,
  tradeoff,
};

/** These run only when they are named, as they take minutes and gigabytes of disk. */
export const ON_DEMAND: readonly string[] = ["country"];
