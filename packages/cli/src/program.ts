import { Command, Option } from "commander";
import manifest from "../package.json" with { type: "json" };
import { type Flags, LINE_ALGORITHMS, SEGMENT_ALGORITHMS } from "./flags.ts";
import type { Job } from "./job.ts";
import {
  addCleanOptions,
  addDepthOptions,
  addFaceOptions,
  addNetworkOptions,
  addNumberOptions,
  addOutputOptions,
  addOverlayOptions,
  addPointOptions,
  addReadingOptions,
  amount,
  whole,
} from "./options.ts";
import type { Terminal } from "./terminal.ts";

/** A command's code is loaded only when it runs. */
const ACTIONS: Record<keyof typeof EXAMPLES, () => Promise<(job: Job) => Promise<void>>> = {
  at: async () => (await import("./commands/at.ts")).at,
  all: async () => (await import("./commands/all.ts")).all,
  gaps: async () => (await import("./commands/gaps.ts")).gaps,
  clean: async () => (await import("./commands/regions.ts")).clean,
  overlay: async () => (await import("./commands/regions.ts")).overlay,
  convert: async () => (await import("./commands/convert.ts")).convert,
};

const EXAMPLES = {
  at: [
    "at roads.shp --points addresses.csv -o blocks.geojson -o addresses-with-blocks.csv",
    "at city.osm.pbf --sample 1000 --blocks -o blocks.svg",
    "at roads.geojson --point -56.19,-34.90",
    "at country.fgb --points - --format csv < points.csv",
  ],
  all: [
    "all city.osm.pbf --blocks -o blocks.geojson -o blocks.svg",
    "all roads.gpkg rivers.kml --tolerance 2 -o blocks.fgb",
    'all city.osm.pbf --where "highway != footway,steps"',
  ],
  gaps: ["gaps parcels.shp --max-width 0.5 -o gaps.geojson", "gaps roads.geojson --point -56.19,-34.90"],
  clean: ["clean districts.shp --gap-width 2 --changes review.geojson -o clean.gpkg"],
  overlay: ["overlay tracts.shp blocks.geojson --mode intersection --shares -o pieces.gpkg"],
  convert: ["convert country.osm.pbf -o country.fgb"],
};

const examples = (lines: readonly string[]): string =>
  `\nExamples:\n${lines.map((line) => `  manyfaces ${line}`).join("\n")}`;

const OVERVIEW = `${examples(Object.values(EXAMPLES).map(([first]) => first))}

Reads GeoJSON, TopoJSON, Shapefile, FlatGeobuf, GeoPackage, GeoParquet, OSM PBF, PMTiles,
MBTiles, DXF, KML, GPX, WKT and CSV.
Writes .geojson, .geojsonl, .geojsons, .topojson, .fgb, .gpkg, .shp, .shp.zip, .parquet,
.svg and .csv.
Exits with 1 for bad data and 2 for bad usage. "manyfaces at --help" lists a command's flags.`;

const NOT_FOR_LINES = [
  "tolerance",
  "snap",
  "groundOnly",
  "blocks",
  "mergeSlivers",
  "minWidth",
  "minArea",
  "innerEdges",
  "connectors",
  "neighbors",
  "stream",
  "maxArea",
  "measures",
  "labels",
  "dissolve",
  "groundUnits",
  "sides",
  "nearest",
  "adjacency",
];

/** These need all the points, or all the faces, before any can be written. */
const NOT_FOR_STREAMS = [
  "algorithm",
  "sum",
  "mean",
  "min",
  "max",
  "labels",
  "dissolve",
  "nearest",
  "adjacency",
];

