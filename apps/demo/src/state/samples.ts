import { lonLat } from "@manyfaces/formats";
import type { SampleName } from "@manyfaces/samples";
import { computed, effect, signal } from "@preact/signals";
import type { DataSet } from "../shared/model.ts";
import { HOMES, isSample } from "./address.ts";
import { expireNotice, reportAs } from "./notice.ts";
import { canShow, dataKey, showData } from "./workspace.ts";

export const fetchedSamples = signal<Readonly<Record<string, DataSet | undefined>>>({});

/** The fetch of the sample that the workspace names failed or was cancelled. */
const givenUp = signal(false);
export const missingSample = computed(() => {
  const name = dataKey.value;
  return isSample(name) && !fetchedSamples.value[name] ? name : null;
});
export const fetching = computed(() => (givenUp.value ? null : missingSample.value));
/** How much has come, where the server says how much there is. */
export const fetchedShare = signal<number | undefined>(undefined);

/** The last data set that was on the map. */
let shown: string | undefined;

async function fetchSample(name: SampleName, signal: AbortSignal): Promise<DataSet> {
  fetchedShare.value = undefined;
  const { ok, status, headers, body } = await fetch(`data/${name}.json`, { signal });
  if (!ok || !body) throw new Error(`The server answered ${status}.`);
  const size = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"));
  const chunks = [];
  let bytes = 0;
  const reader = body.getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    bytes += read.value.length;
    if (size > 0) fetchedShare.value = bytes / size;
  }
  const parts = [new Blob(chunks)];
  const source = { ...SAMPLES[name], key: name, parts, crs: lonLat, planar: false, meridian: 0 };
  return { source, home: HOMES[name] };
}

export function retryFetch(): void {
  expireNotice();
  givenUp.value = false;
}

export function cancelFetch(): void {
  if (shown && canShow(shown)) showData(shown);
  else givenUp.value = true;
}

/** Fetches whichever sample the workspace names. Its settings do not wait for it, and outlast a failure. */
export function followSamples(): void {
  dataKey.subscribe(() => {
    givenUp.value = false;
  });
  effect(() => {
    if (!missingSample.value) shown = dataKey.value;
  });
  effect(() => {
    const name = fetching.value;
    if (!name) return;
    const request = new AbortController();
    fetchSample(name, request.signal).then(
      (fetched) => {
        fetchedSamples.value = { ...fetchedSamples.peek(), [name]: fetched };
      },
      (error) => {
        if (request.signal.aborted) return;
        givenUp.value = true;
        reportAs(`Could not open ${SAMPLES[name].title}`)(error);
      },
    );
    return () => request.abort();
  });
}
