import { pointRow } from "@manyfaces/formats";
import {
  type AnyFeature,
  columnsOf,
  csvLine,
  csvRows,
  makeFeature,
  quote,
  withColumns,
} from "@manyfaces/formats/internal";
import type { Place } from "../input/points.ts";
import { count, type Terminal } from "../terminal.ts";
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

/** CSV with one row for each point. The first batch settles the columns. */
export async function* pointTable(
  batches: Iterable<AnswerBatch> | AsyncIterable<AnswerBatch>,
  target: Target,
  terminal: Terminal,
) {
  let blank: Record<string, unknown> | undefined;
  let columns: string[] = [];
  for await (const { answers, columns: given } of batches) {
    const own = answers.map(({ place }) => ownColumns(place));
    if (!blank) {
      const names = given ?? columnsOf(own);
      blank = Object.fromEntries(names.map((name) => [name, null]));
      columns = [
        ...new Set([
          ...names,
          ...Object.keys(withColumns(pointRow(makeFeature(null, blank), ""), answers[0]?.more ?? {})),
        ]),
      ];
      // Without the byte order mark, Excel garbles every letter beyond ASCII.
      yield (target.kind === "file" ? "\ufeff" : "") + csvLine(columns);
    }
    for (const name of columnsOf(own)) {
      if (!Object.hasOwn(blank, name))
        terminal.warn(`the attribute ${quote(name)} came after the CSV header was written, and is left out`);
    }
    const known = Object.keys(blank);
    for (let at = 0; at < answers.length; at += 1024) {
      const rows = answers.slice(at, at + 1024).map(({ status, face, more }, i) => {
        const cells = own[at + i];
        const properties = Object.fromEntries(
          known.map((name) => [name, Object.hasOwn(cells, name) ? cells[name] : null]),
        );
        const row = pointRow(makeFeature(null, properties), status, face);
        return more ? withColumns(row, more) : row;
      });
      yield csvRows(rows, columns);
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
