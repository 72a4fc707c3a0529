import { lonLat, type ReadOptions } from "@manyfaces/formats";
import type { SampleName } from "@manyfaces/samples";
import { batch, signal } from "@preact/signals";
import type { Box } from "../shared/model.ts";
import { connectReader, inspector } from "../workers/connect.ts";
import type { Drop, Refusal } from "../workers/reader.worker.ts";
import { HOMES, NO_RULES, type Settings } from "./address.ts";
import { notice, reportAs } from "./notice.ts";
import { type DataSet, dataSet, ownPoints, summary } from "./scene.ts";
import { change, sample } from "./settings.ts";

/** What is being fetched or read. A newer request takes over from an older one. */
export const loading = signal<{ readonly title: string } | null>(null);
export const droppedSets = signal<readonly DataSet[]>([]);
/** A box that the map is asked to show. */
export const wantedBox = signal<Box | null>(null);

const reader = connectReader();
let drops = 0;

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

export function cancelLoading(): void {
  reader.stop();
  loading.value = null;
}

async function load<T>(title: string, get: () => Promise<T>, use: (loaded: T) => void): Promise<void> {
  cancelLoading();
  const ticket = { title };
  loading.value = ticket;
  try {
    const loaded = await get();
    if (loading.value === ticket) batch(() => use(loaded));
  } catch (error) {
    reportAs(`Could not open ${title}`)(error);
  }
  if (loading.value === ticket) cancelLoading();
}

/** Shows a data set, with the settings of a link if there is one, else afresh. */
export function show(next: DataSet, data: Settings["data"], linked?: Settings): void {
  const area = data === "own" ? null : next.home;
  inspector.interrupt();
  batch(() => {
    change(linked ?? { data, view: null, pin: null, rules: NO_RULES, sample: { ...sample.value, area } });
    dataSet.value = next;
    summary.value = null;
    ownPoints.value = null;
  });
  inspector
    .call((remote) => remote.summarize(next.source))
    .then(
      (found) => {
        if (dataSet.value === next) summary.value = found;
      },
      reportAs(`Could not open ${next.source.title}`),
    );
}

export function openSample(name: SampleName, linked?: Settings): Promise<void> {
  const fetchSample = async () => {
    const response = await fetch(`data/${name}.json`);
    if (!response.ok) throw new Error(`The server answered ${response.status}. Try again in a moment.`);
    return response.blob();
  };
  return load(SAMPLES[name].title, fetchSample, (blob) => {
    const source = { ...SAMPLES[name], key: name, parts: [blob], crs: lonLat, planar: false };
    show({ source, home: HOMES[name] }, name, linked);
  });
}

export function openFiles(files: File[], options: ReadOptions = {}): Promise<void> {
  const title = files.map(({ name }) => name).join(", ");
  const read = () =>
    reader.call<Drop | Refusal>((remote) => remote.read(files, dataSet.value?.source.crs ?? lonLat, options));
  return load(title, read, (result) => {
    if (!("refusal" in result)) return useDrop(result);
    const question = {
      fields: result.options.map((name) => ({ name, label: QUESTIONS[name] ?? name })),
      answer: (answers: object) => void openFiles(files, { ...options, ...answers }),
    };
    notice.value = { kind: "error", title: `Could not open ${title}`, details: [result.refusal], question };
  });
}

function useDrop({ lines, points, remarks }: Drop): void {
  const key = `drop-${++drops}`;
  const details = [...remarks];
  if (lines) {
    const { title, parts, crs, planar, credit, bounds } = lines;
    const next = { source: { key, title, parts, crs, planar, credit }, home: bounds };
    const earlier = points ? null : ownPoints.value;
    const sameSystem = crs.name === dataSet.value?.source.crs.name;
    droppedSets.value = [...droppedSets.value, next];
    show(next, "own");
    if (sameSystem) ownPoints.value = earlier;
    else if (earlier) details.push(`Drop ${earlier.title} again to bring it into this coordinate system.`);
  }
  if (points) {
    ownPoints.value = { ...points, key };
    if (!lines) wantedBox.value = points.bounds;
  }
  notice.value = details.length > 0 ? { kind: "info", title: "Opened, with remarks", details } : null;
}
