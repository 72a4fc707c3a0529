import { type Crs, FormatError, parseCrs } from "@manyfaces/formats";
import { UsageError } from "./errors.ts";
import { type Flags, numbersIn } from "./flags.ts";
import { type Origin, openOrigin } from "./input/origin.ts";
import { planTargets, type Target } from "./output/targets.ts";
import type { Terminal } from "./terminal.ts";
import { parseWhere, type Where } from "./where.ts";

/** One run of a command, with all that can be checked before a file is read. */
export interface Job {
  readonly flags: Flags;
  readonly terminal: Terminal;
  readonly linework: readonly Origin[];
  readonly points?: Origin;
  /** A box, or a file of polygons. */
  readonly limit?: number[] | Origin;
  readonly where: Where;
  readonly pointsCrs?: Crs;
  readonly toCrs?: Crs | "source";
  readonly targets: readonly Target[];
}

async function crsFlag(flag: string, text: string | undefined): Promise<Crs | undefined> {
  try {
    return text === undefined ? undefined : await parseCrs(text);
  } catch (error) {
    throw error instanceof FormatError ? new UsageError(`${flag}: ${error.message}`) : error;
  }
}

function limitBox(text: string | undefined): number[] | undefined {
  if (text === undefined || !/^[-+\d\s.e]*,[-+\d\s.,e]*$/i.test(text)) return undefined;
  const box = numbersIn(text, 4);
  if (box && box[0] !== box[2] && box[1] < box[3]) return box;
  throw new UsageError(`--limit ${text}: expected WEST,SOUTH,EAST,NORTH, with south less than north`);
}

export async function prepareJob(
  command: string,
  paths: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<Job> {
  if (command === "at" && (flags.points ?? flags.point ?? flags.sample) === undefined) {
    throw new UsageError('give --points FILE, --point X,Y or --sample N; "manyfaces all" finds every face');
  }
  if ([...paths, flags.points, flags.limit].filter((path) => path === "-").length > 1) {
    throw new UsageError("only one input can be standard input (-)");
  }
  const where = parseWhere(flags.where);
  const box = limitBox(flags.limit);
  await crsFlag("--crs", flags.crs);
  const pointsCrs = await crsFlag("--points-crs", flags.pointsCrs);
  const toCrs = flags.toCrs === "source" ? "source" : await crsFlag("--to-crs", flags.toCrs);

  const linework = await Promise.all(paths.map(openOrigin));
  const points = flags.points === undefined ? undefined : await openOrigin(flags.points);
  const limitFile = flags.limit === undefined || box ? undefined : await openOrigin(flags.limit);
  const inputs = [...linework, points, limitFile].flatMap((origin) => origin?.identities ?? []);
  const usualFormat = command === "convert" ? "fgb" : flags.stream ? "geojsonl" : "geojson";
  const targets = planTargets(flags.output ?? ["-"], flags.format, usualFormat, inputs);
  return { flags, terminal, linework, points, limit: box ?? limitFile, where, pointsCrs, toCrs, targets };
}
