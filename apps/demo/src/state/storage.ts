// Keeps the workspace in IndexedDB. Each part of each work is a record of its own, so that a pan rewrites no file,
// and a second tab overwrites only what was changed in it.
import { signal } from "@preact/signals";
import { clear, createStore, delMany, entries, setMany } from "idb-keyval";
import { latestOnly } from "../shared/latest-only.ts";
import { notice } from "./notice.ts";
import {
  canShow,
  changeWorkspace,
  forget,
  NO_WORK,
  type Work,
  type Workspace,
  workspace,
} from "./workspace.ts";

/**
 * Begins every record's key; records of other versions are left alone. It must change with the shape of `Work`,
 * and with the samples, since an edit names its line by index.
 */
const FORMAT_VERSION = 1;

type Key = [version: number, data: string, part: keyof Work | "shown"];
const PARTS = Object.keys(NO_WORK) as (keyof Work)[];
/** The record that names the data set which was last on show. */
const SHOWN: Key = [FORMAT_VERSION, "", "shown"];

const store = createStore("manyfaces", "work");
let stored = workspace.peek();

/** Whether the browser's store holds all of the workspace. */
export const saved = signal(true);
/** Whether the last try to read or write the store failed. */
export const failed = signal(false);

function reportFailure(error: unknown): void {
  if (failed.peek()) return;
  failed.value = true;
  const details = [String(error), "Export your lines before you leave this page."];
  notice.value = { kind: "error", title: "This browser cannot keep your work", details, lasting: true };
}

export async function restoreWorkspace(): Promise<void> {
  try {
    const records = await entries<Key, unknown>(store);
    const works: Record<string, Work> = {};
    let { data } = workspace.peek();
    for (const [[version, key, part], value] of records) {
      if (version !== FORMAT_VERSION) continue;
      if (part === "shown") data = value as string;
      else works[key] = { ...(works[key] ?? NO_WORK), [part]: value };
    }
    changeWorkspace({ works });
    if (canShow(data)) changeWorkspace({ data });
    stored = workspace.peek();
    if (records.some(([[version]]) => version !== FORMAT_VERSION)) {
      const details = [
        "This version cannot open it, and leaves it as it is. Forget, under Data, removes it.",
      ];
      notice.value = {
        kind: "info",
        title: "Another version of this page has kept work here",
        details,
        lasting: true,
      };
    }
  } catch (error) {
    reportFailure(error);
  }
}

async function save(next: Workspace): Promise<void> {
  const changed: [Key, unknown][] = next.data === stored.data ? [] : [[SHOWN, next.data]];
  const gone: Key[] = [];
  for (const data of Object.keys({ ...stored.works, ...next.works })) {
    for (const part of PARTS) {
      const key: Key = [FORMAT_VERSION, data, part];
      const work = next.works[data];
      if (!work) gone.push(key);
      else if (work[part] !== (stored.works[data] ?? NO_WORK)[part]) changed.push([key, work[part]]);
    }
  }
  await Promise.all([setMany(changed, store), delMany(gone, store)]);
  stored = next;
  failed.value = false;
  saved.value = next === workspace.peek();
}

/** Whether leaving now would lose files or edits. Choices are in the address. */
function hasUnsavedWork(): boolean {
  return Object.entries(workspace.peek().works).some(([data, work]) =>
    PARTS.some((part) => part !== "choices" && work[part] !== (stored.works[data] ?? NO_WORK)[part]),
  );
}

export function keepWorkspace(): void {
  const saveLatest = latestOnly(save, reportFailure);
  workspace.subscribe((next) => {
    saved.value = false;
    saveLatest(next);
  });
  addEventListener("beforeunload", (event) => hasUnsavedWork() && event.preventDefault());
}

/** Also removes what other tabs and other versions have kept. */
export function forgetEverything(): void {
  clear(store).catch(reportFailure);
  forget(Object.keys(workspace.peek().works));
}
