import { finished, type Measurement, type Outcome } from "../measurement.ts";

/** What a suite adds to the report. */
export interface Section {
  readonly markdown: string;
  /** SVG text by file name. */
  readonly plots?: Readonly<Record<string, string>>;
}

export const count = (value: number) => Math.round(value).toLocaleString("en");

/** Three digits, or all the whole ones. */
export const figure = (value: number) => (value >= 99.95 ? count(value) : value.toPrecision(3));

export function duration(seconds: number): string {
  if (seconds >= 1) return `${figure(seconds)} s`;
  return seconds >= 1e-3 ? `${figure(seconds * 1e3)} ms` : `${figure(seconds * 1e6)} µs`;
}

export const mebibytes = (value: number) => `${value < 10 ? value.toFixed(1) : count(value)} MiB`;

export const times = (ratio: number) => `${ratio < 10 ? ratio.toFixed(ratio < 2 ? 2 : 1) : count(ratio)}×`;

/** A cell for a run: by default its time, or else why it has none. */
export function cell(outcome: Outcome, text = (run: Measurement) => duration(run.seconds)): string {
  return finished(outcome) ? text(outcome) : outcome.failure;
}

/** How many times the second run's figure the first one's is. */
export function ratio(first: Outcome, second: Outcome, of = (run: Measurement) => run.seconds): string {
  return finished(first) && finished(second) ? times(of(first) / of(second)) : "–";
}

/** The power of the size by which a figure grew between two sizes. */
export function exponent([small, from]: readonly number[], [large, to]: readonly number[]): string {
  const power = Math.log(to / from) / Math.log(large / small);
  return Number.isFinite(power) ? power.toFixed(2) : "–";
}

/** One of a run's own figures, or NaN if it has none. */
export const figureOf = (run: Outcome, name: string) =>
  (finished(run) ? run.figures?.[name] : undefined) ?? NaN;

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

export const paragraphs = (...parts: readonly string[]) => parts.filter(Boolean).join("\n\n");
