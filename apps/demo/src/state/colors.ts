import { computed } from "@preact/signals";
import { type Classes, classify } from "../shared/classify.ts";
import { THEMES } from "../shared/theme.ts";
import { solution } from "./solution.ts";
import { coloring } from "./workspace.ts";

export interface FaceColors extends Classes {
  readonly palette: "distinct" | "ramp";
  /** What the colours stand for. */
  readonly title: "distinct" | "area" | "points" | { readonly sumOf: string };
}

export const faceColors = computed((): FaceColors | null => {
  if (!solution.value) return null;
  const { distinctColors, areas, pointCounts, sums } = solution.value;
  const title = coloring.value;
  if (title === "distinct") return { colors: distinctColors, palette: "distinct", classes: [], title };
  const ramp = (values: Float64Array) =>
    ({ ...classify(values, THEMES.light.ramp.length), palette: "ramp" }) as const;
  if (title === "area") return { ...ramp(areas), title };
  return sums ? { ...ramp(sums.values), title: { sumOf: sums.column } } : { ...ramp(pointCounts), title };
});
