// `at` for more points, or more linework, than memory holds. Rows and faces wait in a scratch file.

import { withRoom } from "@manyfaces/arrangement/internal";
import { columnsOf, csvCells } from "@manyfaces/formats/internal";
import { POINT_STATUSES, type ScratchFile } from "@manyfaces/tiles/internal";
import { columnsIn } from "../flags.ts";
import type { StoredMap } from "../input/map.ts";
import type { PointBatches } from "../input/points.ts";
import type { Job } from "../job.ts";
import { deliver, scratchFor } from "../output/deliver.ts";
import { featureFile } from "../output/features.ts";
import { ownColumns, rowEnd, Tally, tableHeader, warnOfLateColumn } from "../output/point-table.ts";
import type { Target } from "../output/targets.ts";
import type { Terminal } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";
import { featuresIn } from "./all.ts";
import { PointFeeder } from "./points.ts";

type Extent = ReturnType<ScratchFile["append"]>;

const ROWS_AT_ONCE = 1024;
/** So many faces keep the end of their rows in memory. */
const ENDS_KEPT = 2 ** 16;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

const statusOf = (answer: number) =>
  answer > 0 ? "face" : answer === 0 ? "unusable" : POINT_STATUSES[-1 - answer];

/** The points' rows, and where each point is. */
class PointJoin {
  readonly #scratch: ScratchFile;
  readonly #terminal: Terminal;
  readonly #writesTable: boolean;
  readonly #writesFaces: boolean;
  /** Lists of rows as text, each with a cell for the columns that were known by then. */
  readonly #rows: { extent: Extent; columnCount: number }[] = [];
  #columns: readonly string[] = [];
  /** Per point: 0 if it is unusable, 1 more than the number of its face, or -1 less its place in POINT_STATUSES. */
  #answers = new Int32Array(0);
  /** Per face: the offset and length of its feature, and the length of the end of its rows, which follows that. */
  #faces = new Float64Array(1024);
  #faceCount = 0;

  constructor({ targets, terminal }: Job, scratch: ScratchFile) {
    this.#scratch = scratch;
    this.#terminal = terminal;
    this.#writesTable = targets.some(({ format }) => format === "csv");
    this.#writesFaces = targets.some(({ format }) => format !== "csv");
  }

  /** Gives the points to the store, and keeps their rows if a table is to be written. */
  async read(feeder: PointFeeder, batches: PointBatches): Promise<void> {
    for await (const { places, columns } of batches) {
      await feeder.addPoints(places);
      this.#columns = columns ?? this.#columns;
      for (let at = 0; this.#writesTable && at < places.length; at += ROWS_AT_ONCE)
        this.#addRows(places.slice(at, at + ROWS_AT_ONCE).map(ownColumns), columns === undefined);
    }
    this.#answers = new Int32Array(feeder.pointCount);
  }

  #addRows(rows: readonly Record<string, unknown>[], mayAddColumns: boolean): void {
    const further = columnsOf(rows).filter((name) => !this.#columns.includes(name));
    if (mayAddColumns) this.#columns = [...this.#columns, ...further];
    else for (const name of further) warnOfLateColumn(this.#terminal, name);
    const texts = rows.map((row) => csvCells(row, this.#columns));
    this.#rows.push({ extent: this.#put(JSON.stringify(texts)), columnCount: this.#columns.length });
  }

  addFace(face: AnyFeature, points: readonly number[]): void {
    const [offset, length] = this.#put(this.#writesFaces ? JSON.stringify(face) : "");
    const [, endLength] = this.#put(this.#writesTable ? rowEnd({ status: "face", face }) : "");
    this.#faces = withRoom(this.#faces, 3 * this.#faceCount + 3);
    this.#faces.set([offset, length, endLength], 3 * this.#faceCount++);
    for (const point of points) this.#answers[point] = this.#faceCount;
  }

  addStatuses(points: Float64Array, statuses: Uint8Array): void {
    for (let i = 0; i < points.length; i++) this.#answers[points[i]] = -1 - statuses[i];
  }

  tally(): Tally {
    const tally = new Tally();
    for (const answer of this.#answers) tally.count(statusOf(answer));
    return tally;
  }

  /** Each face once, in order of its first point. */
  *faces(): Generator<AnyFeature[]> {
    const isWritten = new Uint8Array(this.#faceCount);
    for (const answer of this.#answers) {
      if (answer <= 0 || isWritten[answer - 1]) continue;
      isWritten[answer - 1] = 1;
      yield [JSON.parse(this.#get([this.#faces[3 * answer - 3], this.#faces[3 * answer - 2]]))];
    }
  }

  *table(target: Target): Generator<string> {
    yield tableHeader(target, this.#columns);
    const ends = new Map<number, string>();
    let point = 0;
    for (const { extent, columnCount } of this.#rows) {
      this.#terminal.progress(`Writing ${target.name}`, point, this.#answers.length);
      if (ends.size > ENDS_KEPT) ends.clear();
      const blanks = ",".repeat(this.#columns.length - columnCount);
      let text = "";
      for (const cells of JSON.parse(this.#get(extent))) {
        const answer = this.#answers[point++];
        const end = ends.get(answer) ?? this.#rowEnd(answer);
        ends.set(answer, end);
        text += cells + blanks + end;
      }
      yield text;
    }
  }

  #rowEnd(answer: number): string {
    if (answer <= 0) return rowEnd({ status: statusOf(answer) });
    const [offset, length, endLength] = this.#faces.subarray(3 * answer - 3, 3 * answer);
    return this.#get([offset + length, endLength]);
  }

  #put(text: string): Extent {
    return this.#scratch.append(encoder.encode(text));
  }

  #get(extent: Extent): string {
    return decoder.decode(this.#scratch.read(extent));
  }
}

export async function atInTiles(job: Job, map: StoredMap, batches: PointBatches): Promise<void> {
  const { terminal, targets } = job;
  const scratch = scratchFor(targets[0]);
  try {
    const join = new PointJoin(job, scratch);
    const feeder = new PointFeeder(job, map);
    await join.read(feeder, batches);
    const fieldsOf = await feeder.finish(true);
    const hasSums = columnsIn(job.flags).length > 0;
    const wanted = { format: "features", boundary: true, points: feeder.sought(true) } as const;
    for await (const output of map.store.outputs(map, wanted)) {
      if ("statuses" in output) join.addStatuses(output.points, output.statuses);
      for (const face of "part" in output ? featuresIn(output.part.bytes) : []) {
        const { pointIndices, pointProperties, labelIndices, ...own } = face.properties ?? {};
        const fields = (hasSums || job.labels) && fieldsOf(pointIndices, labelIndices);
        // In the order that a run in memory has.
        const added = job.labels ? { ...fields, pointIndices } : { pointIndices, ...fields };
        join.addFace({ ...face, properties: { ...own, ...added, pointProperties } }, pointIndices);
      }
    }
    join.tally().report(terminal);
    const contentOf = (target: Target) =>
      target.format === "csv" ? join.table(target) : featureFile(job, target, map, join.faces());
    await deliver(targets, contentOf, terminal);
  } finally {
    scratch.close();
  }
}
