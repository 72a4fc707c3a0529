import { existsSync, readFileSync } from "node:fs";

/** What a run found. Two runs agree if they do on each field that both have. */
export interface Answer {
  /** All the bounded faces of the input. */
  readonly faces?: number;
  /** Their total area, in the plane of the coordinates. */
  readonly area?: number;
  /** The bounded faces that hold a point. */
  readonly facesHit?: number;
  /** The edges around the faces that hold a point. */
  readonly edges?: number;
  /** A hash of which points share a face. Only exact programs give one. */
  readonly digest?: number;
}

export interface Timing extends Answer {
  readonly seconds: number;
  /** The part of `seconds` that passed before the first point was looked at. */
  readonly buildSeconds?: number;
  /** Figures that only one kind of job has. */
  readonly figures?: Readonly<Record<string, number>>;
}

export interface Measurement extends Timing {
  readonly peakMiB: number;
}

/** A run that gave no answer, and why, in a few words for a table's cell. */
export interface Failure {
  readonly failure: string;
}

export type Outcome = Measurement | Failure;

export const finished = (outcome: Outcome): outcome is Measurement => !("failure" in outcome);

export const now = () => performance.now() / 1000;

export function median<T>(items: readonly T[], value: (item: T) => number): T {
  return items.toSorted((a, b) => value(a) - value(b))[items.length >> 1];
}

/** This process's peak resident memory. On Linux `maxRSS` would count the parent's too. */
export function peakMiB(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(status.match(/VmHWM:\s*(\d+)/)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

/** Programs that round may lose or gain slivers, so their counts may be off by this share. */
export const ROUNDING_SLACK = 0.001;

/** How an answer differs from the reference, or undefined if it does not. Counts may be off by `slack`. */
export function difference(got: Answer, want: Answer, slack = 0): string | undefined {
  const differs = (field: keyof Answer, share: number) => {
    const [a, b] = [got[field], want[field]];
    return a !== undefined && b !== undefined && !(Math.abs(a - b) <= share * Math.abs(b));
  };
  if (differs("faces", slack)) return `${got.faces} faces, not ${want.faces}`;
  if (differs("area", 1e-6))
    return `${((100 * Number(got.area)) / Number(want.area)).toFixed(3)}% of the area`;
  if (differs("facesHit", slack)) return `${got.facesHit} faces with points, not ${want.facesHit}`;
  if (differs("edges", 0)) return `${got.edges} edges, not ${want.edges}`;
  return differs("digest", 0) ? "points in other faces" : undefined;
}
