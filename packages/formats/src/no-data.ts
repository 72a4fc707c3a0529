import type { Box } from "./types.ts";

/** The largest float or double, or a power of ten near the first: what GDAL and Esri write where a value is missing. */
const isExtreme = (size: number): boolean => (size >= 1e38 && size <= 1e39) || size > 1.79e308;

/** Other usual marks of a missing value, which could be real on a map that is not in degrees. */
const MARKS = [9999, 32767, 32768, 99999, 999999, 9999999, 2147483647, 2147483648, 1e20, 1e30];

const fitsLonLat = (value: number, side: number): boolean =>
  Math.abs(value) <= (side % 2 === 0 ? 360 : 90.001);

/** A quick test of a box, which is true wherever `hasNoData` is for some feature in it. */
export function mayHoldNoData(box: Readonly<Box>): boolean {
  if (Math.max(-box[0], -box[1], box[2], box[3]) < MARKS[0]) return false;
  return box.some((value) => isExtreme(Math.abs(value)) || MARKS.includes(Math.abs(value)));
}

/**
 * Whether a feature with this box has a vertex that only stands for a missing value.
 * @param before - The box of the features before it, if the map may be in degrees.
 */
export function hasNoData(box: Readonly<Box>, before?: Readonly<Box>): boolean {
  if (!mayHoldNoData(box)) return false;
  if (box.some((value) => isExtreme(Math.abs(value)))) return true;
  if (!before) return false;
  const others = before[0] <= before[2] ? before : [];
  const real = [...others, ...box.filter(fitsLonLat)];
  const isInDegrees = others.every(fitsLonLat) && real.some((value) => !Number.isInteger(value));
  return (
    isInDegrees && box.every((value, side) => fitsLonLat(value, side) || MARKS.includes(Math.abs(value)))
  );
}
