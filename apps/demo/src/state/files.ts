import type { ReadOptions } from "@manyfaces/formats";
import { batch, signal } from "@preact/signals";
import { proxy, type Remote } from "comlink";
import type { OwnPoints } from "../shared/model.ts";
import type { OnShare } from "../shared/share.ts";
import { connectReader } from "../workers/connect.ts";
import type { Drop, FileOptions, Reader, Refusal } from "../workers/reader.worker.ts";
import { OWN } from "./address.ts";
import { type Notice, notice, reportAs } from "./notice.ts";
import { planar } from "./scene.ts";
import { showPointsWhenPlaced } from "./solution.ts";
import {
  change,
  changeFilters,
  changeSample,
  changeWork,
  dataKey,
  ownPoints,
  showData,
  work,
} from "./workspace.ts";

/** What is being read. A newer request takes over from an older one. */
export const reading = signal<{ readonly title: string; readonly share: number } | null>(null);

const reader = connectReader();

const QUESTIONS: Partial<Record<keyof ReadOptions, string>> = {
  layer: "Layer",
  crs: "Coordinate system, such as EPSG:32632",
  encoding: "Encoding",
  delimiter: "Separator",
  decimal: "Decimal mark",
  xColumn: "Longitude or x column",
  wktColumn: "WKT column",
  yColumn: "Latitude or y column",
};

let latest: object | undefined;
/** The files that are being read. */
let unread: readonly File[] = [];

export function cancelReading(): void {
  latest = undefined;
  unread = [];
  reader.stop();
  reading.value = null;
}

/** Going to other data ends the reading, which was meant for the map that was on show. */
export function followReading(): void {
  dataKey.subscribe(cancelReading);
}

/** Has the reader work on something, and uses the result unless the user has gone on to something else. */
export async function read<T>(
  title: string,
  request: (remote: Remote<Reader>, onShare: OnShare) => Promise<T>,
  use: (result: T) => void,
): Promise<void> {
  cancelReading();
  latest = request;
  reading.value = { title, share: 0 };
  const onShare = proxy((share: number) => {
    if (latest === request) reading.value = { title, share };
  });
  try {
    const result = await reader.call((remote) => request(remote, onShare));
    batch(() => {
      notice.value = null;
      use(result);
    });
  } catch (error) {
    reportAs(`Could not open ${title}`)(error);
  }
  if (latest === request) cancelReading();
}

/** Files that come while others are being read join them, as if all had been dropped together. */
export function openFiles(given: File[], options: FileOptions = new Map()): void {
  const files = [...unread.filter(({ name }) => !given.some((file) => file.name === name)), ...given];
  void read<Drop | Refusal>(
    files.map(({ name }) => name).join(", "),
    (remote, onShare) => remote.read(files, options, onShare),
    (result) => {
      if (!("refusal" in result)) return useDrop(result);
      const { file, refusal } = result;
      const question = {
        fields: result.options.map((name) => ({ name, label: QUESTIONS[name] ?? name })),
        answer: (answers: object) =>
          openFiles(files, new Map([...options, [file, { ...options.get(file), ...answers }]])),
      };
      notice.value = { kind: "error", title: `Could not open ${file}`, details: [refusal], question };
    },
  );
  unread = files;
}

function useDrop({ lines, tolerance, points, strayPoints, remarks }: Drop): void {
  const chosen = points ?? ownPoints.peek() ?? strayPoints ?? null;
  if (lines) showData(OWN + lines.source.key, { dropped: lines, points: chosen });
  else if (points) usePoints(points);
  const details = [...remarks];
  if (tolerance > 0) {
    changeFilters({ tolerance });
    details.push(`Vector tiles round their lines, so gaps of up to ${tolerance} m are closed. See Lines.`);
  }
  let actions: Notice["actions"];
  if (strayPoints && chosen && chosen !== strayPoints) {
    details.push(
      `${strayPoints.title} also holds points (${strayPoints.count}). The locations are those of ${chosen.title}.`,
    );
    actions = [{ label: "Use its points instead", run: () => usePoints(strayPoints) }];
  }
  if (details.length > 0) notice.value = { kind: "info", title: "Opened, with remarks", details, actions };
}

function usePoints(points: OwnPoints): void {
  changeWork({ points });
  showPointsWhenPlaced();
}

/** Puts right how the user's table is understood. The table itself stays as it came. */
export function correctPoints(changes: Partial<Pick<OwnPoints, "crs" | "swapped">>): void {
  const points = ownPoints.peek();
  if (points) usePoints({ ...points, ...changes });
}

export function statePointsCrs(text: string): Promise<void> {
  return read(
    `the points as ${text}`,
    (remote) => remote.parseCrs(text),
    (crs) => correctPoints({ crs }),
  );
}

export async function stateLinesCrs(text: string): Promise<void> {
  const { dropped } = work.peek();
  if (!dropped) return;
  await read(
    `${dropped.source.title} as ${text}`,
    (remote) => remote.restate(dropped, text),
    (restated) => {
      if (restated.source.planar !== planar.peek()) {
        change({ view: null });
        changeSample({ area: null });
      }
      changeWork({ dropped: restated });
    },
  );
}
