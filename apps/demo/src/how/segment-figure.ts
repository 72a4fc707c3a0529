import { samplePoints } from "@manyfaces/gis";
import { computed, signal } from "@preact/signals";
import { type Pair, PRIMAL_BOX, within } from "./coordinates.ts";
import { cellsOfRun, isWithin, type Segment, walkFrom } from "./segment-construction.ts";

const SEGMENT_COUNT = 34;
const STARTS: Pair[] = [
  [0.05, 0.02],
  [-0.55, 0.45],
  [0.5, -0.5],
];

export const segmentStep = signal<"walk" | "cutting" | "zones" | "gluing">("walk");
/** How much of the boundary has been walked, and how far the pieces have been brought together: 0 to 1. */
export const walked = signal(0.7);
export const glued = signal(0.3);

/** Random segments that keep clear of the first point, so that its face is large enough to look at, and an island. */
function scatter(seed: number): Segment[] {
  const places = samplePoints(16 * SEGMENT_COUNT, [-0.94, -0.94, 0.94, 0.94], {
    seed,
    planar: true,
  }).features.map(({ geometry }): Pair => [geometry.coordinates[0], geometry.coordinates[1]]);
  const pairs = places.flatMap((from, i): Segment[] => (i % 2 === 0 ? [[from, places[i + 1]]] : []));
  const isClear = ([[ax, ay], [bx, by]]: Segment) => {
    const length = Math.hypot(bx - ax, by - ay);
    return length > 0.5 && length < 1.5 && Math.abs(ax * by - ay * bx) / length > 0.3;
  };
  const island: Segment = [
    [-0.17, 0.13],
    [-0.08, -0.12],
  ];
  return [island, ...pairs.filter(isClear)].slice(0, SEGMENT_COUNT);
}

let seed = 1;
export const segments = signal<readonly Segment[]>(scatter(seed));
/** The first is p. Theorem 3 cuts the plane only for several. */
export const points = signal<readonly Pair[]>(STARTS);

export const walk = computed(() => walkFrom(segments.value, points.value[0]));
export const cells = computed(() => cellsOfRun(segments.value, points.value));
/** Undefined when p is on a wall, as the theorem puts walls through points. */
export const ownCell = computed(() => cells.value.find(({ outline }) => isWithin(outline, points.value[0])));

/** The segments that meet the cell of p: those with an end inside it are short there, and the others long. */
export const shortAndLong = computed(() => {
  const { outline = [], conflicts = [] } = ownCell.value ?? {};
  const isShort = (segment: number) => segments.value[segment].some((end) => isWithin(outline, end));
  return {
    short: [...conflicts].filter(isShort),
    long: [...conflicts].filter((segment) => !isShort(segment)),
  };
});

export function shuffleSegments(): void {
  segments.value = scatter(++seed);
  points.value = STARTS;
}

export function moveSegmentPoint(index: number, to: Pair): void {
  points.value = points.value.with(index, within(PRIMAL_BOX, to));
}

export function moveEnd(index: number, end: number, to: Pair): void {
  const [from, other] = segments.value[index];
  const moved = within(PRIMAL_BOX, to);
  segments.value = segments.value.with(index, end === 0 ? [moved, other] : [from, moved]);
}
