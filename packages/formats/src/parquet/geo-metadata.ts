import type { FileMetaData, RowGroup } from "hyparquet";
import { parquetSchema } from "hyparquet/src/metadata.js";
import { lonLat, namedCrs, statedCrs, unstatedCrs } from "../crs.ts";
import { FormatError, quote } from "../errors.ts";
import { chooseLayer } from "../input/files.ts";
import type { Box, Crs } from "../types.ts";

export const CORNERS = ["xmin", "ymin", "xmax", "ymax"] as const;

/** The key of the metadata that files written here have besides "geo". */
export const OWN_KEY = "manyfaces";

/** What GeoParquet's metadata says of one column. */
interface GeoColumn {
  readonly encoding?: unknown;
  readonly crs?: unknown;
  readonly edges?: string;
  readonly geometry_types?: unknown;
  readonly covering?: { bbox?: Record<string, unknown> };
}

/** Where a file keeps what. */
export interface Layout {
  readonly geometry: string;
  /** "wkb", or a type of GeoArrow such as "linestring". */
  readonly encoding: string;
  /** The paths of the columns with each row's box, in the order of `CORNERS`. */
  readonly covering?: readonly (readonly string[])[];
  /** The other columns, less further geometries and their boxes. */
  readonly attributes: readonly string[];
  readonly idField?: string;
  readonly crs: Crs;
  readonly credit?: string;
  readonly isSpherical: boolean;
  readonly hasOnlyPoints: boolean;
}

function entryOf({ key_value_metadata: entries }: FileMetaData, name: string) {
  return JSON.parse(entries?.find(({ key }) => key === name)?.value ?? "null") ?? undefined;
}

/** Left out, it is lon/lat; null says that it is unknown. */
async function crsOf(crs: unknown): Promise<Crs> {
  if (crs === undefined) return lonLat;
  if (crs === null) return unstatedCrs;
  if (typeof crs === "string")
    return crs.startsWith("{") ? crsOf(JSON.parse(crs)) : namedCrs(crs.replace(/^srid:/, ""));
  const { id, name } = crs as { id?: { authority?: string; code?: unknown }; name?: unknown };
  const known = id && (await namedCrs(`${id.authority}:${id.code}`));
  if (!known || known.kind === "unknown") return statedCrs(undefined, JSON.stringify(crs));
  return known === lonLat || typeof name !== "string" ? known : { ...known, name };
}

/** Those that the "geo" metadata lists, or else those of Parquet's own geometry types, or else WKB under a usual name. */
function geoColumns(metadata: FileMetaData): Map<string, GeoColumn> {
  const columns = new Map<string, GeoColumn>(Object.entries(entryOf(metadata, "geo")?.columns ?? {}));
  if (columns.size > 0) return columns;
  for (const { element } of parquetSchema(metadata).children) {
    const { name, type, logical_type: logical, converted_type: converted } = element;
    if (logical?.type === "GEOMETRY" || logical?.type === "GEOGRAPHY") {
      const crs = logical.crs?.startsWith("projjson:")
        ? entryOf(metadata, logical.crs.slice(9))
        : logical.crs;
      columns.set(name, {
        encoding: "WKB",
        crs,
        edges: logical.type === "GEOGRAPHY" ? "spherical" : "planar",
      });
    } else if (type === "BYTE_ARRAY" && !logical && !converted && /^(wkb_?)?geom(etry)?$|^wkb$/i.test(name)) {
      columns.set(name, { encoding: "WKB", crs: null });
    }
  }
  if (columns.size === 0) throw new FormatError("this is a Parquet file, but it has no column of geometry");
  return columns;
}

function coveringOf({ covering }: GeoColumn): string[][] | undefined {
  const paths = CORNERS.map((corner) => covering?.bbox?.[corner]);
  return paths.every((path) => Array.isArray(path) && path.length === 2) ? (paths as string[][]) : undefined;
}

/** @param layer - The column of geometry, if not the primary one. */
export async function layoutOf(metadata: FileMetaData, layer?: string): Promise<Layout> {
  const columns = geoColumns(metadata);
  const primary = entryOf(metadata, "geo")?.primary_column;
  const geometry = chooseLayer([...columns.keys()], columns.has(primary) ? [primary] : [], layer);
  const column = columns.get(geometry) as GeoColumn;
  const names = parquetSchema(metadata).children.map(({ element }) => element.name);
  if (!names.includes(geometry))
    throw new FormatError(`its column of geometry, ${quote(geometry)}, is missing`);
  const boxes = [...columns.values()].map((other) => coveringOf(other)?.[0][0]);
  const covering = coveringOf(column);
  const own = entryOf(metadata, OWN_KEY);
  const types = Array.isArray(column.geometry_types) ? column.geometry_types : [];
  return {
    geometry,
    encoding: String(column.encoding).toLowerCase(),
    covering: covering?.every(([name]) => names.includes(name) && name === covering[0][0])
      ? covering
      : undefined,
    attributes: names.filter((name) => !columns.has(name) && !boxes.includes(name)),
    idField: names.includes(own?.idField) ? own.idField : undefined,
    crs: await crsOf(column.crs),
    credit: typeof own?.credit === "string" ? own.credit : undefined,
    isSpherical: (column.edges ?? "planar") !== "planar",
    hasOnlyPoints: types.length > 0 && types.every((type) => /point/i.test(type)),
  };
}

/** The box of a row group's geometries, if its statistics tell: those of a covering, of GeoArrow or of Parquet's own types. */
export function boxOfGroup({ columns }: RowGroup, { geometry, covering }: Layout): Box | undefined {
  const chunks = columns.flatMap(({ meta_data: chunk }) => chunk ?? []);
  const own = chunks.filter(({ path_in_schema: path }) => path[0] === geometry);
  const box = CORNERS.map((corner, i) => {
    const { statistics } =
      (covering
        ? chunks.find(({ path_in_schema: path }) => path[0] === covering[i][0] && path[1] === covering[i][1])
        : own.find(({ path_in_schema: path }) => path.length > 1 && path.at(-1) === corner[0])) ?? {};
    const value =
      i < 2 ? (statistics?.min_value ?? statistics?.min) : (statistics?.max_value ?? statistics?.max);
    return value ?? own[0]?.geospatial_statistics?.bbox?.[corner];
  });
  if (!box.every((value) => Number.isFinite(value))) return undefined;
  const [west, south, east, north] = box as Box;
  // Parquet's own statistics may wrap round 180°.
  return west <= east ? [west, south, east, north] : [-180, south, 180, north];
}
