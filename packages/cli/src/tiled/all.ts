import { type FacePart, faceWriter } from "@manyfaces/formats/internal";
import type { ScratchFile } from "@manyfaces/tiles/internal";
import type { Presentation } from "../commands/all.ts";
import { DataError, UsageError } from "../errors.ts";
import { columnsIn } from "../flags.ts";
import type { StoredMap } from "../input/map.ts";
import type { PointBatches } from "../input/points.ts";
import type { Job } from "../job.ts";
import { deliver, deliverFolder, scratchFor } from "../output/deliver.ts";
import { featureFile, keepsCoordinates, partsFile, writeSettings } from "../output/features.ts";
import { count } from "../terminal.ts";
import type { AnyFeature } from "../types.ts";
import { type Counter, countPoints } from "./points.ts";
import type { Recipe } from "./store.ts";

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** The features in a part of the format "features". */
export const featuresIn = (bytes: Uint8Array): AnyFeature[] => JSON.parse(decoder.decode(bytes));

async function* partsOf(
  job: Job,
  map: StoredMap,
  wanted: Omit<Recipe, "settings" | "mostSegments">,
  counter?: Counter,
) {
  let isEmpty = true;
  for await (const output of map.store.outputs(map, { ...wanted, points: counter?.sought })) {
    if ("statuses" in output) counter?.addStatuses(output.statuses);
    if (!("part" in output)) continue;
    isEmpty = false;
    if (!counter) yield output.part;
    else yield { bytes: encoder.encode(JSON.stringify(featuresIn(output.part.bytes).map(counter.annotate))) };
  }
  counter?.report();
  if (isEmpty) job.terminal.warn('the linework encloses nothing; "manyfaces gaps" shows where it is open');
}

/** The first pass makes the parts and keeps them in `scratch`, and later ones read them back. */
function repeatable(parts: AsyncIterable<FacePart>, scratch: ScratchFile): AsyncIterable<FacePart> {
  let extents: ReturnType<ScratchFile["append"]>[] | undefined;
  return {
    async *[Symbol.asyncIterator]() {
      for (const extent of extents ?? []) yield { bytes: scratch.read(extent) };
      if (extents) return;
      extents = [];
      for await (const part of parts) {
        extents.push(scratch.append(part.bytes));
        yield part;
      }
    },
  };
}

/** SQLite puts a GeoPackage together in memory, which takes about half of what finding all the faces at once would. */
function checkRoomForGeoPackage({ targets }: Job, { store }: StoredMap): void {
  const target = targets.find(({ format }) => format === "gpkg");
  const most = 2 * store.budget.mostSegments;
  if (!target || store.vertices <= most) return;
  throw new DataError(
    `${target.name}: a GeoPackage is made in memory, which holds the faces of only ${count(most, "vertex", "vertices")}; write .fgb or .parquet/, or give a larger --memory`,
  );
}

export async function allInTiles(
  job: Job,
  map: StoredMap,
  { boundary, isPlain, shown }: Presentation,
  points: PointBatches | undefined,
): Promise<void> {
  const { targets, terminal } = job;
  const [first] = targets;
  checkRoomForGeoPackage(job, map);
  const hasCounts = points !== undefined || job.labels !== undefined || columnsIn(job.flags).length > 0;
  if (first.kind === "folder") {
    if (hasCounts) throw new UsageError("a folder of GeoParquet cannot have points, labels or sums");
    if (!keepsCoordinates(job, first, map))
      throw new UsageError("a folder of GeoParquet cannot have --to-crs");
    const { format, crs, credit, layer } = writeSettings(job, first, map);
    const file = { format, crs, credit, layer };
    return deliverFolder(first, partsOf(job, map, { format: "parquet", boundary, file }), terminal);
  }
  const isDirect = isPlain && targets.length === 1 && keepsCoordinates(job, first, map);
  const writer = isDirect ? await faceWriter(first.format) : undefined;
  if (writer) {
    const parts = partsOf(job, map, { format: first.format, boundary });
    return deliver(targets, (target) => partsFile(job, target, map, writer, parts), terminal);
  }
  const scratch = scratchFor(first);
  const found = partsOf(
    job,
    map,
    { format: "features", boundary },
    hasCounts ? await countPoints(job, map, points) : undefined,
  );
  const parts = targets.length > 1 ? repeatable(found, scratch) : found;
  async function* batches(target: Job["targets"][number]) {
    for await (const { bytes } of parts) yield [...shown(featuresIn(bytes), target)];
  }
  try {
    await deliver(targets, (target) => featureFile(job, target, map, batches(target)), terminal);
  } finally {
    scratch.close();
  }
}
