import { readFileSync } from "node:fs";
import { deflateSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { PbfWriter } from "pbf";
import initSqlJs from "sql.js";
import { writeFeatures } from "../src/index.ts";

/** Four streets round one block. Every sample file holds these. */
export const streets = [
  {
    name: "Rue de l’Église",
    path: [
      [7.42, 43.73],
      [7.43, 43.73],
    ],
  },
  {
    name: 'The "Long" Way, €5',
    path: [
      [7.43, 43.73],
      [7.4312345, 43.735],
      [7.43, 43.74],
    ],
  },
  {
    name: "Straße & Weg",
    path: [
      [7.43, 43.74],
      [7.42, 43.74],
    ],
  },
  {
    name: "[a]\\{b}",
    path: [
      [7.42, 43.74],
      [7.42, 43.73],
    ],
  },
];

export const features = streets.map(({ name, path }, index) => ({
  type: "Feature",
  id: index + 1,
  properties: { name },
  geometry: { type: "LineString", coordinates: path },
}));

export const UTM_32N =
  'PROJCS["WGS_1984_UTM_Zone_32N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]';

export const file = (name, content) => ({ name, data: new Uint8Array(Buffer.from(content)) });

/** A small file that another program wrote: 7-Zip, GDAL, Osmium or SQLite. */
export const fixture = (name) => file(name, readFileSync(new URL(`fixtures/${name}`, import.meta.url)));

export const filesOf = (contents) => Object.entries(contents).map(([name, content]) => file(name, content));

/** The same bytes, arriving a few at a time. */
export function trickle({ name, data }, size) {
  async function* pieces() {
    for (let at = 0; at < data.length; at += size) yield data.subarray(at, at + size);
  }
  return { name, data: pieces() };
}

export async function written(items, options) {
  const chunks = [];
  for await (const chunk of writeFeatures(items, options)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export const windows1252 = (text) =>
  Buffer.from(text.replaceAll("€", "\x80").replaceAll("’", "\x92"), "latin1");

function packed(size, fill) {
  const buffer = Buffer.alloc(size);
  fill(buffer);
  return buffer;
}

const doubles = (numbers) => Buffer.from(Float64Array.from(numbers).buffer);
const integers = (numbers) => Buffer.from(Int32Array.from(numbers).buffer);

/** Each record is a list of parts, or null. Type 3 is lines, 5 is polygons, and 13 is lines with heights. */
export function shp(records, type = 3) {
  const body = records.map((parts, index) => {
    const starts = parts?.map((_, i) => parts.slice(0, i).flat().length);
    const content = parts
      ? Buffer.concat([
          integers([type]),
          doubles([0, 0, 0, 0]),
          integers([parts.length, parts.flat().length, ...starts]),
          doubles(parts.flat().flatMap((position) => position.slice(0, 2))),
          doubles(type > 10 ? [0, 0, ...parts.flat().map(([, , z]) => z)] : []),
        ])
      : integers([0]);
    return Buffer.concat([integers([index + 1, content.length / 2]).swap32(), content]);
  });
  const header = packed(100, (buffer) => {
    buffer.writeInt32BE(9994, 0);
    buffer.writeInt32BE(50 + Buffer.concat(body).length / 2, 24);
    integers([1000, type]).copy(buffer, 28);
  });
  return Buffer.concat([header, ...body]);
}

/** Fields are [name, type], all 40 wide. A row is its deletion mark and then its cells. */
export function dbf(fields, rows) {
  const header = packed(32, (buffer) => {
    buffer[0] = 3;
    buffer.writeUInt32LE(rows.length, 4);
    buffer.writeUInt16LE(33 + 32 * fields.length, 8);
    buffer.writeUInt16LE(1 + 40 * fields.length, 10);
  });
  const descriptors = fields.map(([name, type]) =>
    packed(32, (buffer) => buffer.write(`${name.padEnd(11, "\0")}${type}\0\0\0\0\x28`)),
  );
  const cell = (value) => packed(40, (buffer) => Buffer.from(value).copy(buffer.fill(" ")));
  const body = rows.flatMap(([mark, ...cells]) => [Buffer.from(mark), ...cells.map(cell)]);
  return Buffer.concat([header, ...descriptors, Buffer.from("\r"), ...body]);
}

export const shapefile = (paths = streets.map(({ path }) => path), prj = 'GEOGCS["GCS_WGS_1984"]') => ({
  "roads.shp": shp(paths.map((path) => [path])),
  "roads.dbf": dbf(
    [["name", "C"]],
    streets.map(({ name }) => [" ", windows1252(name)]),
  ),
  "roads.cpg": Buffer.from("1252"),
  "roads.prj": Buffer.from(prj),
});

/** Layers are { table: [geometry type, rows of { name, path }] }. */
export async function geoPackage(layers, epsg = 4326, sql = "") {
  const database = new (await initSqlJs()).Database();
  database.run(`PRAGMA page_size = 512;
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id);
    INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'EPSG', ${epsg}, 'undefined')`);
  for (const [table, [type, rows]] of Object.entries(layers)) {
    const quoted = `"${table.replaceAll('"', '""')}"`;
    database.run(`CREATE TABLE ${quoted} (fid INTEGER PRIMARY KEY, geom BLOB, name TEXT)`);
    database.run("INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, 1)", [table, type]);
    for (const { name, path } of rows) {
      const shape = type === "POINT" ? [1] : [2, path.length];
      const blob = Buffer.concat([
        Buffer.from("GP\0\x01\x01\0\0\0\x01"),
        integers(shape),
        doubles(path.flat()),
      ]);
      database.run(`INSERT INTO ${quoted} (geom, name) VALUES (?, ?)`, [blob, name]);
    }
  }
  if (sql) database.run(sql);
  const bytes = database.export();
  database.close();
  return bytes;
}

function message(write) {
  const writer = new PbfWriter();
  write(writer);
  return writer.finish();
}

const differences = (values) => values.map((value, i) => value - (values[i - 1] ?? 0));

function osmBlock(type, content, isPacked) {
  const blob = message((out) =>
    out.writeBytesField(isPacked ? 3 : 1, isPacked ? deflateSync(content) : content),
  );
  const header = message((out) => {
    out.writeStringField(1, type);
    out.writeVarintField(3, blob.length);
  });
  return Buffer.concat([integers([header.length]).swap32(), header, blob]);
}

/** Ways are { id, tags, nodes }, relations { id, tags, members } and nodes are { id, at, tags }. The ways come first, as in no sorted file. */
export function osmPbf(ways, nodes, isPacked = true, relations = []) {
  const strings = [
    "",
    ...new Set([...ways, ...nodes, ...relations].flatMap(({ tags = {} }) => Object.entries(tags).flat())),
  ];
  const indices = (texts) => texts.map((text) => strings.indexOf(text));
  const way = ({ id, tags, nodes: ids, members }) =>
    message((out) => {
      out.writeVarintField(1, id);
      out.writePackedVarint(2, indices(Object.keys(tags)));
      out.writePackedVarint(3, indices(Object.values(tags)));
      out.writePackedSVarint(members ? 9 : 8, differences(members ?? ids));
      if (members)
        out.writePackedVarint(
          10,
          members.map(() => 1),
        );
    });
  const dense = message((out) => {
    out.writePackedSVarint(1, differences(nodes.map(({ id }) => id)));
    out.writePackedSVarint(8, differences(nodes.map(({ at }) => Math.round(at[1] * 1e7))));
    out.writePackedSVarint(9, differences(nodes.map(({ at }) => Math.round(at[0] * 1e7))));
    out.writePackedVarint(
      10,
      nodes.flatMap(({ tags = {} }) => [...indices(Object.entries(tags).flat()), 0]),
    );
  });
  const repeated = (field, items) =>
    message((out) => {
      for (const item of items) out.writeBytesField(field, Buffer.from(item));
    });
  const groups = repeated(2, [
    repeated(3, ways.map(way)),
    repeated(2, [dense]),
    repeated(4, relations.map(way)),
  ]);
  const data = Buffer.concat([repeated(1, [repeated(1, strings)]), groups]);
  return Buffer.concat([
    osmBlock("OSMHeader", repeated(4, ["DenseNodes"]), isPacked),
    osmBlock("OSMData", data, isPacked),
  ]);
}

const nodeId = (street, index) => 2 ** 33 + 10 * street + index;
const osmStreets = (isPacked) =>
  osmPbf(
    streets.map(({ name, path }, s) => ({
      id: s + 1,
      tags: { name, highway: "road" },
      nodes: path.map((_, i) => nodeId(s, i)),
    })),
    streets.flatMap(({ path }, s) => path.map((at, i) => ({ id: nodeId(s, i), at }))),
    isPacked,
  );

const xml = (text) => text.replaceAll("&", "&amp;");
const wkt = (path) => `LINESTRING (${path.map((position) => position.join(" ")).join(", ")})`;
const each = (format) => streets.map(format).join("\n");
const collection = JSON.stringify({ type: "FeatureCollection", features }, null, 1);

/** The streets in every format, by file name. */
export const samples = {
  "roads.geojson": collection,
  "roads.geojson.gz": gzipSync(collection),
  "roads.geojsonl": each((_, i) => JSON.stringify(features[i])),
  "roads.geojsons": each((_, i) => `\x1e${JSON.stringify(features[i])}`),
  "roads.topojson": JSON.stringify({
    type: "Topology",
    arcs: streets.map(({ path }) => path),
    objects: {
      roads: {
        type: "GeometryCollection",
        geometries: streets.map(({ name }, i) => ({ type: "LineString", arcs: [i], properties: { name } })),
      },
      stop: { type: "Point", coordinates: [7.425, 43.735] },
    },
  }),
  "roads.zip": zipSync(
    { ...shapefile(), "__MACOSX/._roads.shp": Buffer.from("x"), "notes.csv": Buffer.from("a") },
    { mtime: "2020-01-02" },
  ),
  "roads.fgb": await written(features, { format: "fgb" }),
  "roads.parquet": await written(features, { format: "parquet" }),
  ...Object.fromEntries(
    ["zstd.parquet", "geoarrow.parquet", "native.parquet"].map((name) => [name, fixture(name).data]),
  ),
  "roads.gpkg": await geoPackage({
    roads: ["LINESTRING", streets],
    stops: ["POINT", [{ name: "A", path: [[7.425, 43.735]] }]],
  }),
  "roads.osm.pbf": osmStreets(true),
  "raw.osm.pbf": osmStreets(false),
  "roads.kml": `<?xml version="1.0"?><kml xmlns="http://www.opengis.net/kml/2.2"><Document>${each(
    ({ name, path }) =>
      `<Placemark><name>${xml(name)}</name><LineString><coordinates>${path.map((p) => p.join(", ")).join(" ")}</coordinates></LineString></Placemark>`,
  )}</Document></kml>`,
  "roads.gpx": `<gpx version="1.1">${each(
    ({ name, path }) =>
      `<trk><name>${xml(name)}</name><trkseg>${path.map(([x, y]) => `<trkpt lat="${y}" lon="${x}"/>`).join("")}</trkseg></trk>`,
  )}</gpx>`,
  "roads.wkt": each(({ path }) => wkt(path)),
  "roads.csv": `name,shape\n${each(({ name, path }) => `"${name.replaceAll('"', '""')}","${wkt(path)}"`)}\n`,
};

export const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

export const square = (x, y, size) => [
  [x, y],
  [x + size, y],
  [x + size, y + size],
  [x, y + size],
  [x, y],
];
