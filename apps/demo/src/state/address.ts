import type { SampleName } from "@manyfaces/samples";
import type { Position } from "geojson";
import { ALGORITHMS, type Algorithm, type Box, type Rules, type Sample } from "../shared/model.ts";

export const COLORINGS = ["distinct", "area", "points"] as const;
export type Coloring = (typeof COLORINGS)[number];
export const MOST_POINTS = 100_000;
export const GREATEST_SEED = 2 ** 31 - 1;

/** All that a link restores. */
export interface Settings {
  readonly page: "map" | "how";
  /** "own" is a dropped file, which no link can bring back. */
  readonly data: SampleName | "own";
  /** x, y and zoom. Null until the map has been fitted to its data. */
  readonly view: readonly number[] | null;
  readonly sample: Sample;
  readonly rules: Rules;
  readonly pin: Position | null;
  readonly coloring: Coloring;
  readonly algorithm: Algorithm;
  readonly tiles: boolean;
}

/** Where each sample opens, and where its first locations are drawn. */
export const HOMES: Record<SampleName, Box> = {
  montevideo: [-56.204, -34.9165, -56.171, -34.8965],
  gothenburg: [11.945, 57.692, 11.992, 57.713],
  counties: [-125, 24.5, -66.5, 49.5],
  countries: [-170, -56, 180, 75],
};

const DATA_NAMES = ["montevideo", "gothenburg", "counties", "countries", "own"] as const;
export const NO_RULES: Rules = { hiddenClasses: [], groundOnly: false, tolerance: 0, limit: null };

function oneOf<T extends string>(choices: readonly T[], text: string | null): T {
  return choices.find((choice) => choice === text) ?? choices[0];
}

/** Empty unless every item is a finite number. */
function numbersIn(text: string | null): number[] {
  const numbers = (text ?? "").split(",").map((item) => (item.trim() === "" ? Number.NaN : Number(item)));
  return numbers.every(Number.isFinite) ? numbers : [];
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

const isOnEarth = ([x, y]: Position) => Math.abs(x) <= 180 && Math.abs(y) <= 90;

function positionsIn(text: string | null): Position[] {
  const numbers = numbersIn(text);
  if (numbers.length % 2 === 1) return [];
  const positions = numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
  return positions.every(isOnEarth) ? positions : [];
}

function areaIn(text: string | null, home: Box): Box | null {
  if (text === "all") return null;
  const [low, high] = positionsIn(text);
  return high && low[0] < high[0] && low[1] < high[1] ? [low[0], low[1], high[0], high[1]] : home;
}

/** Reads the part of an address after "#". Whatever is missing or makes no sense takes its default. */
export function parseAddress(hash: string): Settings {
  const given = new URLSearchParams(hash.replace(/^#/, ""));
  const data = oneOf(DATA_NAMES, given.get("data"));
  const view = numbersIn(given.get("view"));
  const limit = positionsIn(given.get("limit"));
  const whole = (name: string, fallback: number) => Math.round(numbersIn(given.get(name))[0] ?? fallback);
  return {
    page: oneOf(["map", "how"], given.get("page")),
    data,
    view: view.length === 3 && isOnEarth(view) && Math.abs(view[2]) < 100 ? view : null,
    sample: {
      count: clamp(whole("n", 300), 1, MOST_POINTS),
      seed: clamp(whole("seed", 1), 0, GREATEST_SEED),
      area: areaIn(given.get("area"), HOMES[data === "own" ? "montevideo" : data]),
    },
    rules: {
      hiddenClasses: given.getAll("hide"),
      groundOnly: given.has("ground"),
      tolerance: Math.max(0, numbersIn(given.get("gap"))[0] ?? 0),
      limit: limit.length >= 3 ? limit : null,
    },
    pin: positionsIn(given.get("pin"))[0] ?? null,
    coloring: oneOf(COLORINGS, given.get("color")),
    algorithm: oneOf(ALGORITHMS, given.get("algorithm")),
    tiles: given.has("tiles"),
  };
}

export function formatAddress(settings: Settings): string {
  const { page, data, view, sample, rules, pin, coloring, algorithm, tiles } = settings;
  const fields: [name: string, value: unknown][] = [
    ["page", page !== "map" && page],
    ["data", data],
    ["view", view],
    ["n", sample.count],
    ["seed", sample.seed],
    ["area", sample.area ?? "all"],
    ...rules.hiddenClasses.map((name): [string, string] => ["hide", name]),
    ["ground", rules.groundOnly && 1],
    ["gap", rules.tolerance > 0 && rules.tolerance],
    ["limit", rules.limit],
    ["pin", pin],
    ["color", coloring !== "distinct" && coloring],
    ["algorithm", algorithm !== "auto" && algorithm],
    ["tiles", tiles && 1],
  ];
  const set = fields.filter(([, value]) => value !== false && value !== null);
  return `#${new URLSearchParams(set.map(([name, value]) => [name, String(value)]))}`.replaceAll("%2C", ",");
}
