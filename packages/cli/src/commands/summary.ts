import type { Report } from "@manyfaces/gis";
import { DataError } from "../errors.ts";
import type { ReadyMap } from "../input/map.ts";
import type { Job } from "../job.ts";
import { count } from "../terminal.ts";

/** Adds what `gis` reports to the summary. */
export function noteFaces(
  { terminal }: Job,
  map: ReadyMap,
  faces: number,
  report: Partial<Report> = {},
): void {
  const { skipped, gapsClosed, slivers = 0, merged, rejoined } = report;
  const isEmpty = map.box[0] > map.box[2];
  if (report.segments === 0 && !isEmpty)
    throw new DataError(
      skipped?.notStreets
        ? "no linework is left: --blocks leaves out paths and service roads, and there are no streets"
        : "no linework is left: every feature is off the ground or has no length",
    );
  if (skipped?.notStreets)
    terminal.note("Skipped", `${count(skipped.notStreets)} × path, service road or the like (--blocks)`);
  if (skipped?.offGround)
    terminal.note("Skipped", `${count(skipped.offGround)} × bridge or tunnel (--ground-only)`);
  if (skipped?.noLines) terminal.note("Skipped", `${count(skipped.noLines)} × no length`);
  const parts = [count(faces)];
  if (gapsClosed !== undefined) parts.push(`${count(gapsClosed, "gap")} closed`);
  if (rejoined) parts.push(`${count(rejoined, "slice")} by flyovers and tunnels rejoined`);
  if (merged) parts.push(`${count(merged, "sliver")} merged into neighbours`);
  if (slivers > 0) parts.push(`${count(slivers, "sliver")} left out`);
  if (report.tooLarge) parts.push(`${count(report.tooLarge)} left out by --max-area`);
  if (map.options.groundUnits) parts.push("measures in metres on the ground");
  else if (map.options.planar) parts.push("measures in map units");
  terminal.note("Faces", parts.join("; "));
}

export const labelSummary = (total: number, inNoFace: number, unlabelled: number, crowded: number): string =>
  `${count(total)}: ${count(inNoFace)} in no face; ${count(unlabelled, "face")} with none; ${count(crowded)} with several`;
