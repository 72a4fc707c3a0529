import { type Crs, FormatError, parseCrs } from "@manyfaces/formats";
import { UsageError } from "./errors.ts";
import { columnsIn, type Flags, numbersIn, type ReadingFlags } from "./flags.ts";
import { type Origin, openOrigin } from "./input/origin.ts";
import { planSideTarget, planTargets, type Target } from "./output/targets.ts";
import type { Terminal } from "./terminal.ts";
import { parseWhere, type Where } from "./where.ts";

/** A file of linework, and how to read it. */
export interface LineworkOrigin extends Origin {
  readonly flags: ReadingFlags;
  readonly where: Where;
}

/** One run of a command, with all that can be checked before a file is read. */
export interface Job {
  readonly command: string;
  readonly flags: Flags;
  readonly terminal: Terminal;
  readonly linework: readonly LineworkOrigin[];
  readonly points?: Origin;
  readonly labels?: Origin;
  readonly labelProblems?: Target;
  readonly changes?: Target;
  readonly adjacency?: Target;
  /** A box, or a file of polygons. */
  readonly limit?: number[] | Origin;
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

/** Refuses flags that lack another, or that contradict each other. */
function checkCombination(command: string, paths: readonly string[], flags: Flags): void {
  const hasPoints = (flags.points ?? flags.point ?? flags.sample) !== undefined;
  if (command === "at" && !hasPoints)
    throw new UsageError('give --points FILE, --point X,Y or --sample N; "manyfaces all" finds every face');
  const inputs = [...paths, flags.points, flags.labels, flags.limit];
  if (inputs.filter((path) => path === "-").length > 1)
    throw new UsageError("only one input can be standard input (-)");
  if (flags.exchange !== undefined && [...inputs, ...(flags.output ?? ["-"])].includes("-"))
    throw new UsageError("on a cluster, input and output are files; give -o FILE");
  if (columnsIn(flags).length > 0 && (flags.points ?? flags.labels ?? flags.dissolve) === undefined)
    throw new UsageError(
      "--sum, --mean, --min and --max take columns of --points FILE or --labels FILE, or go with --dissolve",
    );
  if (flags.nearest && !hasPoints) throw new UsageError("--nearest needs --points FILE");
  if (flags.labelProblems !== undefined && flags.labels === undefined)
    throw new UsageError("--label-problems needs --labels FILE");
  if (flags.mergeSlivers && (flags.minArea ?? flags.minWidth) === undefined) {
    throw new UsageError("--merge-slivers needs --min-area or --min-width, to say what a sliver is");
  }
}

export async function prepareJob(
  command: string,
  paths: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<Job> {
  const files = [...paths.map((path) => ({ path, flags })), ...(flags.with ?? [])];
  checkCombination(
    command,
    files.map(({ path }) => path),
    flags,
  );
  const wheres = files.map((file) => parseWhere(file.flags.where));
  const box = limitBox(flags.limit);
  for (const file of files) await crsFlag("--crs", file.flags.crs);
  await crsFlag("--labels-crs", flags.labelsCrs);
  const pointsCrs = await crsFlag("--points-crs", flags.pointsCrs);
  const toCrs = flags.toCrs === "source" ? "source" : await crsFlag("--to-crs", flags.toCrs);

  const linework = await Promise.all(
    files.map(async ({ path, flags }, i) => ({ ...(await openOrigin(path)), flags, where: wheres[i] })),
  );
  const points = flags.points === undefined ? undefined : await openOrigin(flags.points);
  const limitFile = flags.limit === undefined || box ? undefined : await openOrigin(flags.limit);
  const labels = flags.labels === undefined ? undefined : await openOrigin(flags.labels);
  const inputs = [...linework, points, labels, limitFile].flatMap((origin) => origin?.identities ?? []);
  const usualFormat = command === "convert" ? "fgb" : flags.stream ? "geojsonl" : "geojson";
  const targets = planTargets(flags.output ?? ["-"], flags.format, usualFormat, inputs);
  const hasFolder = targets.some(({ kind }) => kind === "folder");
  if (hasFolder && (command !== "all" || targets.length > 1)) {
    throw new UsageError('a folder of GeoParquet can only be the one output of "all"');
  }
  const labelProblems = planSideTarget("--label-problems", flags.labelProblems, "geojson", inputs, targets);
  const adjacency = planSideTarget("--adjacency", flags.adjacency, "csv", inputs, [
    ...targets,
    labelProblems,
  ]);
  if (adjacency && adjacency.format !== "csv")
    throw new UsageError(`--adjacency ${adjacency.name}: the table is CSV, so end the name in .csv`);
  const limit = box ?? limitFile;
  return {
    command,
    flags,
    terminal,
    linework,
    points,
    labels,
    limit,
    pointsCrs,
    toCrs,
    targets,
    labelProblems,
    changes: planSideTarget("--changes", flags.changes, "geojson", inputs, targets),
    adjacency,
  };
}
