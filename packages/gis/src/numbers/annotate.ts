// Labels, dissolving and the numbers of each face: the steps that follow once a whole map is built.

import { OUTSIDE } from "@manyfaces/partition/internal";
import type { GeoJsonProperties } from "geojson";
import { measureNames } from "../describe/measures.ts";
import type { nearestFinder } from "../describe/nearest.ts";
import type { FaceMap, Place } from "../face-map.ts";
import { statusOfPlace } from "../locate.ts";
import type { Network } from "../network.ts";
import { type QueryPoints, readQueryPoints } from "../read/points.ts";
import type { FacesAtOptions, PolygonizeOptions } from "../types/options.ts";
import type { Report } from "../types/report.ts";
import { dissolve } from "./dissolve.ts";
import { freeName, Labels, labelFields } from "./labels.ts";
import { facesOfPoints, Members } from "./placement.ts";
import { checkColumn, type Fields, Statistics, statisticsIn, valueIn } from "./statistics.ts";

/** Rows that belong to faces. */
interface Table {
  readonly rows: readonly GeoJsonProperties[];
  readonly members: Members;
  /** The field that counts them, if one does. */
  readonly counter?: string;
}

interface Annotated {
  /** Its `fieldsOf` is set. */
  readonly map: FaceMap;
  readonly report: Pick<Report, "points" | "adjacency" | "dissolved" | "labelProblems" | "unusableValues">;
}

/** Whether the options ask for what only a whole map can tell. */
export const needsWholeMap = ({
  labels,
  dissolve,
  nearest,
  adjacency,
  evenOdd,
  coveredBy,
}: FacesAtOptions): boolean =>
  Boolean(labels || dissolve !== undefined || nearest || adjacency || evenOdd || coveredBy);

/** The fields of a face that a label's attributes must not replace. */
const OUR_NAMES = [
  ...["area", "perimeter", "boundary", "streets", "innerEdges", "connectors", "neighbors", "coveredBy"],
  ...["pointIndices", "pointProperties", "pointNearest", "pointCount", "labelCount", "faceCount"],
];

const namesInUse = (options: PolygonizeOptions): Set<string> =>
  new Set([...OUR_NAMES, ...measureNames(options), ...statisticsIn(options).map(({ field }) => field)]);

/** A column is read from the first table that has it. */
function statisticsPerTable(
  tables: readonly Pick<Table, "rows">[],
  options: PolygonizeOptions,
): Statistics[] {
  const wanted = statisticsIn(options);
  const homes = wanted.map(({ kind, column }) => {
    if (tables.length === 0) throw new RangeError(`${kind} needs points, labels or dissolve`);
    const home = tables.find(({ rows }) => rows.some((row) => valueIn(row, column) !== undefined));
    if (!home) checkColumn(kind, column, tables[0].rows);
    return home ?? tables[0];
  });
  const wantedOf = (table: Pick<Table, "rows">) => wanted.filter((_, i) => homes[i] === table);
  return tables.map((table) => new Statistics(wantedOf(table), table.rows));
}

/**
 * Names faces by their labels, dissolves them, and counts points in the result, as far as the options ask.
 * @param finderOf - Given for the option `nearest`, which `polygonize` lacks and so does not bundle.
 */
export function annotate(
  faces: FaceMap,
  network: Network,
  options: PolygonizeOptions,
  points: QueryPoints | undefined,
  finderOf?: typeof nearestFinder,
): Annotated {
  const fields = statisticsIn(options).map(({ field }) => field);
  if (!points && !needsWholeMap(options) && fields.length === 0)
    return { map: faces, report: { points: [] } };
  if (options.coveredBy && options.dissolve !== undefined)
    throw new RangeError("coveredBy describes single faces; leave out either it or dissolve");
  const ours = namesInUse(options);
  const labels = options.labels
    ? new Labels(faces, readQueryPoints(options.labels, "labels", network))
    : undefined;
  const report: Annotated["report"] = { points: [] };
  const tables: Table[] = [];
  let map = faces;
  let namesOf = (face: number): Fields | undefined => labels?.fieldsOf(face, ours);

  const field = options.dissolve;
  if (field !== undefined) {
    const { map: regions, regionOf, values, counts, polygons } = dissolve(faces, network, labels, field);
    const parts = new Members(regionOf, values.length);
    const name = freeName(field, ours, null);
    map = regions;
    report.dissolved = counts;
    namesOf = (region) => ({ [name]: values[region], faceCount: parts.of(region).length });
    if (labels) {
      const homes = labels.faces.map((face) => regionOf[face] ?? OUTSIDE);
      tables.push({ rows: labels.rows, members: new Members(homes, values.length), counter: "labelCount" });
    }
    if (polygons) tables.push(polygons);
  } else if (labels) tables.push({ rows: labels.rows, members: labels.members, counter: "labelCount" });

  if (points) {
    const findNearest = finderOf?.(map);
    const onPlace = (place: Place | undefined, point: number[]): void => {
      const nearest = place && findNearest?.(point, place);
      report.points.push({ ...statusOfPlace(map, place), ...(nearest && { nearest }) });
    };
    const faceOf = facesOfPoints(
      map,
      points.positions,
      findNearest || options.onReport ? onPlace : undefined,
    );
    const members = new Members(faceOf, map.partition.faceCount);
    tables.unshift({ rows: points.properties, members, counter: "pointCount" });
  }
  const statistics = statisticsPerTable(tables, options);
  map.fieldsOf = (face) => {
    const own: Fields = { ...namesOf(face) };
    for (const [i, { members, counter }] of tables.entries()) {
      const rows = members.of(face);
      if (counter) own[counter] = rows.length;
      Object.assign(own, statistics[i].of(rows));
    }
    if (points && finderOf) {
      const nearestOf = (pointIndex: number) => ({ pointIndex, ...report.points[pointIndex].nearest });
      own.pointNearest = Array.from(tables[0].members.of(face), nearestOf);
    }
    return own;
  };
  if (labels && options.onReport) report.labelProblems = labels.problems();
  if (fields.length > 0) report.unusableValues = statistics.flatMap(({ unusable }) => unusable);
  return { map, report };
}

/** The fields that `annotate` gives a face, for a caller that finds out in its own way which rows the face holds. */
export function fieldsByRows(
  options: PolygonizeOptions,
  points: readonly GeoJsonProperties[] | undefined,
  labels?: readonly GeoJsonProperties[],
) {
  const ours = namesInUse(options);
  const statistics = statisticsPerTable(
    [points, labels].flatMap((rows) => (rows ? { rows } : [])),
    options,
  );
  return {
    unusableValues: statistics.flatMap(({ unusable }) => unusable),
    of: (ownPoints: readonly number[], ownLabels: readonly number[] = []): Fields => ({
      ...(labels && labelFields(labels[ownLabels[0]] ?? null, ours)),
      ...(points && { pointCount: ownPoints.length, ...statistics[0].of(ownPoints) }),
      ...(labels && { labelCount: ownLabels.length, ...statistics[points ? 1 : 0].of(ownLabels) }),
    }),
  };
}
