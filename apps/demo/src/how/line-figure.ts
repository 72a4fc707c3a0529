import { cutLines } from "@manyfaces/cuttings";
import { samplePoints } from "@manyfaces/gis";
import { computed, signal } from "@preact/signals";
import { DUAL_BOX, type Pair, PRIMAL_BOX, within } from "./coordinates.ts";
import { construct, dualOf } from "./line-construction.ts";

const LINE_COUNT = 24;
const START: Pair = [0.1, 0.04];

export const step = signal<"dual" | "hulls" | "tangents" | "cutting">("dual");
export const level = signal(2);

/** Random lines, pushed away from the point so that its face is large enough to look at. */
function scatter(seed: number): Pair[] {
  const { features } = samplePoints(LINE_COUNT, [-1.8, -0.85, 1.8, 0.85], { seed, planar: true });
  return features.map(({ geometry }) => {
    const [slope, offset] = geometry.coordinates;
    const clearance = 0.16 + 0.17 * slope ** 2;
    return [slope, START[0] * slope - START[1] + offset + Math.sign(offset) * clearance];
  });
}

let seed = 1;
/** Each line is kept as its dual point, so that it can be dragged in either plane. */
export const duals = signal<readonly Pair[]>(scatter(seed));
export const point = signal(START);
/** The line that is being pointed at, in either plane. */
export const active = signal<number | null>(null);

export const construction = computed(() => construct(duals.value, point.value));
export const cutting = computed(() => cutLines(duals.value.map(dualOf), 8, { hierarchical: true }));
export const cell = computed(() => cutting.value.locate(point.value, level.value));

export function shuffle(): void {
  duals.value = scatter(++seed);
  point.value = START;
}

export function movePoint(to: Pair): void {
  point.value = within(PRIMAL_BOX, to);
}

export function moveDual(line: number, to: Pair): void {
  duals.value = duals.value.with(line, within(DUAL_BOX, to));
}

/** Held near its middle a line slides; held further out it turns about the y axis. */
export function dragLine(line: number, held: Pair, [x, y]: Pair): void {
  const [slope, negatedIntercept] = duals.value[line];
  const turns = Math.abs(held[0]) > 0.5 && Math.abs(x) > 0.1;
  moveDual(line, turns ? [(y + negatedIntercept) / x, negatedIntercept] : [slope, slope * x - y]);
}
