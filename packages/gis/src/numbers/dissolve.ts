import { LINE, OUTSIDE } from "@manyfaces/partition/internal";
import type { GeoJsonProperties } from "geojson";
import type { FaceMap } from "../face-map.ts";
import type { Network } from "../network.ts";
import { Covering } from "../regions/covering.ts";
import type { DissolveCounts } from "../types/report.ts";
import type { Labels } from "./labels.ts";
import { Members } from "./placement.ts";
import { checkColumn, isBlank, valueIn } from "./statistics.ts";

/** A map whose faces are regions, each of all the faces that had one value. */
interface Dissolved {
  readonly map: FaceMap;
  /** Per face of the first map: its region, or OUTSIDE if it was left out. */
  readonly regionOf: Int32Array;
  /** Per region. Null for the region of the faces that had none. */
  readonly values: readonly unknown[];
  readonly counts: DissolveCounts;
  /** If the values were those of the input's polygons: their attributes, each in the region of its own value. */
  readonly polygons?: { readonly rows: readonly GeoJsonProperties[]; readonly members: Members };
}

/** Values are equal if their JSON is. */
const keyOf = (value: unknown): string =>
  isBlank(value) ? "null" : typeof value === "bigint" ? `${value}` : JSON.stringify(value);

/**
 * Regions are in order of their first faces.
 * @param rowsOf - The rows that name a face, of which the first decides; or undefined to leave the face out.
 */
function dissolveBy(
  map: FaceMap,
  field: string,
  rows: readonly GeoJsonProperties[],
  rowsOf: (face: number) => Int32Array | undefined,
) {
  const keys = rows.map((row) => keyOf(valueIn(row, field)));
  const regionOf = new Int32Array(map.partition.faceCount).fill(OUTSIDE);
  const regions = new Map<string, number>();
  const values: unknown[] = [];
  const counts: DissolveCounts = { faces: 0, contested: 0, uncovered: 0 };
  const isUsed = new Uint8Array(rows.length);
  for (let face = 0; face < regionOf.length; face++) {
    if (map.statusOf(face) !== "face") continue;
    const own = rowsOf(face);
    counts[own ? "faces" : "uncovered"]++;
    if (!own) continue;
    const key = keys[own[0]] ?? "null";
    if (own.some((row) => keys[row] !== key)) counts.contested++;
    for (const row of own) isUsed[row] = 1;
    if (!regions.has(key))
      regions.set(key, values.push(key === "null" ? null : valueIn(rows[own[0]], field)) - 1);
    regionOf[face] = regions.get(key) as number;
  }
  const regionOfRow = Int32Array.from(keys, (key, row) =>
    isUsed[row] ? (regions.get(key) ?? OUTSIDE) : OUTSIDE,
  );
  return { map: map.joined(regionOf, values.length), regionOf, values, counts, regionOfRow };
}

/**
 * Dissolves by an attribute of the labels or, if none has it, of the input's polygons.
 * @throws RangeError if neither has it.
 */
export function dissolve(
  map: FaceMap,
  network: Network,
  labels: Labels | undefined,
  field: string,
): Dissolved {
  const { features, kinds, featureCount } = network.paths;
  const hasPolygons = kinds.some((kind) => kind !== LINE);
  if (labels && (!hasPolygons || labels.rows.some((row) => valueIn(row, field) !== undefined))) {
    checkColumn("dissolve", field, labels.rows);
    return dissolveBy(map, field, labels.rows, (face) => labels.members.of(face));
  }
  if (!hasPolygons) throw new RangeError("dissolve needs labels, or polygons among the linework");
  const rows = new Array<GeoJsonProperties>(featureCount).fill(null);
  for (const [path, feature] of features.entries())
    if (kinds[path] !== LINE) rows[feature] ??= network.attributesOf(feature);
  checkColumn("dissolve", field, labels ? [...labels.rows, ...rows] : rows);
  const covering = new Covering(network);
  const dissolved = dissolveBy(map, field, rows, (face) => {
    const covers = covering.of(map.partition, face);
    // Polygons of another layer, which lack the attribute, give way to those that have it.
    const named = covers.filter((row) => valueIn(rows[row], field) !== undefined);
    return named.length > 0 ? named : covers.length > 0 ? covers : undefined;
  });
  return {
    ...dissolved,
    polygons: { rows, members: new Members(dissolved.regionOfRow, dissolved.values.length) },
  };
}
