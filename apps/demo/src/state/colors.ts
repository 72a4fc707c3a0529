import { computed } from "@preact/signals";
import { THEMES } from "../shared/theme.ts";
import { coloring } from "./settings.ts";
import { solution } from "./solution.ts";

export interface FaceColors {
  /** Per face, an index into the palette. */
  readonly colors: Uint8Array;
  readonly palette: "distinct" | "ramp";
  /** For a ramp, each class's colour and the least value in it. */
  readonly classes: { color: number; from: number }[];
}

const STEPS = THEMES.light.ramp.length;

/** Classes of about equal size, cut at round values. Where values repeat, the few large ones get their own. */
function classify(values: Float64Array): FaceColors {
  const sorted = values.toSorted();
  const starts = [sorted[0]];
  for (let rest = sorted; starts.length < STEPS; ) {
    const last = starts[starts.length - 1];
    const quantile = rest[Math.floor(rest.length / (STEPS - starts.length + 1))];
    const next = rest.find((value) => value >= quantile && round(value) > last);
    if (next === undefined || round(next) > sorted[sorted.length - 1]) break;
    const start = round(next);
    starts.push(start);
    rest = rest.filter((value) => value >= start);
  }
  const spread = (step: number) => Math.round((step * (STEPS - 1)) / Math.max(1, starts.length - 1));
  return {
    colors: Uint8Array.from(values, (value) => spread(starts.findLastIndex((start) => start <= value))),
    palette: "ramp",
    classes: values.length === 0 ? [] : starts.map((from, step) => ({ color: spread(step), from })),
  };
}

const round = (value: number) => Number(value.toPrecision(2));

export const faceColors = computed((): FaceColors | null => {
  if (!solution.value) return null;
  const { distinctColors, areas, pointCounts } = solution.value;
  if (coloring.value === "distinct") return { colors: distinctColors, palette: "distinct", classes: [] };
  return classify(coloring.value === "area" ? areas : pointCounts);
});
