import { lonLat, transformBetween } from "@manyfaces/formats";
import { type FaceOptions, type GroundUnits, groundUnits } from "@manyfaces/gis";
import { DataError } from "../errors.ts";
import type { Job } from "../job.ts";
import type { MapInfo } from "./linework.ts";

/** The middle of a box, and then the middles of its sides. */
const SAMPLES = [
  [0.5, 0.5],
  [0, 0.5],
  [1, 0.5],
  [0.5, 0],
  [0.5, 1],
];

/** The metres in one map unit along x and along y, from the sides of a small triangle at some shares of a box. */
function scalesAt({ measure }: GroundUnits, box: MapInfo["box"], shares: readonly number[]): number[] {
  const [x, y] = shares.map((share, axis) => box[axis] + share * (box[axis + 2] - box[axis]));
  const step = Math.max(box[2] - box[0], box[3] - box[1]) / 1024 || 1;
  const lengths = new Float64Array(3);
  measure(Float64Array.of(x, y, x + step, y, x, y + step), lengths);
  return [lengths[0] / step, lengths[2] / step];
}

/**
 * Settles --ground-units for a map that is measured in its own units, or warns if those are not ground metres.
 * --blocks judges streets in metres either way.
 */
export async function groundOptions(
  job: Job,
  { crs, box }: MapInfo,
): Promise<Pick<FaceOptions, "groundUnits" | "metersPerUnit">> {
  const { flags, terminal } = job;
  const { name } = job.linework[0];
  if (flags.groundUnits) {
    if (crs.kind !== "unknown") return { groundUnits: groundUnits(await transformBetween(crs, lonLat)) };
    throw new DataError(`${name}: --ground-units needs its coordinate system; state it with --crs`);
  }
  const offersFlag = (job.command === "all" || job.command === "at") && !flags.lines;
  if (crs.kind !== "projected" || flags.planar || box[0] > box[2] || !offersFlag) return {};
  const toLonLat = await transformBetween(crs, lonLat).catch(() => undefined);
  const scales = SAMPLES.flatMap((shares) => {
    try {
      return toLonLat ? scalesAt(groundUnits(toLonLat), box, shares) : [];
    } catch (error) {
      // A box may reach beyond the part of the plane that the projection covers.
      if (error instanceof RangeError) return [];
      throw error;
    }
  });
  if (scales.some((scale) => Math.abs(scale - 1) > 0.01)) {
    const [least, most] = [Math.min(...scales), Math.max(...scales)].map((scale) => scale.toPrecision(3));
    const range = least === most ? least : `${least} to ${most}`;
    terminal.warn(
      `${name}: measures and widths are in units of ${crs.name}, which are ${range} m on the ground; --ground-units gives metres`,
    );
  }
  if (!flags.blocks || scales.length === 0) return {};
  // Rounded, so that reading only a part of a file gives the same blocks.
  return { metersPerUnit: Number(Math.sqrt(scales[0] * scales[1]).toPrecision(2)) };
}
