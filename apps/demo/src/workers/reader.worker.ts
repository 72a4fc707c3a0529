// Makes data sets, mostly from dropped files. It answers with all of a drop or with an error, never with part.
import {
  type Crs,
  type Dataset,
  FormatError,
  groupFiles,
  lonLat,
  parseCrs,
  type ReadOptions,
  readFeatures,
  readPointRows,
  reproject,
} from "@manyfaces/formats";
import { expose } from "comlink";
import type { Feature, Geometry } from "geojson";
import { pathsOf } from "../shared/geometry.ts";
import { newKey } from "../shared/key.ts";
import type { DataSet, OwnPoints } from "../shared/model.ts";
import { byPercents, type OnShare, partOf } from "../shared/share.ts";
import { columnsOf, readStored, storeFeatures } from "../shared/stored.ts";
import { frameLines } from "./data-set.ts";
import { cleanPolygons, dissolveFaces, overlayPolygons } from "./regions.ts";

export interface Drop {
  readonly lines?: DataSet;
  /** In metres: the gaps that the files' rounding may have opened at junctions. */
  readonly tolerance: number;
  /** From files that hold only points. */
  readonly points?: OwnPoints;
  /** Points that stand among the lines of a file, which are seldom the locations that the user means. */
  readonly strayPoints?: OwnPoints;
  /** What was skipped or looks wrong, in words. */
  readonly remarks: string[];
}

export interface Refusal {
  readonly refusal: string;
  readonly file: string;
  /** The options that would settle it, if the file is merely ambiguous. */
  readonly options: readonly (keyof ReadOptions)[];
}

/** By the name of the file that they are for. */
export type FileOptions = ReadonlyMap<string, ReadOptions>;

interface Layer<G extends Geometry | null = Geometry> extends Dataset<G> {
  readonly name: string;
}

const isLine = ({ geometry }: Feature) => pathsOf(geometry).length > 0;
const isPoint = ({ geometry }: Feature) => geometry.type === "Point" || geometry.type === "MultiPoint";
const titleOf = (layers: { name: string }[]) => layers.map(({ name }) => name).join(", ");

/** Whether most of the cells that are filled in hold numbers. */
function isNumeric(cells: unknown[]): boolean {
  const filled = cells.filter((cell) => cell !== undefined && cell !== null && cell !== "");
  return (
    filled.filter((cell) => /^\s*[-+]?[\d.,]+(e[-+]?\d+)?\s*$/i.test(String(cell))).length > filled.length / 2
  );
}

function remarksOn({ name, skipped, warnings }: Layer<Geometry | null>): string[] {
  const lost = skipped.map(
    ({ count, reason, places }) => `cannot use ${count} (${reason}): ${places.join(", ")}`,
  );
  return [...warnings, ...lost].map((remark) => `${name}: ${remark}`);
}

/** The layers' features in the first coordinate system that one names. A layer that names none is taken to share it. */
async function merge<G extends Geometry | null>(layers: Layer<G>[], remarks: string[]) {
  const { crs } = layers.find((layer) => layer.crs.kind !== "unknown") ?? layers[0];
  const batches = [];
  for (const { name, features, crs: own } of layers) {
    const onWarning = (warning: string) => remarks.push(`${name}: ${warning}`);
    batches.push(own.kind === "unknown" ? features : await reproject(features, own, crs, { onWarning }));
  }
  return { crs, features: batches.flat() };
}

async function loadLines(layers: Layer[], remarks: string[]): Promise<DataSet | undefined> {
  if (layers.length === 0) return undefined;
  const { crs, features } = await merge(layers, remarks);
  const title = titleOf(layers);
  const credit = layers.find((layer) => layer.credit)?.credit;
  const source = { key: newKey(), title, credit, crs, parts: storeFeatures(features) };
  const stated = frameLines(features, source);
  if (crs.kind !== "unknown") return stated;
  const [west, south, east, north] = stated.home;
  // The plan of a house fits the range of longitude and latitude too.
  const isDrawing = layers.some(({ format }) => format === "DXF");
  const isLonLat = !isDrawing && Math.max(-west, east) <= 180 && Math.max(-south, north) <= 90;
  const taken = isLonLat ? "taken as longitude and latitude" : "shown in its own units";
  remarks.push(
    `The coordinate system of ${title} is unknown, so it is ${taken}. You can give it under Data.`,
  );
  return { ...(isLonLat ? frameLines(features, { ...source, crs: lonLat }) : stated), crsUnstated: true };
}

