import type { FeatureCollection, LineString } from "geojson";

export type SampleName = "montevideo" | "gothenburg" | "counties" | "countries";

export interface SampleInfo {
  readonly title: string;
  /** To be shown wherever the data is. Plain text. */
  readonly credit: string;
  /** The page that states the data's terms. */
  readonly creditUrl: string;
}

export const samples: Readonly<Record<SampleName, SampleInfo>>;

/** Decodes a sample into lon/lat linework. Node only: it reads files from `node_modules`. */
export function loadSample(name: SampleName): FeatureCollection<LineString> & { credit: string };