function addSearchOptions(command: Command): void {
  const algorithms = [...new Set([...SEGMENT_ALGORITHMS, ...LINE_ALGORITHMS])];
  command
    .option("--point-properties", "copy the points' attributes onto their faces")
    .optionsGroup("Method:")
    .addOption(new Option("--lines", "treat each segment as an infinite line").conflicts(NOT_FOR_LINES))
    .addOption(new Option("--algorithm <name>", "changes the time, never the result").choices(algorithms))
    .addOption(new Option("--stream", "answer each point as it arrives").conflicts(NOT_FOR_STREAMS))
    .option("--no-index", "read all of an indexed FlatGeobuf or GeoParquet file")
    .option("--max-extent <width>", "the widest window to read from such a file", amount)
    .optionsGroup("Studying the theorems:")
    .addOption(new Option("--counts", "print how often each step of the algorithm ran").conflicts("stream"))
    .option("--cutting", "write the cells of the theorem's cutting in place of the faces")
    .option("--r <number>", "the r of that cutting", amount)
    .option("--cutoff <count>", "solve up to this many curves by brute force", whole(0, 4096))
    .option(
      "--leaf-size <count>",
      "for chan: the lines in each stored arrangement (Theorem 6)",
      whole(1, 2 ** 26),
    );
}

function addScaleOptions(command: Command): void {
  command
    .optionsGroup("Large maps:")
    .option("--memory <MiB>", "the most memory to use; a larger map is cut into tiles", whole(256, 2 ** 30))
    .option("--jobs <count>", "the most threads for tiles (default: one for each core)", whole(1, 1024))
    .addOption(new Option("--exchange <folder>", "leave the tiles to the driver of a cluster").hideHelp());
}

function addBoundaryOption(command: Command): void {
  command.option("--boundary", "list the lines round each face, as `at` does");
}

function addSampleOptions(command: Command): void {
  command
    .addOption(
      new Option("--sample <count>", "random points, uniform on the ground")
        .argParser(whole(1, 1e7))
        .conflicts(["point", "points", "pointsCrs"]),
    )
    .option("--seed <number>", "of the sample and of randomized algorithms", whole(0, 2 ** 32 - 1));
}

function addGapOptions(command: Command): void {
  command
    .optionsGroup("Gaps:")
    .option("--max-width <width>", "the widest gap to report (default without points: 5)", amount);
}

export function makeProgram(terminal: Terminal): Command {
  const program = new Command("manyfaces")
    .description("Finds the blocks or regions that linework encloses, exactly and fast.")
    .version(manifest.version)
    .addHelpText("after", OVERVIEW)
    .exitOverride();

  function define(
    name: keyof typeof EXAMPLES,
    description: string,
    groups: ((command: Command) => void)[],
  ): void {
    const command = program
      .command(name)
      .description(description)
      .addHelpText("after", examples(EXAMPLES[name]));
    for (const addGroup of [...groups, addOutputOptions]) addGroup(command);
    command.action(async (paths: string[], flags: Flags) => {
      terminal.quiet = flags.quiet ?? false;
      const [action, { prepareJob }] = await Promise.all([ACTIONS[name](), import("./job.ts")]);
      await action(await prepareJob(name, paths, flags, terminal));
      terminal.summarize();
    });
  }

  const network = [addReadingOptions, addNetworkOptions];
  define("at", "find the face around each point", [
    addPointOptions,
    addSampleOptions,
    ...network,
    addFaceOptions,
    addNumberOptions,
    addSearchOptions,
    addScaleOptions,
  ]);
  define("all", "find every bounded face", [
    ...network,
    addFaceOptions,
    addBoundaryOption,
    addDepthOptions,
    addPointOptions,
    addNumberOptions,
    addScaleOptions,
  ]);
  define("gaps", "find loose ends, or the gaps through which a point leaks", [
    addGapOptions,
    addPointOptions,
    ...network,
  ]);
  define("clean", "make polygons fit edge to edge, without overlaps or gaps", [
    addReadingOptions,
    addCleanOptions,
  ]);
  define("overlay", "cut layers of polygons by each other", [addReadingOptions, addOverlayOptions]);
  define("convert", "write linework as indexed FlatGeobuf, for maps beyond memory", [addReadingOptions]);
  program
    .command("tile", { hidden: true })
    .description("run tiles from standard input, as a cluster's executors do")
    .argument("<plan>")
    .action(async (plan: string) => (await import("./commands/tile.ts")).tile(plan, terminal));
  return program;
}
