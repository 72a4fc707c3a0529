import { gzipSync } from "node:zlib";
import { PbfWriter } from "pbf";
import initSqlJs from "sql.js";

export const EXTENT = 4096;

/** The stretches of a line within a square, as a tile's maker cuts them. */
function clipped(line, low, high) {
  const runs = [];
  for (let i = 1, isOpen = false; i < line.length; i++) {
    const [from, to] = [line[i - 1], line[i]];
    let [enter, leave] = [0, 1];
    for (const axis of [0, 1]) {
      const shares = [low, high].map((edge) => (edge - from[axis]) / (to[axis] - from[axis]));
      if (!shares.some(Number.isNaN))
        [enter, leave] = [Math.max(enter, Math.min(...shares)), Math.min(leave, Math.max(...shares))];
    }
    const along = (share) => from.map((value, axis) => Math.round(value + share * (to[axis] - value)));
    if (enter < leave) {
      if (!isOpen) runs.push([along(enter)]);
      runs.at(-1).push(along(leave));
    }
    isOpen = enter < leave && leave === 1;
  }
  return runs;
}

/** A vector tile. Each layer is a list of features: a name, paths, and a type if it is not a line. */
export function vectorTile(layers) {
  const zigzag = (value) => (value << 1) ^ (value >> 31);
  function writeFeature({ paths, type = 2, index }, pbf) {
    let cursor = [0, 0];
    const commands = paths.flatMap((path) =>
      path.flatMap((point, i) => {
        const steps = point.map((value, axis) => zigzag(value - cursor[axis]));
        cursor = point;
        return i > 1 ? steps : [i === 0 ? 9 : 2 + 8 * (path.length - 1), ...steps];
      }),
    );
    pbf.writePackedVarint(2, [0, index]);
    pbf.writeVarintField(3, type);
    pbf.writePackedVarint(4, commands);
  }
  function writeLayer([name, features], pbf) {
    pbf.writeStringField(1, name);
    for (const [index, feature] of features.entries())
      pbf.writeMessage(2, writeFeature, { ...feature, index });
    pbf.writeStringField(3, "name");
    for (const feature of features)
      pbf.writeMessage(4, (text, value) => value.writeStringField(1, text), feature.name);
  }
  const pbf = new PbfWriter();
  for (const layer of Object.entries(layers)) pbf.writeMessage(3, writeLayer, layer);
  return pbf.finish();
}

/** Cuts named lines into 3 by 3 tiles, each with a margin. Coordinates are cells from the first tile's corner. */
export const cutIntoTiles = (lines, margin) =>
  Array.from({ length: 9 }, (_, tile) => {
    const [column, row] = [tile % 3, Math.floor(tile / 3)];
    const local = (path) => path.map(([x, y]) => [x - EXTENT * column, y - EXTENT * row]);
    const roads = lines.map(({ name, path }) => ({
      name,
      paths: clipped(local(path), -margin, EXTENT + margin),
    }));
    return [column, row, vectorTile({ roads: roads.filter(({ paths }) => paths.length > 0) })];
  });

export const ZOOM = 14;
/** The first tile has its north-west corner at 0° 0°. */
export const ORIGIN = 2 ** (ZOOM - 1);

export async function mbTiles(tiles, { metadata = { format: "pbf" }, isPacked = true, sql = "" } = {}) {
  const database = new (await initSqlJs()).Database();
  database.run(`PRAGMA page_size = 512; CREATE TABLE metadata (name, value);
    CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)`);
  for (const entry of Object.entries(metadata)) database.run("INSERT INTO metadata VALUES (?, ?)", entry);
  for (const [column, row, bytes] of tiles) {
    const values = [ZOOM, ORIGIN + column, ORIGIN - 1 - row, isPacked ? gzipSync(bytes) : bytes];
    database.run("INSERT INTO tiles VALUES (?, ?, ?, ?)", values);
  }
  if (sql) database.run(sql);
  const bytes = database.export();
  database.close();
  return bytes;
}

/** A triangle across several tiles. */
export const triangle = [
  {
    name: "Ring",
    path: [
      [3000, 3000],
      [9000, 3500],
      [3500, 5000],
      [3000, 3000],
    ],
  },
];
