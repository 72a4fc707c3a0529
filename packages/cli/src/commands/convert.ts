import { UsageError } from "../errors.ts";
import { LineworkReader } from "../input/linework.ts";
import type { Job } from "../job.ts";
import { deliver } from "../output/deliver.ts";
import { featureFile } from "../output/features.ts";

/** Features pass through as they are read, so the input may be larger than memory. */
export async function convert(job: Job): Promise<void> {
  const { terminal, targets, flags } = job;
  if (targets.length > 1) throw new UsageError("convert writes one output; give -o once");
  const reader = new LineworkReader(job);
  async function* batches() {
    for await (const batch of reader.batches()) {
      if (reader.selection.origin.flags.nameField !== undefined)
        for (const feature of batch) reader.selection.name(feature.properties);
      yield batch;
    }
    terminal.progress(`Writing ${targets[0].name}`);
  }
  await deliver(targets, (target) => featureFile(job, target, reader, batches()), terminal);
  if (reader.crs.kind === "unknown" && !flags.planar) {
    terminal.warn(
      `${job.linework[0].name}: its coordinate system is unknown (${reader.crs.name}); --crs states it`,
    );
  }
}
