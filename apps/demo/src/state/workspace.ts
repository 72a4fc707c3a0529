// The one owner of all that the user has chosen, dropped or drawn. The address, the browser's store, the workers'
// questions and the controls are all derived from it.
import { computed, signal } from "@preact/signals";
import type { DataSet, Edits, Filters, Limit, OwnPoints, Sample } from "../shared/model.ts";
import { type Choices, HOMES, isSample, parseAddress, type Settings } from "./address.ts";

/** What Undo takes back. */
export interface Revision {
  readonly edits: Edits;
  readonly limit: Limit;
}

export interface History {
  readonly revisions: readonly Revision[];
  readonly at: number;
}

export const presentOf = ({ revisions, at }: History): Revision => revisions[at];

/** The work on one data set. Each part is replaced whole, never changed in place. */
export interface Work {
  /** Null for a sample. */
  readonly dropped: DataSet | null;
  /** They stand in for the sample while they are there. */
  readonly points: OwnPoints | null;
  readonly choices: Choices;
  readonly history: History;
}

export interface Workspace extends Pick<Settings, "page" | "data" | "tiles"> {
  readonly works: Readonly<Record<string, Work>>;
}

function split({ page, data, tiles, limit, ...choices }: Settings) {
  return { shown: { page, data, tiles }, limit, choices };
}

const DEFAULTS = split(parseAddress(""));
const MOST_REVISIONS = 200;

export const NO_WORK: Work = {
  dropped: null,
  points: null,
  choices: DEFAULTS.choices,
  history: { revisions: [{ edits: new Map(), limit: null }], at: 0 },
};

export const workspace = signal<Workspace>({ ...DEFAULTS.shown, works: {} });

// One signal per part, so that panning the map, say, recomputes nothing.
export const page = computed(() => workspace.value.page);
export const dataKey = computed(() => workspace.value.data);
export const tiles = computed(() => workspace.value.tiles);
export const work = computed(() => workspace.value.works[dataKey.value] ?? NO_WORK);
export const ownPoints = computed(() => work.value.points);
export const history = computed(() => work.value.history);
export const edits = computed(() => presentOf(history.value).edits);
export const limit = computed(() => presentOf(history.value).limit);

/** The key and title of each data set that was dropped or made here. */
export const ownData = computed(() =>
  Object.entries(workspace.value.works).flatMap(([key, { dropped }]) =>
    dropped ? [[key, dropped.source.title] as const] : [],
  ),
);

/** Whether this browser has the data set, or can fetch it. */
export const canShow = (data: string) => isSample(data) || ownData.peek().some(([key]) => key === data);

const choice = <Name extends keyof Choices>(name: Name) => computed(() => work.value.choices[name]);
export const view = choice("view");
export const sample = choice("sample");
export const filters = choice("filters");
export const pin = choice("pin");
export const coloring = choice("coloring");
export const algorithm = choice("algorithm");
export const all = choice("all");
/** Null unless the points on show have such a column. */
export const sumColumn = computed(
  () => ownPoints.value?.numericColumns.find((name) => name === work.value.choices.sum) ?? null,
);

export const settings = computed(
  (): Settings => ({
    ...work.value.choices,
    page: page.value,
    data: dataKey.value,
    tiles: tiles.value,
    limit: limit.value,
  }),
);

export function changeWorkspace(changes: Partial<Workspace>): void {
  workspace.value = { ...workspace.peek(), ...changes };
}

export function changeWork(changes: Partial<Work>): void {
  changeWorkspace({ works: { ...workspace.peek().works, [dataKey.peek()]: { ...work.peek(), ...changes } } });
}

export function change(changes: Partial<Choices>): void {
  changeWork({ choices: { ...work.peek().choices, ...changes } });
}

export function changeFilters(changes: Partial<Filters>): void {
  change({ filters: { ...filters.peek(), ...changes } });
}

export function changeSample(changes: Partial<Sample>): void {
  change({ sample: { ...sample.peek(), ...changes } });
}

function revised({ revisions, at }: History, changes: Partial<Revision>): History {
  const kept = [...revisions.slice(0, at + 1), { ...revisions[at], ...changes }].slice(-MOST_REVISIONS);
  return { revisions: kept, at: kept.length - 1 };
}

/** Changes the edits or the limit, as one step to undo. */
export function revise(changes: Partial<Revision>): void {
  changeWork({ history: revised(history.peek(), changes) });
}

/** Goes to a data set and the work on it. Fresh work takes over those choices that suit any map. */
export function showData(data: string, start: Partial<Work> = {}): void {
  const { works } = workspace.peek();
  const { sample, coloring, algorithm, sum } = work.peek().choices;
  const area = isSample(data) ? HOMES[data] : null;
  const choices = { ...NO_WORK.choices, sample: { ...sample, area }, coloring, algorithm, sum };
  changeWorkspace({ data, works: { ...works, [data]: works[data] ?? { ...NO_WORK, choices, ...start } } });
}

/** Takes a link's settings at once, whether its data has come or not. The edits and points on that data stay. */
export function showLink(linked: Settings): void {
  const { shown, limit, choices } = split(linked);
  const { works } = workspace.peek();
  const before = works[shown.data] ?? NO_WORK;
  const sameLimit = String(presentOf(before.history).limit) === String(limit);
  const history = sameLimit ? before.history : revised(before.history, { limit });
  changeWorkspace({ ...shown, works: { ...works, [shown.data]: { ...before, choices, history } } });
}

/** Drops the work on these data sets, and goes back to the first sample if the one on show is among them. */
export function forget(keys: readonly string[]): void {
  const { works, data } = workspace.peek();
  const kept = Object.entries(works).filter(([key]) => !keys.includes(key));
  changeWorkspace({
    works: Object.fromEntries(kept),
    data: keys.includes(data) ? DEFAULTS.shown.data : data,
  });
}
