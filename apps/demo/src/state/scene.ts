import { computed, signal } from "@preact/signals";
import type { Feature } from "geojson";
import { keyOf, newKey } from "../shared/key.ts";
import type { Frame, Label, Rules, Scene } from "../shared/model.ts";
import { painter } from "../workers/connect.ts";
import { HOMES, isSample } from "./address.ts";
import { Query } from "./query.ts";
import { fetchedSamples } from "./samples.ts";
import { changeWork, dataKey, edits, filters, history, limit, ownPoints, revise, work } from "./workspace.ts";

/** Null while the sample that the workspace names has not come. */
export const dataSet = computed(() => work.value.dropped ?? fetchedSamples.value[dataKey.value] ?? null);
export const source = computed(() => dataSet.value?.source ?? null);

// These are known for a sample before it has come, so that the map can be used meanwhile.
export const home = computed(() => (isSample(dataKey.value) ? HOMES[dataKey.value] : dataSet.value?.home));
export const planar = computed(() => source.value?.planar ?? false);
const meridian = computed(() => source.value?.meridian ?? 0);
export const frame = computed((): Frame => ({ planar: planar.value, meridian: meridian.value }));

export const summary = new Query(
  () => source.value,
  (asked) => painter.call((remote) => remote.summarize(asked)),
  "Could not read the lines",
);

export const labelChoices = computed((): Label[] => [
  ...(ownPoints.value?.columns ?? []).map((column) => ({ from: "points", column }) as const),
  ...(summary.answer.value?.polygonColumns ?? []).map((column) => ({ from: "polygons", column }) as const),
]);
/** Null if the data on show has no such column. The polygons' are taken on trust until they have been read. */
export const label = computed(() => {
  const chosen = work.value.choices.label;
  if (chosen?.from === "polygons" && summary.pending.value) return chosen;
  return labelChoices.value.find((choice) => keyOf(choice) === keyOf(chosen)) ?? null;
});

/** Sizes come in metres wherever the coordinate system is known. */
export const inMetres = computed(() => source.value?.crs.kind !== "unknown");

/** A line in mid-drag. The faces follow it, but it enters the history only when it is let go. */
export const draft = signal<[index: number, line: Feature] | null>(null);

export const canUndo = computed(() => !draft.value && history.value.at > 0);
export const canRedo = computed(() => !draft.value && history.value.at < history.value.revisions.length - 1);

const rules = computed((): Rules => ({ ...filters.value, limit: limit.value }));

export const scene = computed((): Scene | null => {
  if (!source.value) return null;
  const shown = draft.value ? new Map([...edits.value, draft.value]) : edits.value;
  return { source: source.value, edits: shown, rules: rules.value };
});
export const sceneKey = computed(() => keyOf(scene.value));
/** Changes when the inspector must build its lookup anew, which edits do not need. */
export const lookupKey = computed(() => keyOf([source.value, rules.value]));

/** Replaces lines, or deletes them with null, as one step to undo. */
export function setLines(changes: [index: number, line: Feature | null][]): void {
  revise({ edits: new Map([...edits.value, ...changes]) });
}

export function addLines(name: string, paths: number[][][]): void {
  const first = Math.min(0, ...edits.value.keys()) - 1;
  setLines(
    paths.map((coordinates, i) => [
      first - i,
      {
        type: "Feature",
        id: `drawn/${newKey()}`,
        properties: { name },
        geometry: { type: "LineString", coordinates },
      },
    ]),
  );
}

export function undo(): void {
  if (canUndo.value) changeWork({ history: { ...history.value, at: history.value.at - 1 } });
}

export function redo(): void {
  if (canRedo.value) changeWork({ history: { ...history.value, at: history.value.at + 1 } });
}
