import { computed, signal } from "@preact/signals";
import type { Feature } from "geojson";
import type { Box, Edits, Scene, Source, Stored } from "../shared/model.ts";
import type { Summary } from "../workers/inspector.worker.ts";
import { rules } from "./settings.ts";

export interface DataSet {
  readonly source: Source;
  /** What the map shows first. */
  readonly home: Box;
}

export const dataSet = signal<DataSet | null>(null);
export const summary = signal<Summary | null>(null);
export const planar = computed(() => dataSet.value?.source.planar ?? false);

/** Whether sizes come in metres: on the ground for longitude and latitude, else as the projection measures. */
export const inMetres = computed(() => {
  const definition = dataSet.value?.source.crs.definition ?? "";
  return !planar.value || (/\+units=m\b|UNIT\["met(er|re)"/i.test(definition) && !/foot/i.test(definition));
});

/** Points from a file, which stand in for the sample while they are there. */
export const ownPoints = signal<(Stored & { title: string; count: number }) | null>(null);

interface History {
  readonly states: readonly Edits[];
  readonly at: number;
}

const UNEDITED: History = { states: [new Map()], at: 0 };

/** By source, so that a look at other data loses no work. */
const histories = signal<Readonly<Record<string, History>>>({});
const history = computed(() => histories.value[dataSet.value?.source.key ?? ""] ?? UNEDITED);

/** A line in mid-drag. The faces follow it, but it enters the history only when it is let go. */
export const draft = signal<[index: number, line: Feature] | null>(null);

export const edits = computed(() => history.value.states[history.value.at]);
export const canUndo = computed(() => !draft.value && history.value.at > 0);
export const canRedo = computed(() => !draft.value && history.value.at < history.value.states.length - 1);
export const anyEdits = computed(() => Object.values(histories.value).some(({ at }) => at > 0));

export const scene = computed((): Scene | null => {
  if (!dataSet.value) return null;
  const shown = draft.value ? new Map([...edits.value, draft.value]) : edits.value;
  return { source: dataSet.value.source, edits: shown, rules: rules.value };
});

function setHistory(next: History): void {
  if (dataSet.value) histories.value = { ...histories.value, [dataSet.value.source.key]: next };
}

/** Replaces lines, or deletes them with null, as one step to undo. */
export function setLines(changes: [index: number, line: Feature | null][]): void {
  const { states, at } = history.value;
  setHistory({ states: [...states.slice(0, at + 1), new Map([...edits.value, ...changes])], at: at + 1 });
}

export function addLines(name: string, paths: number[][][]): void {
  if (!summary.value) return;
  const first = Math.max(summary.value.lines, ...[...edits.value.keys()].map((index) => index + 1));
  setLines(
    paths.map((coordinates, i) => [
      first + i,
      {
        type: "Feature",
        id: `drawn/${first + i}`,
        properties: { name },
        geometry: { type: "LineString", coordinates },
      },
    ]),
  );
}

export function undo(): void {
  if (canUndo.value) setHistory({ ...history.value, at: history.value.at - 1 });
}

export function redo(): void {
  if (canRedo.value) setHistory({ ...history.value, at: history.value.at + 1 });
}
