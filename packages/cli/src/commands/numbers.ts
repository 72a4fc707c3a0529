import { makeFeature, quote, withColumns } from "@manyfaces/formats/internal";
import type { FacesAtOptions, LabelProblem, Report } from "@manyfaces/gis";
import { withAmounts } from "../input/amounts.ts";
import type { IndexedMap, LoadedMap } from "../input/map.ts";
import { allLabels, type Place, type PointBatch } from "../input/points.ts";
import type { Job } from "../job.ts";
import { adjacencyTable } from "../output/adjacency.ts";
import { type Chunks, deliver } from "../output/deliver.ts";
import { featureFile } from "../output/features.ts";
import { Tally } from "../output/point-table.ts";
import type { Target } from "../output/targets.ts";
import { count } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";
import { labelSummary } from "./summary.ts";

export function warnOfUnusable({ terminal }: Job, unusable: Report["unusableValues"] = []): void {
  for (const { column, count: cells, index, value } of unusable) {
    const text = typeof value === "object" ? JSON.stringify(value) : String(value);
    terminal.warn(
      `left out ${count(cells, "value")} of ${quote(column)}: ${quote(text)} in row ${index + 1} is no number`,
    );
  }
}

/** The flags that give faces numbers and names: what they ask of `gis`, and what is said and written of its report. */
export class Numbers {
  readonly options: FacesAtOptions;
  readonly #job: Job;
  readonly #map: LoadedMap | IndexedMap;
  readonly #labels: readonly Place[];
  readonly #points: readonly Place[] | undefined;
  #report: Partial<Report> = {};

  private constructor(
    job: Job,
    map: LoadedMap | IndexedMap,
    labels?: readonly Place[],
    points?: readonly Place[],
  ) {
    const { sum, mean, min, max, dissolve, nearest } = job.flags;
    this.options = {
      sum,
      mean,
      min,
      max,
      dissolve,
      labels,
      points,
      nearest,
      adjacency: job.adjacency && true,
    };
    this.#job = job;
    this.#map = map;
    this.#labels = labels ?? [];
    this.#points = points;
  }

  /** @param points - Those that are only to be counted, rather than the places to look at. */
  static async read(job: Job, map: LoadedMap | IndexedMap, points?: PointBatch): Promise<Numbers> {
    const { flags } = job;
    const labels = job.labels && (await allLabels(job, job.labels, map));
    const [named, counted] = [labels, points].map((batch) => batch && withAmounts(batch.places, flags));
    return new Numbers(job, map, named, counted);
  }

  note(report: Partial<Report> = {}): void {
    this.#report = report;
    warnOfUnusable(this.#job, report.unusableValues);
    if (report.points && this.#points) {
      const tally = new Tally();
      tally.add(report.points.map(({ at }, i) => ({ status: this.#points?.[i].geometry ? at : "unusable" })));
      tally.report(this.#job.terminal);
    }
    if (report.dissolved) {
      const { faces, contested, uncovered } = report.dissolved;
      const parts = [count(faces, "face")];
      if (contested > 0) parts.push(`${count(contested)} with several values took the first`);
      if (uncovered > 0) parts.push(`${count(uncovered)} in no polygon left out`);
      this.#job.terminal.note("Dissolved", parts.join("; "));
    }
    if (report.labelProblems) this.#noteLabels(report.labelProblems);
  }

  /** Writes the outputs of -o and of other flags. If there are any of those, `note` must have been called. */
  deliver(contentOf: (target: Target) => Chunks): Promise<void> {
    const { targets, labelProblems, adjacency, terminal } = this.#job;
    const outputs = new Map(targets.map((target) => [target, contentOf]));
    if (labelProblems) outputs.set(labelProblems, (target) => this.#labelProblems(target));
    if (adjacency) outputs.set(adjacency, (target) => adjacencyTable(this.#report.adjacency ?? [], target));
    return deliver([...outputs.keys()], (target) => (outputs.get(target) ?? contentOf)(target), terminal);
  }

  #noteLabels(problems: readonly LabelProblem[]): void {
    const { terminal, labelProblems: target } = this.#job;
    const having = (wanted: string) => problems.filter(({ properties }) => properties.problem === wanted);
    const crowded = new Set(having("several labels").map(({ properties }) => properties.faceId));
    const summary = labelSummary(
      this.#labels.length,
      having("no face").length,
      having("no label").length,
      crowded.size,
    );
    const hint = problems.length > 0 && !target ? " (--label-problems lists them)" : "";
    terminal.note("Labels", summary + hint);
  }

  #labelProblems(target: Target): Chunks {
    const map = this.#map;
    const problems = (this.#report.labelProblems ?? []).map(({ geometry, properties }): AnyFeature => {
      const label = this.#labels[properties.labelIndex ?? -1];
      return makeFeature(geometry, withColumns(label?.properties ?? {}, properties));
    });
    return featureFile(this.#job, target, map, [problems], {
      linework: "features" in map ? map.features : [],
    });
  }
}
