// What a tile leaves for its parent: the segments, as they were drawn, that bear on the faces which are not final.

import { shellOf } from "@manyfaces/gis/internal";
import type { Partition } from "@manyfaces/partition";
import { overlapOf } from "@manyfaces/partition/internal";
import { CellGrid } from "./cell-grid.ts";
import { AT_SEAM, DEFERRED, type Pieces, type PieceWriter } from "./chunk.ts";
import type { Finality } from "./finality.ts";
import type { Tile } from "./plan.ts";
import { windowOf } from "./reach.ts";
import type { TileSettings } from "./settings.ts";

const LARGEST_GRID = 2048;

function gridOfNeeded(
  partition: Partition,
  isNeeded: Uint8Array,
  { box }: Tile,
  { reach, extent }: TileSettings,
): CellGrid {
  const { vertices: xy, origin } = partition.columns;
  const { face } = partition;
  const side = Math.min(LARGEST_GRID, 16 + 4 * Math.ceil(Math.sqrt(origin.length)));
  const grid = new CellGrid(overlapOf(windowOf(box, reach), extent) ?? extent, side);
  for (let h = 0; h < origin.length; h += 2) {
    if (face[h] >= 0 && face[h + 1] >= 0 && !isNeeded[face[h]] && !isNeeded[face[h + 1]]) continue;
    const a = 2 * origin[h];
    const b = 2 * origin[h + 1];
    grid.mark(xy[a], xy[a + 1], xy[b], xy[b + 1], reach);
  }
  return grid;
}

/** Keeps the runs of segments that meet a marked cell, and all of a feature at 180°. */
function keepNear(lines: Pieces, grid: CellGrid, writer: PieceWriter): void {
  const { coordinates: xy, starts, features, offsets, kinds, identities } = lines;
  for (let piece = 0; piece < kinds.length; piece++) {
    let isOpen = false;
    for (let vertex = offsets[piece]; vertex + 1 < offsets[piece + 1]; vertex++) {
      const at = 2 * vertex;
      const isKept = kinds[piece] >= AT_SEAM || grid.meets(xy[at], xy[at + 1], xy[at + 2], xy[at + 3]);
      if (isKept && !isOpen)
        writer.open(
          starts[piece] + vertex - offsets[piece],
          features[piece],
          kinds[piece],
          identities[piece],
        );
      if (isKept) writer.extend(xy, isOpen ? vertex + 1 : vertex, vertex + 2);
      isOpen = isKept;
    }
  }
}

export function leaveLinework(
  lines: Pieces,
  partition: Partition,
  { isNeeded, isDeferred }: Finality,
  tile: Tile,
  settings: TileSettings,
  writer: PieceWriter,
): void {
  keepNear(lines, gridOfNeeded(partition, isNeeded, tile, settings), writer);
  for (let face = isDeferred.indexOf(1); face >= 0; face = isDeferred.indexOf(1, face + 1)) {
    const shell = shellOf(partition, face);
    writer.open(0, 0, DEFERRED);
    writer.extend(shell, 0, shell.length / 2);
    writer.extend(shell, 0, 1);
  }
}
