import { boxMeets } from "@manyfaces/arrangement/internal";
import { boxesMeet } from "@manyfaces/partition/internal";
import type { Feature } from "geojson";
import { blame } from "../errors.ts";
import { checkGeometry, emptyBox, extendByBox, makeFeature } from "../geometry.ts";
import { MiB } from "../limits.ts";
import type { Box, IndexedSource, RangeReader } from "../types.ts";
import { type Group, ParquetFile } from "./file.ts";
import { geometryOfRow, idOfRow, propertiesOfRow, type Row } from "./values.ts";

/** How many bytes of row groups are kept, as the file counts them. Decoded, they take several times that. */
const KEPT = 64 * MiB;

function checkedGeometry({ layout }: ParquetFile, row: Row, position: number, box: Box) {
  try {
    const geometry = geometryOfRow(row, layout);
    return geometry && checkGeometry(geometry, box) > 0 ? geometry : null;
  } catch (error) {
    throw blame(`row ${position + 1}`, error);
  }
}

/** Four numbers for each row of the group: from the covering, which is far smaller, or else from the geometries. */
export async function boxesOfRows(file: ParquetFile, group: Group): Promise<Float64Array> {
  const { covering, geometry } = file.layout;
  const rows = await file.rows(group, [covering?.[0][0] ?? geometry]);
  const boxes = new Float64Array(4 * rows.length);
  for (const [index, row] of rows.entries()) {
    const box = emptyBox();
    if (!covering) checkedGeometry(file, row, group.start + index, box);
    for (let i = 0; i < 4; i++) {
      const stated = covering && (row[covering[i][0]] as Row | undefined)?.[covering[i][1]];
      boxes[4 * index + i] = typeof stated === "number" ? stated : box[i];
    }
  }
  return boxes;
}

export function rowsMeeting(boxes: Float64Array, [west, south, east, north]: Readonly<Box>): number[] {
  const rows: number[] = [];
  for (let row = 0; 4 * row < boxes.length; row++)
    if (boxMeets(boxes, row, west, south, east, north)) rows.push(row);
  return rows;
}

/** The row groups that were used last. */
class GroupCache {
  readonly #entries = new Map<Group, { boxes: Float64Array; rows?: Row[] }>();
  readonly #file: ParquetFile;

  constructor(file: ParquetFile) {
    this.#file = file;
  }

  async *featuresIn(group: Group, box: Readonly<Box>): AsyncGenerator<Feature> {
    const file = this.#file;
    const { layout } = file;
    const entry = this.#entries.get(group) ?? { boxes: await boxesOfRows(file, group) };
    const hits = rowsMeeting(entry.boxes, box);
    if (hits.length > 0) entry.rows ??= await file.rows(group, [layout.geometry, ...layout.attributes]);
    const { rows = [] } = entry;
    this.#entries.delete(group);
    this.#makeRoom(group.size);
    this.#entries.set(group, entry);
    for (const index of hits) {
      const [row, position] = [rows[index], group.start + index];
      const geometry = checkedGeometry(file, row, position, emptyBox());
      if (geometry)
        yield makeFeature(geometry, propertiesOfRow(row, layout), idOfRow(row, layout, position)) as Feature;
    }
  }

  #makeRoom(needed: number): void {
    let size = needed;
    for (const [group, { boxes, rows }] of [...this.#entries].reverse()) {
      size += rows ? group.size : boxes.byteLength;
      if (size > KEPT) this.#entries.delete(group);
    }
  }
}

const areaOf = (box: Box): number => (box[2] - box[0]) * (box[3] - box[1]);

/**
 * Undefined if the statistics give no boxes. With `onlyIfQuicker`, also if the file has no lines, or if its rows are
 * in so little order that every lookup would read more than can be kept.
 */
export async function openByBox(
  ranges: RangeReader,
  onlyIfQuicker: boolean,
): Promise<IndexedSource | undefined> {
  const file = await ParquetFile.open(ranges).catch((error) => {
    throw blame(ranges.name, error);
  });
  const groups = file.groups.filter((group): group is Group & { box: Box } => group.box !== undefined);
  if (groups.length === 0 || groups.length < file.groups.length) return undefined;
  const bbox = emptyBox();
  for (const { box } of groups) extendByBox(bbox, box);
  const overlap = groups.reduce((sum, { box }) => sum + areaOf(box) / areaOf(bbox), 0);
  const sizeOverPoint = groups.reduce((sum, { box, size }) => sum + (size * areaOf(box)) / areaOf(bbox), 0);
  if (onlyIfQuicker && (file.layout.hasOnlyPoints || (overlap > 2 && sizeOverPoint > KEPT))) return undefined;
  const cache = new GroupCache(file);
  return {
    bbox,
    crs: file.layout.crs,
    credit: file.layout.credit,
    featureCount: file.rowCount,
    get bytesRead() {
      return file.bytesRead;
    },
    async *featuresIn(box) {
      try {
        for (const group of groups) if (boxesMeet(group.box, box)) yield* cache.featuresIn(group, box);
      } catch (error) {
        throw blame(ranges.name, error);
      }
    },
  };
}
