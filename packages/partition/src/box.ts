/** minX, minY, maxX, maxY */
export type Box = [number, number, number, number];

/** The box of the x y pairs from `from` up to `to`. */
export function boxOf(values: ArrayLike<number>, from = 0, to = values.length): Box {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let at = from; at < to; at += 2) {
    const x = values[at];
    const y = values[at + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return [minX, minY, maxX, maxY];
}

export const boxesMeet = (a: Readonly<Box>, b: Readonly<Box>): boolean =>
  a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

export const boxHolds = (a: Box, b: Box): boolean =>
  a[0] <= b[0] && b[2] <= a[2] && a[1] <= b[1] && b[3] <= a[3];

export const boxMagnitude = (box: Box): number => Math.max(0, -box[0], -box[1], box[2], box[3]);

export const overlapOf = (a: Box, b: Box): Box | undefined =>
  boxesMeet(a, b)
    ? [Math.max(a[0], b[0]), Math.max(a[1], b[1]), Math.min(a[2], b[2]), Math.min(a[3], b[3])]
    : undefined;
