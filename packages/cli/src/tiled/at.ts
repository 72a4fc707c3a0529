// `at` for more points, or more linework, than memory holds. Rows and faces wait in a scratch file.
import { withRoom } from "@manyfaces/arrangement/internal";
import { type AnyFeature, columnsOf, makeFeature } from "@manyfaces/formats/internal";
import { type Extent, POINT_STATUSES, type ScratchFile } from "@manyfaces/tiles/internal";
import { columnsIn } from "../flags.ts";
import type { StoredMap } from "../input/map.ts";
import type { Place, PointBatches } from "../input/points.ts";
import type { Job } from "../job.ts";
import { deliver, scratchFor } from "../output/deliver.ts";
import { featureFile } from "../output/features.ts";
import { type Answer, type AnswerBatch, ownColumns, pointTable, Tally } from "../output/point-table.ts";
import type { Target } from "../output/targets.ts";
import { featuresIn } from "./all.ts";
import { PointFeeder } from "./points.ts";

const ROWS_AT_ONCE = 1024;
const FACES_KEPT = 2 ** 15;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** The points' rows, and where each point is. */
class PointJoin {
  readonly #scratch: ScratchFile;
  readonly #rows: Extent[] = [];
  readonly #columns = new Set<string>();
  #tableColumns: readonly string[] | undefined;
  /** Per point: 0 if it is unusable, 1 more than the number of its face, or -1 less its place in POINT_STATUSES. */
  #answers = new Int32Array(0);
  #pointCount = 0;
  /** Per face: the offset and length of its feature, and the length of the summary that follows that. */
  #faces = new Float64Array(1024);
  #faceCount = 0;

  constructor(scratch: ScratchFile) {
    this.#scratch = scratch;
  }

  /** Gives the points to the store, and keeps their rows if a table is to be written. */
  async read(job: Job, feeder: PointFeeder, batches: PointBatches): Promise<void> {
    const keepsRows = job.targets.some(({ format }) => format === "csv");
    for await (const { places, columns } of batches) {
      this.#tableColumns = columns;
      this.#pointCount += places.length;
      await feeder.addPoints(places);
      for (let at = 0; keepsRows && at < places.length; at += ROWS_AT_ONCE) {
        const rows = places.slice(at, at + ROWS_AT_ONCE).map(ownColumns);
        if (!columns) for (const name of columnsOf(rows)) this.#columns.add(name);
        this.#rows.push(this.#put(rows));
      }
    }
    this.#answers = new Int32Array(this.#pointCount);
  }

  addFace(face: AnyFeature): void {
    const { pointIndices, pointProperties: _, innerEdges: __, ...summary } = face.properties ?? {};
    const [offset, length] = this.#put(face);
    const [, summaryLength] = this.#put(makeFeature(null, summary, face.id));
    this.#faces = withRoom(this.#faces, 3 * this.#faceCount + 3);
    this.#faces.set([offset, length, summaryLength], 3 * this.#faceCount++);
    for (const point of pointIndices) this.#answers[point] = this.#faceCount;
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
      yield [this.#get([this.#faces[3 * answer - 3], this.#faces[3 * answer - 2]])];
    }
  }

  *rows(onProgress: (done: number, total: number) => void): Generator<AnswerBatch> {
    const columns = this.#tableColumns ?? [...this.#columns];
    const summaries = new Map<number, AnyFeature>();
    let point = 0;
    yield { answers: [], columns };
    for (const extent of this.#rows) {
      onProgress(point, this.#pointCount);
      if (summaries.size > FACES_KEPT) summaries.clear();
      const answers = this.#get<Place["properties"][]>(extent).map((row): Answer => {
        const answer = this.#answers[point++];
        if (answer > 0 && !summaries.has(answer)) {
          const [offset, length, summaryLength] = this.#faces.subarray(3 * answer - 3, 3 * answer);
          summaries.set(answer, this.#get([offset + length, summaryLength]));
        }
        return {
          place: makeFeature(null, row) as Place,
          status: statusOf(answer),
          face: summaries.get(answer),
        };
      });
      yield { answers, columns };
    }
  }

  #put(value: unknown): Extent {
    return this.#scratch.append(encoder.encode(JSON.stringify(value)));
  }

  #get<T>(extent: Extent): T {
    return JSON.parse(decoder.decode(this.#scratch.read(extent)));
  }
}

const statusOf = (answer: number) =>
  answer > 0 ? "face" : answer === 0 ? "unusable" : POINT_STATUSES[-1 - answer];

export async function atInTiles(job: Job, map: StoredMap, batches: PointBatches): Promise<void> {
  const { terminal, targets } = job;
  const scratch = scratchFor(targets[0]);
  try {
    const join = new PointJoin(scratch);
    const feeder = new PointFeeder(job, map);
    await join.read(job, feeder, batches);
    const fields = await feeder.finish(true);
    const hasSums = columnsIn(job.flags).length > 0;
    const wanted = { format: "features", boundary: true, hasPoints: true } as const;
    for await (const output of map.store.outputs(map, wanted)) {
      if ("statuses" in output) join.addStatuses(output.points, output.statuses);
      for (const face of "part" in output ? featuresIn(output.part.bytes) : []) {
        const { pointIndices, pointProperties, ...own } = face.properties ?? {};
        const sums = hasSums && fields.of(pointIndices, []);
        join.addFace({ ...face, properties: { ...own, pointIndices, ...sums, pointProperties } });
      }
    }
    join.tally().report(terminal);
    const progress = (target: Target) => (done: number, total: number) =>
      terminal.progress(`Writing ${target.name}`, done, total);
    const contentOf = (target: Target) =>
      target.format === "csv"
        ? pointTable(join.rows(progress(target)), target, terminal)
        : featureFile(job, target, map, join.faces());
    await deliver(targets, contentOf, terminal);
  } finally {
    scratch.close();
  }
}
