import type { Box } from "@manyfaces/partition/internal";

/** How far linework can be from a face, along each axis, and still bear on it. */
export interface Reach {
  readonly x: number;
  readonly y: number;
}

/** All that a tile has to read. */
export const windowOf = (box: Box, { x, y }: Reach): Box => [box[0] - x, box[1] - y, box[2] + x, box[3] + y];
