import { computed, signal } from "@preact/signals";
import type { Geometry } from "geojson";
import { getHeight, getWidth } from "ol/extent.js";
import type { DataSet } from "../shared/model.ts";
import { connectInspector, inspector } from "../workers/connect.ts";
import type { Finding, Gap } from "../workers/inspector.worker.ts";
import { Query } from "./query.ts";
import { addLines, dataSet, draft, lookupKey, scene } from "./scene.ts";
import { pin } from "./workspace.ts";

export const inspecting = new Query(
  () => scene.value && pin.value && { scene: scene.value, point: pin.value },
  ({ scene, point }) => inspector.call<Finding>((remote) => remote.inspect(scene, point)),
  "Could not inspect this place",
);

/** What is at the pin, or null until that is known. While a line is dragged it may be a few frames behind. */
export const finding = computed(() => {
  const last = inspecting.last.value;
  return draft.value && last?.question.point === pin.value ? last.answer : inspecting.answer.value;
});

/** The street or gap that is being pointed at in the list. */
export const lit = signal<readonly Geometry[]>([]);

/** In metres, or in the units of a projection: about the width of a street. */
const FIRST_WIDTH = 20;

function firstWidth({ source, home }: DataSet): number {
  return source.crs.kind === "unknown" ? Math.hypot(getWidth(home), getHeight(home)) / 100 : FIRST_WIDTH;
}

/** How many searches the user has asked for at this pin. Where nothing is enclosed, the first needs no asking. */
const searchesAsked = signal<number | null>(null);
const searches = computed(() => searchesAsked.value ?? (inspecting.answer.value?.at === "outside" ? 1 : 0));

/** Wider searches take much longer, so each looks only a step further than the last. Null if none is wanted. */
export const gapWidth = computed(() =>
  dataSet.value && searches.value > 0 && !draft.value
    ? firstWidth(dataSet.value) * 5 ** (searches.value - 1)
    : null,
);

const leakFinder = connectInspector();

/** Narrowest first. */
export const gapSearch = new Query(
  () =>
    scene.value && pin.value && gapWidth.value
      ? { scene: scene.value, point: pin.value, width: gapWidth.value }
      : null,
  ({ scene, point, width }) => leakFinder.call((remote) => remote.findGaps(scene, point, width)),
  "Could not look for gaps",
);

export function findGaps(): void {
  if (gapSearch.givenUp.peek()) gapSearch.retry();
  else searchesAsked.value = searches.peek() + 1;
}

export function endGapSearch(): void {
  searchesAsked.value = 0;
  leakFinder.interrupt();
}

export function closeGaps(chosen: readonly Gap[]): void {
  addLines(
    "Closed gap",
    chosen.map(({ coordinates }) => coordinates),
  );
}

export function followPin(): void {
  inspecting.start(() => {
    searchesAsked.value = null;
    lit.value = [];
  });
  gapSearch.start(() => leakFinder.abandon());
  // A tolerance that is far too wide can keep the worker busy for minutes. Moving on must be a way out.
  pin.subscribe(() => inspector.abandon());
  lookupKey.subscribe(() => {
    inspector.abandon();
    const asked = scene.peek();
    // Whatever goes wrong here goes wrong again, and is reported, with the first real question.
    if (asked) inspector.call((remote) => remote.prepare(asked)).catch(() => {});
  });
}
