import type { SampleName } from "@manyfaces/samples";
import type { BBox, Position } from "geojson";
import { clamp } from "../shared/geometry.ts";
import {
  ALGORITHMS,
  type Algorithm,
  type Filters,
  type Label,
  type Limit,
  type Sample,
} from "../shared/model.ts";

const COLORINGS = ["distinct", "area", "points"] as const;
type Coloring = (typeof COLORINGS)[number];
export const MOST_POINTS = 100_000;
export const GREATEST_SEED = 2 ** 31 - 1;

/** What the user has chosen for one data set. */
export interface Choices {
  /** x, y and zoom. Null until the map has been fitted to its data. */
  readonly view: readonly number[] | null;
  readonly sample: Sample;
  readonly filters: Filters;
  readonly pin: Position | null;
  readonly coloring: Coloring;
  readonly algorithm: Algorithm;
  readonly all: boolean;
  readonly sum: string | null;
  readonly label: Label | null;
}

/** All that a link restores. */
export interface Settings extends Choices {
  readonly page: "map" | "how";
  /** A sample's name, or the key of a dropped file, which only the browser that keeps it can bring back. */
  readonly data: string;
  readonly limit: Limit;
  readonly tiles: boolean;
}

/** Where each sample opens, and where its first locations are drawn. */
export const HOMES: Record<SampleName, BBox> = {
  montevideo: [-56.204, -34.9165, -56.171, -34.8965],
  gothenburg: [11.945, 57.692, 11.992, 57.713],
  counties: [-125, 24.5, -66.5, 49.5],
  countries: [-170, -56, 180, 75],
};

const DATA_NAMES = ["montevideo", "gothenburg", "counties", "countries", "own"] as const;
/** What the keys of dropped files begin with. */
export const OWN = "own-";

export const isSample = (data: string): data is SampleName => Object.hasOwn(HOMES, data);

function oneOf<T extends string>(choices: readonly T[], text: string | null): T {
  return choices.find((choice) => choice === text) ?? choices[0];
}

/** Empty unless every item is a finite number. */
function numbersIn(text: string | null): number[] {
  const numbers = (text ?? "").split(",").map((item) => (item.trim() === "" ? Number.NaN : Number(item)));
  return numbers.every(Number.isFinite) ? numbers : [];
}

type Check = (position: Position) => boolean;

const isOnEarth: Check = ([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90;
const isOnPlan: Check = ([x, y]) => Math.max(Math.abs(x), Math.abs(y)) < 1e15;

function positionsIn(text: string | null, isValid: Check): Position[] {
  const numbers = numbersIn(text);
  if (numbers.length % 2 === 1) return [];
  const positions = numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
  return positions.every(isValid) ? positions : [];
}

/** A box whose west lies east of its east goes across 180°. */
function boxIn(text: string | null, isValid: Check): BBox | null {
  const [low, high] = positionsIn(text, isValid);
  return high && low[0] !== high[0] && low[1] < high[1] ? [low[0], low[1], high[0], high[1]] : null;
}

function labelIn(text: string | null): Label | null {
  const [, from, column] = /^(points|polygons)\.(.+)$/s.exec(text ?? "") ?? [];
  return column ? { from: oneOf(["points", "polygons"], from), column } : null;
}

/** Reads the part of an address after "#". Whatever is missing or makes no sense takes its default. */
export function parseAddress(hash: string): Settings {
  const given = new URLSearchParams(hash.replace(/^#/, ""));
  const name = oneOf(DATA_NAMES, given.get("data"));
  const isValid = name === "own" ? isOnPlan : isOnEarth;
  const home = name === "own" || given.get("area") === "all" ? null : HOMES[name];
  const view = numbersIn(given.get("view"));
  const limit = positionsIn(given.get("limit"), isValid);
  const whole = (name: string, fallback: number) => Math.round(numbersIn(given.get(name))[0] ?? fallback);
  return {
    page: oneOf(["map", "how"], given.get("page")),
    data: name === "own" ? OWN + (given.get("file") ?? "") : name,
    view: view.length === 3 && isValid(view) && Math.abs(view[2]) < 100 ? view : null,
    sample: {
      count: clamp(whole("n", 300), 1, MOST_POINTS),
      seed: clamp(whole("seed", 1), 0, GREATEST_SEED),
      area: boxIn(given.get("area"), isValid) ?? home,
    },
    filters: {
      hiddenClasses: given.getAll("hide"),
      groundOnly: given.has("ground"),
      blocks: given.has("blocks"),
      tolerance: Math.max(0, numbersIn(given.get("gap"))[0] ?? 0),
    },
    limit: limit.length >= 3 ? limit : null,
    pin: positionsIn(given.get("pin"), isValid)[0] ?? null,
    coloring: oneOf(COLORINGS, given.get("color")),
    algorithm: oneOf(ALGORITHMS, given.get("algorithm")),
    all: given.has("all"),
    sum: given.get("sum"),
    label: labelIn(given.get("label")),
    tiles: given.has("tiles"),
  };
}

export function formatAddress(settings: Settings): string {
  const { page, data, view, sample, filters, limit, pin, coloring, algorithm, all, sum, label, tiles } =
    settings;
  const fields: [name: string, value: unknown][] = [
    ["page", page !== "map" && page],
    ["data", isSample(data) ? data : "own"],
    ["file", !isSample(data) && data.slice(OWN.length)],
    ["view", view],
    ["n", sample.count],
    ["seed", sample.seed],
    ["area", sample.area ?? "all"],
    ...filters.hiddenClasses.map((name): [string, string] => ["hide", name]),
    ["ground", filters.groundOnly && 1],
    ["blocks", filters.blocks && 1],
    ["gap", filters.tolerance > 0 && filters.tolerance],
    ["limit", limit],
    ["pin", pin],
    ["color", coloring !== "distinct" && coloring],
    ["algorithm", algorithm !== "auto" && algorithm],
    ["all", all && 1],
    ["sum", sum],
    ["label", label && `${label.from}.${label.column}`],
    ["tiles", tiles && 1],
  ];
  const set = fields.filter(([, value]) => value !== false && value !== null);
  return `#${new URLSearchParams(set.map(([name, value]) => [name, String(value)]))}`.replaceAll("%2C", ",");
}
