import { unzipSync } from "fflate";
import { corrupt, FormatError, quote } from "../errors.ts";
import { checkSize, checkUnpacking, limits, MiB } from "../limits.ts";
import type { InputFile } from "../types.ts";
import { viewOf } from "./bytes.ts";
import { chooseLayer, extensionOf, groupFiles } from "./files.ts";
import { SPREADSHEET } from "./signatures.ts";

const GEOGRAPHIC = /^(shp|geojson[ls]?|topojson|fgb|gpkg|(geo)?parquet|dxf|pmtiles|mbtiles|pbf|kml|gpx|wkt)$/;
const PERHAPS_GEOGRAPHIC = /^(json|jsonl|ndjson|csv|tsv)$/;
const KMZ_ROOT = "doc.kml";
const DIRECTORY_ENTRY = 0x02014b50;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** fflate does not verify checksums, so this looks for the member's in the directory at the end of the zip. */
function isIntact(member: Uint8Array, zip: Uint8Array): boolean {
  let crc = -1;
  for (let at = 0; at < member.length; at++) crc = CRC_TABLE[(crc ^ member[at]) & 255] ^ (crc >>> 8);
  const view = viewOf(zip);
  for (let at = zip.length - 20; at >= 0; at--) {
    if (view.getUint32(at, true) === DIRECTORY_ENTRY && view.getInt32(at + 16, true) === ~crc) return true;
  }
  return false;
}

/** Each name is unpacked once, however often the zip lists it. */
function unzipOnly(zip: Uint8Array, names: readonly string[]): Record<string, Uint8Array> {
  const waiting = new Set(names);
  return unzipSync(zip, { filter: ({ name }) => waiting.delete(name) });
}

/** The root of a KMZ may do no more than link to the layers beside it. */
function onlyLinks(zip: Uint8Array): boolean {
  const text = new TextDecoder().decode(unzipOnly(zip, [KMZ_ROOT])[KMZ_ROOT]);
  return text.includes("<NetworkLink") && !text.includes("<Placemark");
}

function listMembers(zip: Uint8Array): { name: string; originalSize: number }[] {
  const members: { name: string; originalSize: number }[] = [];
  unzipSync(zip, {
    filter(member) {
      if (members.length > zip.length / 46) throw corrupt("its directory lists more than it can hold");
      members.push(member);
      return false;
    },
  });
  const isWanted = ({ name, originalSize }: (typeof members)[number]) =>
    name === KMZ_ROOT && originalSize < MiB && members.length > 1
      ? !onlyLinks(zip)
      : !/(^|\/)(__MACOSX\/|\._)/.test(name);
  return members.filter(isWanted);
}

/** Unpacks one data set. If the zip has several, `layer` chooses and is used up; if not, it is handed on. */
export function unpackDataset(zip: Uint8Array, layer?: string): { files: InputFile[]; layer?: string } {
  const all = groupFiles(listMembers(zip));
  if (all.some(([{ name }]) => name === "[Content_Types].xml" || name === "mimetype")) {
    throw new FormatError(SPREADSHEET);
  }
  const matching = (pattern: RegExp) => all.filter(([{ name }]) => pattern.test(extensionOf(name)));
  const likely = matching(GEOGRAPHIC);
  const groups = [...likely, ...matching(PERHAPS_GEOGRAPHIC)];
  const names = groups.map(([{ name }]) => name);
  const stems = names.map((name) => name.replace(/^.*\/|\.[^.]*$/g, ""));
  const asked =
    stems.filter((stem) => stem === layer).length === 1 ? names[stems.indexOf(layer ?? "")] : layer;
  const isMember = groups.length > 1 || asked === names[0];
  const chosen = chooseLayer(names, names.slice(0, likely.length), isMember ? asked : undefined);
  const members = groups[names.indexOf(chosen)];

  const size = members.reduce((sum, member) => sum + member.originalSize, 0);
  checkUnpacking(zip.length, size);
  checkSize("the unpacked layer", size, limits.wholeFile);
  const unpacked = unzipOnly(
    zip,
    members.map(({ name }) => name),
  );
  const files = members.map(({ name }) => {
    if (!isIntact(unpacked[name], zip)) throw corrupt(`the checksum of ${quote(name)} is wrong`);
    return { name, data: unpacked[name] };
  });
  return { files, layer: isMember ? undefined : layer };
}
