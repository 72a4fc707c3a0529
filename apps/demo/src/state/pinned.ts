import { batch, effect, signal } from "@preact/signals";
import type { Geometry, Position } from "geojson";
import { getHeight, getWidth } from "ol/extent.js";
import { latestOnly } from "../shared/latest-only.ts";
import type { Scene } from "../shared/model.ts";
import { connectInspector, inspector } from "../workers/connect.ts";
import type { Finding, Gap } from "../workers/inspector.worker.ts";
import { reportAs } from "./notice.ts";
import { addLines, type DataSet, dataSet, scene, summary } from "./scene.ts";
import { pin, rules } from "./settings.ts";

/** What is at the pin. */
export const finding = signal<Finding | null>(null);

export interface GapSearch {
  readonly maxWidth: number;
  /** Narrowest first. Null while the search runs. */
  readonly gaps: readonly Gap[] | null;
}

/** Null until the leak finder is asked; it is asked at once where nothing is enclosed. */
export const gapSearch = signal<GapSearch | null>(null);
/** The street or gap that is being pointed at in the list. */
export const lit = signal<readonly Geometry[]>([]);

const leakFinder = connectInspector();

/** In metres, or in the units of a projection: about the width of a street. */
const FIRST_WIDTH = 20;

function firstWidth({ source, home }: DataSet): number {
  return source.crs.kind === "unknown" ? Math.hypot(getWidth(home), getHeight(home)) / 100 : FIRST_WIDTH;
}

export function endGapSearch(): void {
  leakFinder.interrupt();
  gapSearch.value = null;
}

/** Wider searches take much longer, so each call looks only a step further than the last. */
export async function findGaps(): Promise<void> {
  const [data, asked, point, last] = [dataSet.peek(), scene.peek(), pin.peek(), gapSearch.peek()];
  if (!data || !asked || !point) return;
  const search = { maxWidth: last ? 5 * last.maxWidth : firstWidth(data), gaps: null };
  gapSearch.value = search;
  const gaps = await leakFinder
    .call((remote) => remote.findGaps(asked, point, search.maxWidth))
    .catch(reportAs("Could not look for gaps"));
  if (gapSearch.peek() === search) gapSearch.value = gaps ? { ...search, gaps } : null;
}

export function closeGaps(chosen: readonly Gap[]): void {
  addLines(
    "Closed gap",
    chosen.map(({ coordinates }) => coordinates),
  );
}

const inspect = latestOnly(async ([asked, point]: [Scene, Position]) => {
  const found = await inspector.call<Finding>((remote) => remote.inspect(asked, point));
  if (pin.peek() !== point) return;
  batch(() => {
    finding.value = found;
    endGapSearch();
    lit.value = [];
  });
  if (found.at === "outside" && scene.peek() === asked) void findGaps();
}, reportAs("Could not inspect this place"));

const prepare = latestOnly(
  (asked: Scene) => inspector.call((remote) => remote.prepare(asked)),
  reportAs("Could not index the lines"),
);

export function followPin(): void {
  let tolerance = 0;
  effect(() => {
    // A tolerance that is far too wide can keep the worker busy for minutes. Narrowing it must be a way out.
    if (rules.value.tolerance < tolerance && summary.peek()) inspector.interrupt();
    tolerance = rules.value.tolerance;
    if (scene.value && pin.value) return inspect([scene.value, pin.value]);
    if (scene.value) prepare(scene.value);
    finding.value = null;
    endGapSearch();
    lit.value = [];
  });
}
