// What the chapter on lines says. It depends on the figure, since the reader can drag that into any shape.
import { plural } from "../shared/words.ts";
import { isInBox, PRIMAL_BOX } from "./coordinates.ts";
import type { Construction } from "./line-construction.ts";

export interface Text {
  readonly reading: string;
  readonly explanation: string;
}

const DUALITY =
  "The line y = cx + d becomes the point (c, −d), and the point p = (a, b) becomes the line y = ax − b. A line that passes below p is blue, and its point lies above p*; an orange one does the opposite. Move p across a line and see p* sweep over its point.";

const ON_LINE: Text = {
  reading: "p is on a line, so it is in no face.",
  explanation: "In the dual plane, p* passes through that line's point. Move p off the line to go on.",
};

function hullsText({ lowerHull, upperHull }: Construction): Text {
  const sharing = "Hulls can be stored and merged, so many points share the work.";
  if (lowerHull.length > 0 && upperHull.length > 0) {
    return {
      reading: `The hulls have ${lowerHull.length} and ${upperHull.length} corners.`,
      explanation: `Only the highest lines below p and the lowest above it can touch its face. In the dual plane they are the corners of two convex hulls that face each other across p*. ${sharing}`,
    };
  }
  const [none, outermost] = lowerHull.length === 0 ? ["below", "lowest"] : ["above", "highest"];
  return {
    reading: `One hull is empty, and the other has ${plural(lowerHull.length + upperHull.length, "corner")}.`,
    explanation: `No line passes ${none} p, so all the dual points lie on one side of p*, and there is only one hull. Its corners are the ${outermost} lines. ${sharing}`,
  };
}

function explainTangents({ lowerHull, upperHull, tips }: Construction): string {
  const search = "It takes a binary search, however many edges there are.";
  if (lowerHull.length === 0 || upperHull.length === 0) {
    return "With one hull there is no inner tangent to find. The face is open to the left and to the right, and each corner of the hull is one of its edges.";
  }
  return [
    "These hulls have no inner tangent, so the face is open to the left and to the right, and each of their corners is one of its edges.",
    `The face is open on one side, so the hulls have only one inner tangent: the dual of the corner where the face ends on the other. From there on, the hulls' corners are the edges of the face. ${search}`,
    `The two inner tangents of the hulls are the duals of the face's leftmost and rightmost corners. The hulls' corners between them are exactly the edges of the face. ${search}`,
  ][tips.length];
}

export function textOf(step: "dual" | "hulls" | "tangents", construction: Construction): Text {
  const { face, below, corners } = construction;
  if (!face) return ON_LINE;
  if (step === "hulls") return hullsText(construction);
  const lower = below.filter(Boolean).length;
  if (step === "dual")
    return {
      reading: `${plural(lower, "line")} below p, ${below.length - lower} above.`,
      explanation: DUALITY,
    };
  const hidden = corners.filter((corner) => !isInBox(PRIMAL_BOX, corner)).length;
  const beyond = hidden > 0 ? ` Beyond the frame it has ${plural(hidden, "corner")}.` : "";
  return {
    reading: `The face has ${plural(face.edgeCount, "edge")}${face.bounded ? "" : " and is unbounded"}.${beyond}`,
    explanation: explainTangents(construction),
  };
}
