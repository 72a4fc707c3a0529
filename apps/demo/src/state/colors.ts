import { computed } from "@preact/signals";
import { THEMES } from "../shared/theme.ts";
import { solution } from "./solution.ts";
import { coloring } from "./workspace.ts";

export interface FaceColors {
  /** Per face, an index into the palette. */
  readonly colors: Uint8Array;
  readonly palette: "distinct" | "ramp";
  /** For a ramp, each class's colour and the least value in it. */
  readonly classes: { color: number; from: number }[];
}

const STEPS = THEMES.light.ramp.length;

/** Classes that grow by equal factors, cut at round values. The extremes are left out, so as not to stretch them. */
function classify(values: Float64Array, round: (value: number) => number): FaceColors {
  const distinct = Float64Array.from(new Set(values)).sort();
  const [low, high] = [0.05, 0.98].map((share) => distinct[Math.floor(share * distinct.length)]);
  const starts = [distinct[0]];
  for (let step = 1; step < STEPS; step++) {
    const start = round(low * (high / low) ** (step / STEPS));
    if (start > starts[starts.length - 1] && start <= high) starts.push(start);
  }
  const spread = (step: number) => Math.round((step * (STEPS - 1)) / Math.max(1, starts.length - 1));
  return {
    colors: Uint8Array.from(values, (value) => spread(starts.findLastIndex((start) => start <= value))),
    palette: "ramp",
    classes: values.length === 0 ? [] : starts.map((from, step) => ({ color: spread(step), from })),
  };
}

const twoDigits = (value: number) => Number(value.toPrecision(2));

export const faceColors = computed((): FaceColors | null => {
  if (!solution.value) return null;
  const { distinctColors, areas, pointCounts } = solution.value;
  if (coloring.value === "distinct") return { colors: distinctColors, palette: "distinct", classes: [] };
  return coloring.value === "area"
    ? classify(areas, twoDigits)
    : classify(pointCounts, (count) => twoDigits(Math.ceil(count)));
});
