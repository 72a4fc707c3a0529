import "../styles/how.css";
import { Dices } from "lucide-preact";
import { Choice } from "../ui/fields.tsx";
import { plural } from "../ui/format.ts";
import { cell, construction, cutting, duals, level, shuffle, step } from "./figure.ts";
import { DualPlane, PrimalPlane } from "./planes.tsx";

const STEPS = [
  ["dual", "1 Duality"],
  ["hulls", "2 Hulls"],
  ["tangents", "3 Tangents"],
  ["cutting", "4 Cutting"],
] as const;

const EXPLANATIONS = {
  dual: "The line y = cx + d becomes the point (c, −d), and the point p = (a, b) becomes the line y = ax − b. The blue lines pass below p, so their points lie above p*; the orange ones do the opposite. Move p across a line and see p* sweep over its point.",
  hulls:
    "Only the highest lines below p and the lowest above it can touch its face. In the dual plane they are the corners of two convex hulls that face each other across p*. Hulls can be stored and merged, so many points share the work.",
  tangents:
    "The two inner tangents of the hulls are the duals of the face's leftmost and rightmost corners. The parts of the hulls between them are exactly the edges of the face. Finding them takes a binary search, however many edges there are.",
  cutting:
    "For many points at once, the plane is cut into trapezoids, level by level, each time halving the number of lines that may cross one. A point then deals only with the lines that cross its own cell. Faces that span cells are glued together afterwards.",
};

function Levels() {
  const { levels } = cutting.value;
  const most = Math.max(...levels[level.value].map(({ conflicts }) => conflicts.length));
  return (
    <>
      <label class="field">
        Level {level.value}
        <input
          type="range"
          min={0}
          max={levels.length - 1}
          value={level.value}
          onInput={(event) => {
            level.value = event.currentTarget.valueAsNumber;
          }}
        />
      </label>
      <p class="reading" data-testid="reading">
        {plural(levels[level.value].length, "cell")}, none crossed by more than {most} of the{" "}
        {duals.value.length} lines. The cell of p is crossed by {cell.value.conflicts.length}.
      </p>
    </>
  );
}

function Reading() {
  const { face, below, lowerHull, upperHull } = construction.value;
  if (step.value === "cutting") return <Levels />;
  const lower = below.filter(Boolean).length;
  const readings = face && {
    dual: `${plural(lower, "line")} below p, ${below.length - lower} above.`,
    hulls: `The hulls have ${lowerHull.length} and ${upperHull.length} corners.`,
    tangents: `The face has ${plural(face.edgeCount, "edge")}${face.bounded ? "" : " and is unbounded"}.`,
  };
  return (
    <p class="reading" data-testid="reading">
      {readings?.[step.value] ?? "p is on a line, so it is in no face."}
    </p>
  );
}

export function HowItWorks() {
  return (
    <article class="how">
      <div class="story stack">
        <h2>One face, without the other three hundred</h2>
        <p class="muted">
          These {duals.value.length} lines make some 300 faces. Here is how to get the one around p without
          building the rest. Drag p, any line, or any dual point.
        </p>
        <Choice
          label="Step"
          options={STEPS}
          value={step.value}
          onChange={(next) => {
            step.value = next;
          }}
        />
        <p>{EXPLANATIONS[step.value]}</p>
        <Reading />
      </div>
      <div class="planes">
        <PrimalPlane />
        <DualPlane />
      </div>
      <footer>
        <button type="button" onClick={shuffle}>
          <Dices size={15} aria-hidden /> New lines
        </button>
        <p class="help">
          Computed as you drag, by @manyfaces/line-faces and @manyfaces/cuttings. The method is Haitao Wang's,
          from{" "}
          <a href="https://arxiv.org/abs/2110.08669" target="_blank" rel="noreferrer">
            Constructing Many Faces in Arrangements of Lines and Segments
          </a>
          .
        </p>
      </footer>
    </article>
  );
}
