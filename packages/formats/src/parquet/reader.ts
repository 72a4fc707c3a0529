import { boxesMeet } from "@manyfaces/partition/internal";
import { makeFeature } from "../geometry.ts";
import { rangesOf } from "../input/ranges.ts";
import { BATCH_SIZE, type Reading } from "../reading.ts";
import { boxesOfRows, rowsMeeting } from "./box-source.ts";
import { ParquetFile } from "./file.ts";
import { geometryOfRow, idOfRow, propertiesOfRow } from "./values.ts";

export async function* readGeoParquet(reading: Reading): AsyncGenerator<void> {
  const ranges = await rangesOf(reading);
  try {
    const { box, layer, onProgress } = reading.options;
    const file = await ParquetFile.open(ranges, layer);
    const { layout } = file;
    reading.unit = "row";
    reading.stated = layout.crs;
    reading.credit = layout.credit;
    if (layout.isSpherical)
      reading.warn("its edges are arcs on the globe, and are taken as straight in lon/lat");
    const others = layout.attributes.filter((name) => reading.wantsAttributes || name === layout.idField);
    for (const group of file.groups) {
      if (box && group.box && !boxesMeet(group.box, box)) continue;
      const hits = box && new Set(rowsMeeting(await boxesOfRows(file, group), box));
      if (hits?.size === 0) continue;
      for (const [index, row] of (await file.rows(group, [layout.geometry, ...others])).entries()) {
        if (hits && !hits.has(index)) continue;
        const position = group.start + index;
        const geometry = reading.at(position + 1, () => geometryOfRow(row, layout, reading));
        const properties = reading.wantsAttributes ? propertiesOfRow(row, layout) : null;
        // A point's id would become a column of the table of points.
        const id = reading.wantsPoints && !layout.idField ? undefined : idOfRow(row, layout, position);
        reading.add(makeFeature(geometry, properties, id), position + 1);
        if (index % BATCH_SIZE === 0) yield;
      }
      onProgress?.(file.bytesRead);
      yield;
    }
  } finally {
    await ranges.close?.();
  }
}
