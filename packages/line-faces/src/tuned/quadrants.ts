// Quadtree steps on the points `order[from..to)`, whose x y pairs are in `points`.

/** [minX, minY, maxX, maxY] */
export function boxOf(points: Float64Array, order: Int32Array, from: number, to: number): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let at = from; at < to; at++) {
    for (let axis = 0; axis < 2; axis++) {
      const value = points[2 * order[at] + axis];
      if (value < box[axis]) box[axis] = value;
      if (value > box[axis + 2]) box[axis + 2] = value;
    }
  }
  return box;
}

/** Groups the points by the quadrants of their box, and returns the five bounds of the groups. */
export function quarter(
  points: Float64Array,
  order: Int32Array,
  from: number,
  to: number,
  box: readonly number[],
): number[] {
  const halve = (start: number, end: number, axis: number): number => {
    const divide = (box[axis] + box[axis + 2]) / 2;
    let lesser = start;
    for (let at = start; at < end; at++) {
      const point = order[at];
      order[at] = order[lesser];
      order[lesser] = point;
      lesser += +(points[2 * point + axis] < divide);
    }
    return lesser;
  };
  const middle = halve(from, to, 0);
  return [from, halve(from, middle, 1), middle, halve(middle, to, 1), to];
}
