import type { Geometry } from "geojson";
import { parseShp } from "shpjs";
import { statedCrs } from "../crs.ts";
import { corrupt, cutOff, FormatError } from "../errors.ts";
import { pathsOf } from "../geometry.ts";
import { ByteStream, chunksOf, viewOf } from "../input/bytes.ts";
import { extensionOf } from "../input/files.ts";
import { BATCH_SIZE, makeFeature, type Reading } from "../reading.ts";
import { openDbf } from "./dbf.ts";

const HEADER_SIZE = 100;
const POLYGON_TYPES = [5, 15, 25];

async function sideFile(reading: Reading, extension: string): Promise<Uint8Array | undefined> {
  const file = reading.sideFiles.find(({ name }) => extensionOf(name) === extension);
  return file && new ByteStream(chunksOf(file)).whole();
}

async function sideText(reading: Reading, extension: string): Promise<string> {
  return new TextDecoder().decode(await sideFile(reading, extension)).trim();
}

/** The number of rings in each record. On the way it checks the framing, which shpjs takes on trust. */
function countRings(shp: Uint8Array): number[] {
  const view = viewOf(shp);
  if (shp.length < HEADER_SIZE) throw cutOff("in its header");
  const size = 2 * view.getUint32(24);
  if (shp.length < size) throw cutOff(`after ${shp.length} of its ${size} bytes`);
  const rings: number[] = [];
  for (let at = HEADER_SIZE; at < shp.length; ) {
    const end = at + 12 > shp.length ? Infinity : at + 8 + 2 * view.getUint32(at + 4);
    if (end > shp.length) throw corrupt(`feature ${rings.length + 1} runs past its end`);
    const type = view.getInt32(at + 8, true);
    const hasParts = type % 10 === 3 || type % 10 === 5;
    const parts = hasParts ? view.getUint32(at + 44, true) : 0;
    const isShort = hasParts && at + 52 + 4 * parts + 16 * view.getUint32(at + 48, true) > end;
    if (isShort || (type !== 0 && type !== view.getInt32(32, true))) {
      throw corrupt(`feature ${rings.length + 1} has an impossible type or size`);
    }
    rings.push(POLYGON_TYPES.includes(type) ? parts : 0);
    at = end;
  }
  return rings;
}

export async function* readShapefile(reading: Reading): AsyncGenerator<void> {
  const shp = await reading.bytes.whole();
  const rings = countRings(shp);
  const dbf = await sideFile(reading, "dbf");
  const table = dbf && openDbf(reading, dbf, await sideText(reading, "cpg"));
  if (!table) reading.warn("there is no .dbf file, so the features have no attributes");
  else if (table.length !== rings.length) {
    throw new FormatError(`the .shp file has ${rings.length} features but the .dbf file has ${table.length}`);
  }
  reading.stated = await statedCrs(undefined, await sideText(reading, "prj"));

  const geometries: (Geometry | null)[] = parseShp(shp as Uint8Array<ArrayBuffer>);
  for (const [index, geometry] of geometries.entries()) {
    if (pathsOf(geometry).length < rings[index]) {
      throw new FormatError(`feature ${index + 1} has a hole outside its polygon; repair the geometry`);
    }
    delete geometry?.bbox;
    const properties = table ? table.row(index) : {};
    if (properties) reading.add(makeFeature(geometry, properties), index + 1);
    else reading.skip("marked as deleted", index + 1);
    if (index % BATCH_SIZE === 0) yield;
  }
}