async function loadPoints(
  layers: Layer<Geometry | null>[],
  remarks: string[],
): Promise<OwnPoints | undefined> {
  if (layers.length === 0) return undefined;
  const { crs, features } = await merge(layers, remarks);
  const columns = columnsOf(features);
  const numericColumns = columns.filter((name) =>
    isNumeric(features.map(({ properties }) => properties?.[name])),
  );
  const parts = storeFeatures(features);
  return {
    key: newKey(),
    title: titleOf(layers),
    parts,
    count: features.length,
    columns,
    numericColumns,
    crs,
    swapped: false,
  };
}

interface Contents {
  readonly lines?: Layer;
  readonly points?: Layer<Geometry | null>;
  readonly remarks: string[];
}

async function readFile(name: string, group: File[], options?: ReadOptions): Promise<Contents> {
  const all = { ...(await readFeatures(group, options)), name };
  const lines = all.features.filter(isLine);
  if (lines.length === 0) {
    const points = { ...(await readPointRows(group, options)), name };
    return { points, remarks: remarksOn(points) };
  }
  const strays = all.features.flatMap((feature): Feature[] => {
    const { geometry } = feature;
    if (geometry.type !== "MultiPoint") return geometry.type === "Point" ? [feature] : [];
    return geometry.coordinates.map((coordinates) => ({
      ...feature,
      geometry: { type: "Point", coordinates },
    }));
  });
  const empty = all.features.filter((feature) => !isLine(feature) && !isPoint(feature)).length;
  return {
    lines: { ...all, features: lines },
    points: strays.length > 0 ? { ...all, features: strays } : undefined,
    remarks: [...remarksOn(all), ...(empty > 0 ? [`${name}: cannot use ${empty} (no lines or points)`] : [])],
  };
}

const reader = {
  async read(files: File[], options: FileOptions, onShare: OnShare): Promise<Drop | Refusal> {
    const contents: Contents[] = [];
    const groups = groupFiles(files);
    const size = groups.reduce((sum, [file]) => sum + file.size, 0);
    const onRead = partOf(byPercents(onShare), 0, 0.8);
    let done = 0;
    for (const group of groups) {
      const { name } = group.find((file) => /\.shp$/i.test(file.name)) ?? group[0];
      const progress = { onProgress: (bytes: number) => onRead((done + bytes) / size) };
      try {
        contents.push(await readFile(name, group, { ...options.get(name), ...progress }));
      } catch (error) {
        // A thrown error would reach the page without its `options`.
        if (error instanceof FormatError)
          return { refusal: error.message, file: name, options: error.options };
        throw error;
      }
      done += group[0].size;
    }
    const remarks = contents.flatMap((file) => file.remarks);
    const linework = contents.flatMap(({ lines }) => lines ?? []);
    const resolution = Math.max(0, ...linework.map((layer) => layer.resolution ?? 0));
    return {
      lines: await loadLines(linework, remarks),
      tolerance: Number((2 * resolution).toPrecision(2)),
      points: await loadPoints(
        contents.flatMap(({ lines, points }) => (!lines && points) || []),
        remarks,
      ),
      strayPoints: await loadPoints(
        contents.flatMap(({ lines, points }) => (lines && points) || []),
        remarks,
      ),
      remarks,
    };
  },

  /** The same coordinates, taken to be in the system that the text names. */
  async restate({ source }: DataSet, text: string): Promise<DataSet> {
    const restated = { ...source, key: newKey(), crs: await parseCrs(text) };
    return { ...frameLines(await readStored(source), restated), crsUnstated: true };
  },

  parseCrs: (text: string): Promise<Crs> => parseCrs(text),
  dissolveFaces,
  cleanPolygons,
  overlayPolygons,
};

export type Reader = typeof reader;
expose(reader);
