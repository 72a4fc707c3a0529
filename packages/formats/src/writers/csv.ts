import { lonLat } from "../crs.ts";
import type { AnyFeature, Batches, WriteSettings } from "../types.ts";
import { formatWkt } from "../well-known/wkt.ts";
import { columnsOf, csvLine, csvRows, type Row, withColumns } from "./rows.ts";
import { streetsOf } from "./streets.ts";

function rowOf(feature: AnyFeature): Row {
  const { id, properties } = feature;
  const streets = Array.isArray(properties?.boundary) ? { streets: streetsOf(feature).join("; ") } : {};
  return withColumns(properties ?? {}, { ...(id === undefined ? {} : { id }), ...streets });
}

/** One row for each feature, with its geometry as WKT. */
export async function* writeFeatureCsv(batches: Batches, settings: WriteSettings): AsyncGenerator<string> {
  const features: AnyFeature[] = [];
  for await (const batch of batches) for (const feature of batch) features.push(feature);
  const rows = features.map(rowOf);
  const columns = columnsOf(rows);
  // GDAL takes the coordinate system from a column that is named so.
  const { code } = settings.crs ?? lonLat;
  let geometryColumn = code ? `_WKT_${code.replace(":", "_")}` : "WKT";
  while (columns.includes(geometryColumn)) geometryColumn = `_${geometryColumn}`;
  columns.push(geometryColumn);
  yield csvLine(columns);
  for (let at = 0; at < rows.length; at += 256) {
    const some = features.slice(at, at + 256).map(({ geometry }, i) => ({
      ...rows[at + i],
      [geometryColumn]: geometry && formatWkt(geometry),
    }));
    yield csvRows(some, columns);
  }
}
