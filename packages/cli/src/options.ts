import { type Command, InvalidArgumentError, Option } from "commander";
import { FORMATS, numbersIn, READING_FLAGS, type ReadingFlags } from "./flags.ts";

const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const names = (text: string, earlier: string[] = []): string[] => [
  ...earlier,
  ...text.split(",").map((name) => name.trim()),
];

function measures(text: string, earlier?: string[]): string[] {
  const given = names(text, earlier);
  if (given.every((name) => /^(width|compactness|label)$/.test(name))) return given;
  throw new InvalidArgumentError("Expected any of width, compactness and label, separated by commas.");
}

export function amount(text: string): number {
  const [number] = numbersIn(text, 1) ?? [-1];
  if (number < 0) throw new InvalidArgumentError("Expected a number that is not negative, with no unit.");
  return number;
}

export function whole(least: number, most: number): (text: string) => number {
  return (text) => {
    const [number] = numbersIn(text, 1) ?? [Number.NaN];
    if (Number.isInteger(number) && number >= least && number <= most) return number;
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

function position(text: string, earlier: number[][] = []): number[][] {
  const numbers = numbersIn(text, 2);
  if (!numbers) throw new InvalidArgumentError("Expected X,Y or LON,LAT, as in -56.19,-34.90.");
  return [...earlier, numbers];
}

export function addPointOptions(command: Command): void {
  command
    .optionsGroup("Points:")
    .option("--points <file>", "a CSV file, or any format that holds points; - for stdin")
    .addOption(
      new Option("--point <x,y>", "one point, longitude first; repeatable")
        .argParser(position)
        .conflicts("points"),
    )
    .option("--points-crs <system>", "the points' coordinate system, such as lonlat")
    .option("--points-layer <name>", "as --layer, for the points")
    .option("--points-encoding <name>", "as --encoding, for the points")
    .option("--points-wkt-column <column>", "as --wkt-column, for the points")
    .option("--x-column <column>", "the CSV column of x or longitude, by name or number")
    .option("--y-column <column>", "the CSV column of y or latitude")
    .addOption(new Option("--decimal <mark>", "the decimal mark in the CSV file").choices([".", ","]));
}

export function addReadingOptions(command: Command): void {
  command
    .argument("<linework...>", "files or URLs of lines and polygons; - for stdin")
    .optionsGroup("Linework:")
    .option("--where <condition>", 'keep matching features, as in "highway != footway"', repeatable)
    .option("--layer <name>", "a layer to read; for OSM PBF, a tag key; repeatable", repeatable)
    .option("--crs <system>", "EPSG code, WKT or PROJ string; replaces the file's")
    .option("--encoding <name>", "of text and .dbf files, such as windows-1250")
    .option("--delimiter <text>", "the separator in CSV files", (text) =>
      /^(tab|\\t)$/.test(text) ? "\t" : text,
    )
    .option("--wkt-column <column>", "the CSV column of WKT, by name or number")
    .option("--name-field <name>", "the attribute that holds street names (default: name)")
    .option("--planar", "coordinates are map units, not lon/lat")
    .option("--with <file>", "one more file, with its own --where, --layer and so on after it");
  scopeReadingFlags(command);
}

/** Each --with ends the reading flags of the files before it, and starts those of its own file. */
function scopeReadingFlags(command: Command): void {
  const paths: string[] = [];
  const groups: ReadingFlags[] = [];
  function endGroup(): void {
    groups.push(Object.fromEntries(READING_FLAGS.map((name) => [name, command.getOptionValue(name)])));
    for (const name of READING_FLAGS) command.setOptionValue(name, undefined);
  }
  command.on("option:with", (path: string) => {
    paths.push(path);
    endGroup();
  });
  command.hook("preAction", () => {
    if (paths.length === 0) return;
    endGroup();
    for (const name of READING_FLAGS) command.setOptionValue(name, groups[0][name]);
    command.setOptionValue(
      "with",
      paths.map((path, i) => ({ path, flags: groups[i + 1] })),
    );
  });
}

export function addNetworkOptions(command: Command): void {
  command
    .option("--ground-only", "leave out bridges and tunnels, by their OSM tags")
    .option("--tolerance <width>", "close gaps up to this wide, in metres or map units", amount)
    .option("--limit <box|file>", "a study area: WEST,SOUTH,EAST,NORTH or polygons");
}

export function addFaceOptions(command: Command): void {
  command
    .optionsGroup("Faces:")
    .option("--blocks", "street blocks: no paths, flyovers, medians or islands")
    .option("--snap <width>", "as --tolerance, and also where no end is loose", amount)
    .option("--min-area <area>", "leave out smaller faces", amount)
    .option("--min-width <width>", "leave out narrower faces", amount)
    .option("--merge-slivers", "give those to the neighbour with the longest border")
    .option("--max-area <area>", "leave out larger faces", amount)
    .option("--measures <names>", "add any of width,compactness,label", measures)
    .option("--ground-units", "measures and widths are metres on the ground, in any system")
    .option("--sides", "say on which side of each boundary line the face lies")
    .option("--inner-edges", "list each face's dangles and cut edges")
    .option("--connectors", "list the connectors that closed each face")
    .option("--neighbors", "list the ids of each face's neighbours")
    .option("--line-properties <names>", "copy these attributes into boundaries; * for all", names);
}

export function addDepthOptions(command: Command): void {
  command
    .option("--even-odd", "keep the faces at odd depth, as in drawings and fonts")
    .option("--covered-by", "list the input polygons that cover each face")
    .addOption(
      new Option("--cover-properties <names>", "with these attributes; * for all")
        .argParser(names)
        .implies({ coveredBy: true }),
    );
}

export function addCleanOptions(command: Command): void {
  command
    .optionsGroup("Cleaning:")
    .option("--gap-width <width>", "fill enclosed gaps up to this wide, in metres or map units", amount)
    .option("--changes <file>", "write the overlaps and the filled gaps, for review");
}

export function addOverlayOptions(command: Command): void {
  const modes = ["union", "intersection", "difference"];
  command
    .optionsGroup("Overlay:")
    .addOption(
      new Option("--mode <mode>", "keep what any layer covers, all, or only the first").choices(modes),
    )
    .option("--shares", "add each piece's share of each parent's area")
    .option("--color-by <field>", "the field that colours an SVG picture");
}

export function addNumberOptions(command: Command): void {
  command
    .optionsGroup("Numbers and names:")
    .option("--sum <columns>", "add up these columns of the points or labels", names)
    .option("--mean <columns>", "likewise, their mean", names)
    .option("--min <columns>", "likewise, their least value", names)
    .option("--max <columns>", "likewise, their greatest value", names)
    .option("--labels <file>", "give each face the attributes of the point in it")
    .option("--labels-crs <system>", "as --points-crs, for the labels")
    .option("--labels-layer <name>", "as --layer, for the labels")
    .option("--labels-encoding <name>", "as --encoding, for the labels")
    .option("--label-problems <file>", "write where labels are missing, double or astray")
    .option("--dissolve <field>", "join the faces that have one value")
    .option("--nearest", "give each point its nearest street, and the face across")
    .option("--adjacency <file>", "write a CSV table of neighbours and their shared borders")
    .option("--color-by <field>", "the field that colours an SVG picture");
}

export function addOutputOptions(command: Command): void {
  command
    .optionsGroup("Output:")
    .option("-o, --output <file>", "where to write (default: stdout); repeatable", repeatable)
    .addOption(new Option("--format <format>", "if the extension does not tell").choices(FORMATS))
    .option("--to-crs <system>", "or source; GeoJSON and CSV default to lonlat")
    .option("--output-layer <name>", "the layer's name (default: the file's)")
    .option("--flat", "write lists and objects as text, as tables need them")
    .option("--title <text>", "the heading of an SVG picture")
    .option("--credit <text>", "whom the data is owed to")
    .option("-q, --quiet", "print only warnings and errors");
}
