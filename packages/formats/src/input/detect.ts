import { FormatError } from "../errors.ts";
import type { Reading } from "../reading.ts";
import { type ByteStream, hasBytes } from "./bytes.ts";
import { extensionOf } from "./files.ts";
import { DXF_START, HEX_WKB_START, isFlatGeobuf, isParquet, SPREADSHEET, WKT_START } from "./signatures.ts";
import { evidentEncoding } from "./text.ts";

/** Adds a file's features to `reading`, pausing whenever those so far may be handed on. */
type Reader = (reading: Reading) => AsyncIterable<void>;

const readers = {
  GeoJSON: async () => (await import("../readers/geojson.ts")).readGeoJson,
  Shapefile: async () => (await import("../readers/shapefile/reader.ts")).readShapefile,
  FlatGeobuf: async () => (await import("../flatgeobuf/reader.ts")).readFlatGeobuf,
  GeoPackage: async () => (await import("../readers/geopackage.ts")).readGeoPackage,
  GeoParquet: async () => (await import("../parquet/reader.ts")).readGeoParquet,
  PMTiles: async () => (await import("../vector-tiles/pmtiles.ts")).readPmTiles,
  MBTiles: async () => (await import("../vector-tiles/mbtiles.ts")).readMbTiles,
  DXF: async () => (await import("../dxf/reader.ts")).readDxf,
  "OSM PBF": async () => (await import("../readers/osm/reader.ts")).readOsmPbf,
  XML: async () => (await import("../readers/xml/reader.ts")).readXml,
  WKT: async () => (await import("../readers/wkt.ts")).readWkt,
  CSV: async () => (await import("../readers/csv/reader.ts")).readCsv,
} satisfies Record<string, () => Promise<Reader>>;

type Format = keyof typeof readers;

function binaryFormat(head: Uint8Array): Format | undefined {
  if (isFlatGeobuf(head)) return "FlatGeobuf";
  if (hasBytes(head, "\0\0\x27\x0a")) return "Shapefile";
  if (hasBytes(head, "SQLite format 3")) return "GeoPackage";
  if (isParquet(head)) return "GeoParquet";
  if (hasBytes(head, "PMTiles") && head[7] < 9) return "PMTiles";
  if (hasBytes(head, "AutoCAD Binary") || (hasBytes(head, "AC10") && head[6] === 0)) {
    throw new FormatError("this is a DWG or binary DXF file; save the drawing as ASCII DXF");
  }
  if (hasBytes(head, "\x0a\x09OSMHeader", 4)) return "OSM PBF";
  if (hasBytes(head, "\xd0\xcf\x11\xe0")) throw new FormatError(SPREADSHEET);
  return undefined;
}

/** A stray control character does not make text binary, but several do. */
const isBinary = (text: string): boolean =>
  (text.match(/[^\P{Cc}\t\n\r]/gu)?.length ?? 0) > 2 + text.length / 50;

function textFormat(text: string, extension: string): Format {
  if (/^(dbf|shx|prj|cpg)$/.test(extension)) {
    throw new FormatError("this is a side file of a Shapefile; give the .shp too, or a zip of them all");
  }
  // RFC 8142 starts each text of a sequence with a record separator.
  if (
    isBinary(text.replaceAll("\x1e", "")) ||
    /^(shp|fgb|gpkg|(geo)?parquet|[mp][bm]tiles|pbf|zip|kmz)$/.test(extension)
  ) {
    throw new FormatError("the file is corrupt, or in none of the formats that can be read");
  }
  if (text.trim() === "") throw new FormatError("the file is empty");
  if (/^\s*\p{Cc}?\s*(\{\s*("|\}|$)|\[\s*([[{\]]|$))/u.test(text)) return "GeoJSON";
  if (WKT_START.test(text)) return "WKT";
  if (/^\s*<[?!a-z]/i.test(text) && !/^(csv|tsv)$/.test(extension)) return "XML";
  if (DXF_START.test(text) || extension === "dxf") return "DXF";
  if (extension.includes("json") && /\{\s*["']|^[^,;\t]*$/.test(text)) return "GeoJSON";
  if (/^(kml|gpx)$/.test(extension) && text.includes("<")) return "XML";
  return extension === "wkt" && !HEX_WKB_START.test(text) ? "WKT" : "CSV";
}

const SNIFFED = 512;

/** Both are SQLite databases. Only a GeoPackage is sure to say what it is, in its application id. */
async function isMbTiles(bytes: ByteStream, name: string): Promise<boolean> {
  const schema = (await bytes.peek(4096)).subarray(0, 4096);
  if (hasBytes(schema, "GP", 68) || extensionOf(name) === "gpkg") return false;
  return extensionOf(name) === "mbtiles" || new TextDecoder().decode(schema).includes("tile_column");
}

/** Tells the format from the content, and from the name where the content leaves it open. */
export async function detect(bytes: ByteStream, name: string): Promise<{ format: Format; read: Reader }> {
  let head = await bytes.peek(16);
  let format = binaryFormat(head);
  if (format === "GeoPackage" && (await isMbTiles(bytes, name))) format = "MBTiles";
  while (!format) {
    const text = new TextDecoder(evidentEncoding(head)).decode(head.subarray(0, 8 * SNIFFED));
    // A slow pipe is not kept waiting once a line has come.
    const hasLine = text.trimStart().includes("\n") && !/^\s*(0|999)\s*\n/.test(text);
    const more = head.length >= SNIFFED || hasLine ? head : await bytes.peek(head.length + 1);
    if (more.length === head.length) format = textFormat(text, extensionOf(name));
    head = more;
  }
  return { format, read: await readers[format]() };
}
