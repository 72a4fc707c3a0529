import { FormatError, quote, quoteAll } from "../errors.ts";
import type { InputFile } from "../types.ts";

/** In lower case, without the dot, and looking through a final ".gz". */
export const extensionOf = (name: string): string =>
  /\.([a-z\d]+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";

const SIDE_FILE = /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qpj|qmd|shp\.xml)$/i;
const JOURNAL = /-(wal|shm)$/;

/** The name of the file to which this one belongs, if it is a side file. */
const ownerOf = (name: string): string => name.replace(SIDE_FILE, ".shp").replace(JOURNAL, "").toLowerCase();

/** Sorts files into data sets: each .shp or GeoPackage comes first in a group with its side files, and others stand alone. */
export function groupFiles<File extends Pick<InputFile, "name">>(files: readonly File[]): File[][] {
  const isSide = ({ name }: File) => SIDE_FILE.test(name) || JOURNAL.test(name);
  const owners = new Map(
    files.filter((file) => !isSide(file)).map((file) => [file.name.toLowerCase(), [file]]),
  );
  const groups: File[][] = [];
  for (const file of files) {
    const group = owners.get(ownerOf(file.name));
    if (group && isSide(file)) group.push(file);
    else groups.push(group?.[0] === file ? group : [file]);
  }
  return groups;
}

/** The layer that was asked for, or else the only one among `likely`, or among all if none is likely. */
export function chooseLayer(names: readonly string[], likely: readonly string[], asked?: string): string {
  if (names.length === 0) throw new FormatError("the file holds no layer that can be read");
  if (asked !== undefined) {
    const found =
      names.find((name) => name === asked) ??
      names.find((name) => name.toLowerCase() === asked.toLowerCase());
    if (found !== undefined) return found;
    throw new FormatError(`there is no layer ${quote(asked)}, only ${quoteAll(names)}`, "layer");
  }
  const choices = likely.length > 0 ? likely : names;
  if (choices.length === 1) return choices[0];
  throw new FormatError(`the file has several layers: ${quoteAll(choices)}`, "layer");
}

/** As `chooseLayer`, for any number that were asked for. */
export function chooseLayers(
  names: readonly string[],
  likely: readonly string[],
  asked: readonly string[] = [],
): string[] {
  if (asked.length === 0) return [chooseLayer(names, likely)];
  return [...new Set(asked.map((layer) => chooseLayer(names, likely, layer)))];
}
