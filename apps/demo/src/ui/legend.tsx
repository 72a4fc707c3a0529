import { IN_FACE, ON_LINE, OUTSIDE, UNUSABLE } from "../shared/model.ts";
import { formatNumber } from "../shared/words.ts";
import { theme } from "../state/appearance.ts";
import { type FaceColors, faceColors } from "../state/colors.ts";
import { solution } from "../state/solution.ts";
import { areaUnit, formatCompact } from "./format.ts";

const PLACES = [
  [IN_FACE, "inside", "in a face"],
  [ON_LINE, "on-line", "on a line"],
  [OUTSIDE, "outside", "outside"],
] as const;

function Scale({ title, classes }: FaceColors) {
  const [unit, size] = title === "area" ? areaUnit(classes[classes.length >> 1]?.from ?? 0) : ["", 1];
  const titles = {
    distinct: "Neighbours differ",
    area: `Area in ${unit}, from`,
    points: "Points in the face, from",
  };
  const swatches =
    title === "distinct"
      ? theme.value.distinct.map((color) => ({ color, text: "" }))
      : classes.map(({ color, from }) => ({
          color: theme.value.ramp[color],
          text: formatCompact(from / size),
        }));
  return (
    <div>
      {typeof title === "string" ? titles[title] : `Sum of ${title.sumOf}, from`}
      <ol class="scale">
        {swatches.map(({ color, text }) => (
          <li key={color} style={{ borderColor: color }}>
            {text}
          </li>
        ))}
      </ol>
    </div>
  );
}

export function Legend() {
  if (!solution.value) return null;
  const { places, areas } = solution.value;
  const countOf = (code: number) => formatNumber(places.filter((place) => place === code).length);
  return (
    <section class="card legend" aria-label="Legend">
      {areas.length > 0 && faceColors.value && <Scale {...faceColors.value} />}
      <ul>
        {PLACES.map(([code, symbol, text]) => (
          <li key={code}>
            <i class={symbol} />
            <b>{countOf(code)}</b> {text}
          </li>
        ))}
        {places.includes(UNUSABLE) && (
          <li>
            <b>{countOf(UNUSABLE)}</b> unusable
          </li>
        )}
      </ul>
    </section>
  );
}
