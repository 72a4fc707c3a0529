import { plural } from "../shared/words.ts";
import { Choice } from "../ui/fields.tsx";
import { Chapter, Slider } from "./chapter.tsx";
import { cell, construction, cutting, duals, level, shuffle, step } from "./line-figure.ts";
import { DualPlane, PrimalPlane } from "./line-planes.tsx";
import { type Text, textOf } from "./line-text.ts";

const STEPS = [
  ["dual", "1 Duality"],
  ["hulls", "2 Hulls"],
  ["tangents", "3 Tangents"],
  ["cutting", "4 Cutting"],
] as const;

function cuttingText(): Text {
  const cells = cutting.value.levels[level.value];
  const most = Math.max(...cells.map(({ conflicts }) => conflicts.length));
  return {
    reading: `${plural(cells.length, "cell")} in the whole plane, none crossed by more than ${most} of the ${duals.value.length} lines. The cell of p is crossed by ${cell.value.conflicts.length}.`,
    explanation:
      "For many points at once, the plane is cut into trapezoids, level by level, each time halving the number of lines that may cross one. A point then deals only with the lines that cross its own cell. Faces that span cells are glued together afterwards.",
  };
}

export function LinesChapter() {
  const count = duals.value.length;
  return (
    <Chapter
      title="One face, without the other three hundred"
      introduction={`These ${count} lines make up to ${(count * (count + 1)) / 2 + 1} faces. Here is how to get the one around p without building the rest. Drag p, any line, or any dual point. Arrowheads point to what lies beyond the frame.`}
      steps={
        <>
          <Choice
            label="Step"
            options={STEPS}
            value={step.value}
            onChange={(next) => {
              step.value = next;
            }}
          />
          {step.value === "cutting" && (
            <Slider
              label={`Level ${level.value}`}
              setting={level}
              max={cutting.value.levels.length - 1}
              step={1}
            />
          )}
        </>
      }
      {...(step.value === "cutting" ? cuttingText() : textOf(step.value, construction.value))}
      figures={
        <>
          <PrimalPlane />
          <DualPlane />
        </>
      }
      packages="@manyfaces/line-faces and @manyfaces/cuttings"
      onShuffle={shuffle}
    />
  );
}
