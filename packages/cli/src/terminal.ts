/** The lines of the summary, in order. */
const LABELS = [
  "Linework",
  "Skipped",
  "Points",
  "Labels",
  "Dissolved",
  "Faces",
  "Shared",
  "Kept",
  "Pieces",
  "Cutting",
  "Gaps",
  "Tiles",
  "Wrote",
  "Time",
] as const;
type Label = (typeof LABELS)[number];

const BAR_WIDTH = 24;
const REDRAW_MS = 80;

export const count = (number: number, one?: string, many = `${one}s`): string =>
  String(number).replace(/\B(?=(\d{3})+$)/g, ",") +
  (one === undefined ? "" : ` ${number === 1 ? one : many}`);

export function byteSize(bytes: number): string {
  if (bytes < 1e6) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`;
}

/** By the pace so far, once that has been seen for two seconds. */
function timeLeft(elapsedMs: number, share: number): string {
  if (elapsedMs < 2000 || share === 0) return "";
  const seconds = Math.ceil(((elapsedMs / 1000) * (1 - share)) / share);
  return `(${seconds < 100 ? `${seconds} s` : `${Math.round(seconds / 60)} min`} left) `;
}

/** Messages quote files, and a file must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}+/gu, " ");

/** All that the command says goes through here, to standard error. */
export class Terminal {
  /** Leaves out progress and the summary. */
  quiet = false;
  readonly #start = Date.now();
  readonly #summary: [label: Label, text: string][] = [];
  readonly #warned = new Set<string>();
  #shown: { label: string; at: number; since: number } | undefined;

  /** Shows what is going on, with a bar if `total` is known. Only on a terminal. */
  progress(label: string, done?: number, total?: number): void {
    const { stderr } = process;
    if (this.quiet || !stderr.isTTY || process.env.TERM === "dumb") return;
    const now = Date.now();
    if (this.#shown?.label === label && now - this.#shown.at < REDRAW_MS) return;
    const since = this.#shown?.label === label ? this.#shown.since : now;
    this.#shown = { label, at: now, since };
    const share = Math.min(1, (done ?? 0) / (total || 1));
    const bar = "█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const line = total
      ? `${bar} ${String(Math.floor(100 * share)).padStart(3)}% ${timeLeft(now - since, share)}${label}`
      : `${label}… ${done ? count(done) : ""}`;
    stderr.write(`\r${printable(line).slice(0, (stderr.columns || 80) - 1)}\x1b[K`);
  }

  clearProgress(): void {
    if (this.#shown) process.stderr.write("\r\x1b[K");
    this.#shown = undefined;
  }

  /** Prints a line now, even if the run is quiet. */
  print(line: string): void {
    this.clearProgress();
    process.stderr.write(`${printable(line)}\n`);
  }

  /** Each message is shown once. */
  warn(message: string): void {
    if (!this.#warned.has(message)) this.print(`warning: ${message}`);
    this.#warned.add(message);
  }

  fail(message: string): void {
    this.print(`error: ${message}`);
  }

  /** Adds a line to the summary. */
  note(label: Label, text: string): void {
    this.#summary.push([label, text]);
  }

  summarize(): void {
    this.clearProgress();
    this.note("Time", `${((Date.now() - this.#start) / 1000).toFixed(2)} s`);
    const lines = this.#summary.toSorted(([a], [b]) => LABELS.indexOf(a) - LABELS.indexOf(b));
    if (!this.quiet) for (const [label, text] of lines) this.print(`${label.padEnd(9)} ${text}`);
  }
}
