import { plural } from "../shared/words.ts";
import { Choice } from "../ui/fields.tsx";
import { Chapter, Slider } from "./chapter.tsx";
import {
  cells,
  glued,
  ownCell,
  segmentStep,
  segments,
  shortAndLong,
  shuffleSegments,
  walk,
  walked,
} from "./segment-figure.ts";
import { edgesWalked, SegmentPlane } from "./segment-plane.tsx";

const STEPS = [
  ["walk", "1 Walk"],
  ["cutting", "2 Cutting"],
  ["zones", "3 Zones"],
  ["gluing", "4 Gluing"],
] as const;

const EXPLANATIONS = {
  walk: "A ray to the left looks for an edge of the face. From there the walk takes the sharpest left turn at every corner until it is back, and goes round dead ends on both sides. If it has gone round an island, another ray goes on from that. On a street map this is the fastest way, as crossings off the boundary are never worked out.",
  cutting:
    "Where very many segments cross, walking many faces repeats work. Theorem 3 cuts the plane into trapezoids that few segments meet and that hold few ends and points. In a cell, a long segment (blue) passes right through and may be treated as a line. The short ones (orange) end inside, and make a smaller problem of the same kind.",
  zones:
    "A cell's zone is all the faces in it that reach its boundary. Seen from outside the cell they are a single face, so one run of a single-face algorithm finds them. Any other face (left blank) lies wholly in its cell, and is where a face of the long segments overlaps one of the short.",
  gluing:
    "A face that spans cells is in the zone of each. Its pieces are joined wherever a cell's boundary is not covered by a segment, and its outline and islands are traced anew. The result is the walk's, byte for byte.",
};

function walkReading(): string {
  const { face, edges } = walk.value;
  if (!face) return "p is on a segment, so it is in no face.";
  const met = new Set(edgesWalked().map(({ segment }) => segment)).size;
  const shape = face.bounded ? "The face has" : "The face is unbounded, and has";
  return `${edgesWalked().length} of ${plural(edges.length, "edge")} walked, on ${met} of the ${segments.value.length} segments. ${shape} ${plural(face.holes.length, "island")}.`;
}

function cuttingReading(): string {
  const { short, long } = shortAndLong.value;
  const own = ownCell.value
    ? `That of p has ${long.length} long and ${short.length} short segments.`
    : "p is on a cell's boundary.";
  return `${plural(cells.value.length, "cell")} in the frame. ${own}`;
}

function zonesReading(): string {
  const inner = cells.value.flatMap(({ innerFaces }) => innerFaces).length;
  return `Faces that lie wholly inside a cell: ${inner}. All else is in zones.`;
}

function gluingReading(): string {
  if (!walk.value.face) return walkReading();
  const count = cells.value.filter(({ piece }) => piece.length > 0).length;
  return count === 1
    ? "The face of p lies in one cell, and needs no gluing."
    : `The face of p has pieces in ${count} cells.`;
}

const READINGS = { walk: walkReading, cutting: cuttingReading, zones: zonesReading, gluing: gluingReading };

export function SegmentsChapter() {
  const step = segmentStep.value;
  return (
    <Chapter
      title="Segments end, so faces bend"
      introduction="Among segments a face need not be convex, and it can hold dead ends and islands. Drag a point, or any end of a segment."
      steps={
        <>
          <Choice
            label="Step"
            options={STEPS}
            value={step}
            onChange={(next) => {
              segmentStep.value = next;
            }}
          />
          {step === "walk" && <Slider label="Walked" setting={walked} max={1} step={0.01} />}
          {step === "gluing" && <Slider label="Glued" setting={glued} max={1} step={0.05} />}
        </>
      }
      reading={READINGS[step]()}
      explanation={EXPLANATIONS[step]}
      figures={<SegmentPlane />}
      packages="@manyfaces/segment-faces, whose run hands back the cutting that it used"
      onShuffle={shuffleSegments}
    />
  );
}
