import { pointRow } from "@manyfaces/formats";
import { columnsOf, csvCells, csvLine, makeFeature, quote, withColumns } from "@manyfaces/formats/internal";
import type { Place } from "../input/points.ts";
import { count, type Terminal } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";
import type { Target } from "./targets.ts";

export type Status = "face" | "line" | "outside" | "sliver" | "unresolved" | "unusable";

/** Where one point is. */
export interface Answer {
  readonly place: Place;
  readonly status: Status;
  readonly face?: AnyFeature;
  /** Further columns. All the answers of a run have the same ones. */
  readonly more?: Record<string, unknown>;
}

export interface AnswerBatch {
  readonly answers: readonly Answer[];
  /** The order of the columns of the points' table. */
  readonly columns?: readonly string[];
}

/** A point's own id, as a GeoJSON file or a GeoPackage gives it, is one of its columns. */
export function ownColumns({ id, properties }: Place): Record<string, unknown> {
  return id === undefined || (properties && Object.hasOwn(properties, "id"))
    ? (properties ?? {})
    : { id, ...properties };
}

/** The first line of a table of points that have these columns of their own. */
export function tableHeader(target: Target, names: readonly string[], more: Answer["more"] = {}): string {
  const blank = makeFeature(null, Object.fromEntries(names.map((name) => [name, null])));
  const columns = new Set([...names, ...Object.keys(withColumns(pointRow(blank, ""), more))]);
  // Without the byte order mark, Excel garbles every letter beyond ASCII.
  return (target.kind === "file" ? "\ufeff" : "") + csvLine([...columns]);
}

export const warnOfLateColumn = (terminal: Terminal, name: string): void =>
  terminal.warn(`the attribute ${quote(name)} came after the CSV header was written, and is left out`);

/** What follows a point's own cells. */
export const rowEnd = ({ status, face, more = {} }: Omit<Answer, "place">): string =>
  csvLine([...Object.values(pointRow(makeFeature(null), status, face)), ...Object.values(more)]);

/** CSV with one row for each point. The first batch settles the columns. */
export async function* pointTable(
  batches: Iterable<AnswerBatch> | AsyncIterable<AnswerBatch>,
  target: Target,
  terminal: Terminal,
) {
  let names: readonly string[] | undefined;
  const ends = new WeakMap<AnyFeature, string>();
  function endOf(answer: Answer): string {
    const { face, more } = answer;
    if (!face || more) return rowEnd(answer);
    if (!ends.has(face)) ends.set(face, rowEnd(answer));
    return ends.get(face) as string;
  }
  for await (const { answers, columns } of batches) {
    const own = answers.map(({ place }) => ownColumns(place));
    if (!names) {
      names = columns ?? columnsOf(own);
      yield tableHeader(target, names, answers[0]?.more);
    }
    for (const name of columnsOf(own)) if (!names.includes(name)) warnOfLateColumn(terminal, name);
    let text = "";
    for (const [i, answer] of answers.entries()) {
      text += csvCells(own[i], names) + endOf(answer);
      if (text.length < 2 ** 16 && i + 1 < answers.length) continue;
      yield text;
      text = "";
    }
  }
}

/** Counts where the points are, for the summary. */
export class Tally {
  readonly #counts: Record<Status, number> = {
    face: 0,
    line: 0,
    outside: 0,
    sliver: 0,
    unresolved: 0,
    unusable: 0,
  };

  add(answers: readonly Pick<Answer, "status">[]): void {
    for (const { status } of answers) this.#counts[status]++;
  }

  count(status: Status, points = 1): void {
    this.#counts[status] += points;
  }

  report(terminal: Terminal): void {
    const { face, line, outside, sliver, unresolved, unusable } = this.#counts;
    const parts = [`${count(face)} in faces`, `${count(line)} on lines`, `${count(outside)} outside`];
    if (sliver > 0) parts.push(`${count(sliver)} in slivers`);
    if (unresolved > 0) parts.push(`${count(unresolved)} unresolved`);
    if (unusable > 0) parts.push(`${count(unusable)} unusable`);
    terminal.note(
      "Points",
      `${count(face + line + outside + sliver + unresolved + unusable)}: ${parts.join(", ")}`,
    );
    if (Object.values(this.#counts).every((number) => number === 0)) terminal.warn("there are no points");
    if (unresolved > 0) {
      terminal.warn(
        `no face closed round ${count(unresolved, "point")} within the widest window; --max-extent widens it`,
      );
    }
  }
}
