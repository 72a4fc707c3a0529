import type { Feature, Geometry } from "geojson";
import type { Edits, Stored } from "./model.ts";
import { type OnShare, reporting } from "./share.ts";

/** Small enough that no part comes near the longest string that a browser can make. */
const FEATURES_PER_PART = 5000;

export function storeFeatures(features: readonly Feature<Geometry | null>[]): Blob[] {
  const parts = [];
  for (let first = 0; first < features.length; first += FEATURES_PER_PART) {
    parts.push(new Blob([JSON.stringify(features.slice(first, first + FEATURES_PER_PART))]));
  }
  return parts;
}

export async function readStored<F extends Feature<Geometry | null> = Feature>(
  { parts }: Stored,
  onShare: OnShare = () => {},
): Promise<F[]> {
  const batches: F[][] = [];
  for (const part of reporting(parts, parts.length, onShare)) batches.push(JSON.parse(await part.text()));
  return batches.flat();
}

/** Wraps `open` so that it runs again only when it is given other data than the last time. */
export function keepingLast<S extends Stored, Opened>(
  open: (stored: S, onShare?: OnShare) => Opened,
): typeof open {
  let last: { key: string; opened: Opened } | undefined;
  return (stored, onShare) => {
    if (last?.key !== stored.key) last = { key: stored.key, opened: open(stored, onShare) };
    return last.opened;
  };
}

export function applyEdits(features: readonly Feature[], edits: Edits): Feature[] {
  const kept = features.map((feature, index) => (edits.has(index) ? edits.get(index) : feature));
  const added = [...edits].flatMap(([index, feature]) => (index in features ? [] : [feature]));
  return [...kept, ...added].filter((feature) => feature != null);
}

/** Every attribute's name, in order of first appearance. */
export function columnsOf(features: readonly Feature<Geometry | null>[]): string[] {
  return [...new Set(features.flatMap(({ properties }) => Object.keys(properties ?? {})))];
}
