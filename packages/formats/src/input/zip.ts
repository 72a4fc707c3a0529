import { FormatError } from "../errors.ts";
import { checkUnpacking, MiB } from "../limits.ts";
import type { RangeReader } from "../types.ts";
import { ByteStream } from "./bytes.ts";
import { chooseLayers, extensionOf, groupFiles } from "./files.ts";
import { SPREADSHEET } from "./signatures.ts";
import { type ZipMember, zipMembers } from "./zip-directory.ts";

const GEOGRAPHIC = /^(shp|geojson[ls]?|topojson|fgb|gpkg|(geo)?parquet|dxf|pmtiles|mbtiles|pbf|kml|gpx|wkt)$/;
const PERHAPS_GEOGRAPHIC = /^(json|jsonl|ndjson|csv|tsv)$/;
const KMZ_ROOT = "doc.kml";

/** The root of a KMZ may do no more than link to the layers beside it. */
async function onlyLinks({ name, size, data }: ZipMember): Promise<boolean> {
  if (name !== KMZ_ROOT || size > MiB) return false;
  const text = new TextDecoder().decode(await new ByteStream(data).whole());
  return text.includes("<NetworkLink") && !text.includes("<Placemark");
}

async function listDatasets(zip: RangeReader): Promise<ZipMember[][]> {
  const members = (await zipMembers(zip)).filter(({ name }) => !/(^|\/)(__MACOSX\/|\._)/.test(name));
  if (members.some(({ name }) => name === "[Content_Types].xml" || name === "mimetype")) {
    throw new FormatError(SPREADSHEET);
  }
  const root = members.find(({ name }) => name === KMZ_ROOT);
  const isRootIdle = root && members.length > 1 && (await onlyLinks(root));
  return groupFiles(members.filter((member) => !isRootIdle || member !== root));
}

/**
 * The data sets to read, each with its side files. If the zip has several, `layers` choose among them and
 * `usesLayers` is true. If not, they are left for the data set itself.
 */
export async function chooseDatasets(zip: RangeReader, layers: readonly string[]) {
  const all = await listDatasets(zip);
  const matching = (pattern: RegExp) => all.filter(([{ name }]) => pattern.test(extensionOf(name)));
  const likely = matching(GEOGRAPHIC);
  const groups = [...likely, ...matching(PERHAPS_GEOGRAPHIC)];
  const names = groups.map(([{ name }]) => name);
  const stems = names.map((name) => name.replace(/^.*\/|\.[^.]*$/g, ""));
  const asked = layers.map((layer) =>
    stems.filter((stem) => stem === layer).length === 1 ? names[stems.indexOf(layer)] : layer,
  );
  const usesLayers = groups.length > 1 || (asked.length === 1 && asked[0] === names[0]);
  const chosen = chooseLayers(names, names.slice(0, likely.length), usesLayers ? asked : []);
  const datasets = new Map(chosen.map((name) => [name, groups[names.indexOf(name)]]));
  checkUnpacking(
    zip.size,
    [...datasets.values()].flat().reduce((sum, { size }) => sum + size, 0),
  );
  return { datasets, usesLayers };
}
