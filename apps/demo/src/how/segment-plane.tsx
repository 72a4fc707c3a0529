import { type Pair, PRIMAL_BOX } from "./coordinates.ts";
import { Handle, Label, Plane, pointsOf } from "./plane.tsx";
import { ringsOf } from "./segment-construction.ts";
import {
  cells,
  glued,
  moveEnd,
  moveSegmentPoint,
  ownCell,
  points,
  segmentStep,
  segments,
  shortAndLong,
  walk,
  walked,
} from "./segment-figure.ts";

const POINT_NAMES = ["p", "q", "s"];

const pathOf = (rings: readonly (readonly Pair[])[]) =>
  rings.map((ring) => (ring.length > 0 ? `M${pointsOf(ring)}Z` : "")).join("");

export const edgesWalked = () =>
  walk.value.edges.slice(0, Math.round(walked.value * walk.value.edges.length));

function classOf(segment: number): string {
  if (segmentStep.value === "walk")
    return edgesWalked().some((edge) => edge.segment === segment) ? "" : "faint";
  if (segmentStep.value !== "cutting") return segmentStep.value === "gluing" ? "faint" : "";
  const { short, long } = shortAndLong.value;
  if (short.includes(segment)) return "above";
  return long.includes(segment) ? "below" : "faint";
}

function Walk() {
  const { face, rays } = walk.value;
  return (
    <>
      {face && <path class={walked.value < 1 ? "face faint" : "face"} d={pathOf(ringsOf(face))} />}
      {rays.map((ray) => (
        <polyline key={String(ray)} class="tangent" points={pointsOf(ray)} />
      ))}
      <g class="walked">
        {edgesWalked().map(({ ends }, i) => (
          <polyline key={i} class="chain" points={pointsOf(ends)} />
        ))}
      </g>
    </>
  );
}

function Cells() {
  const showsZones = segmentStep.value === "zones";
  return (
    <g data-testid="cells">
      {cells.value.map((cell, i) => (
        <g key={i}>
          <polygon
            class={`cell ${cell === ownCell.value ? "own" : ""} ${showsZones ? "zone" : ""}`}
            points={pointsOf(cell.outline)}
          />
          {showsZones && <path class="inner" d={pathOf(cell.innerFaces.flatMap(ringsOf))} />}
        </g>
      ))}
    </g>
  );
}

/** Each cell shrinks towards its middle while it is not glued, which parts the pieces along the walls. */
function Pieces() {
  const scale = 0.8 + 0.2 * glued.value;
  return (
    <g class={glued.value === 1 ? "glued" : undefined}>
      {cells.value.map(({ outline, piece }, i) => {
        const [x, y] = [0, 1].map(
          (axis) => outline.reduce((sum, corner) => sum + corner[axis], 0) / outline.length,
        );
        return (
          <g key={i} transform={`translate(${x * (1 - scale)} ${-y * (1 - scale)}) scale(${scale})`}>
            <polygon class="cell" points={pointsOf(outline)} />
            <path class="face piece" d={pathOf(piece)} />
          </g>
        );
      })}
    </g>
  );
}

export function SegmentPlane() {
  const Backdrop = { walk: Walk, cutting: Cells, zones: Cells, gluing: Pieces }[segmentStep.value];
  const shownPoints = /walk|gluing/.test(segmentStep.value) ? points.value.slice(0, 1) : points.value;
  return (
    <Plane title="The plane" about="segments, and the points" box={PRIMAL_BOX} axes={["x", "y"]}>
      <Backdrop />
      {segments.value.map((ends, segment) => (
        <g key={segment} class={classOf(segment)}>
          <polyline class="stroke" points={pointsOf(ends)} />
          {ends.map((at, end) => (
            <Handle
              key={end}
              at={at}
              radius={0.012}
              label={`End ${end + 1} of segment ${segment + 1}`}
              class="end"
              onMove={(to) => moveEnd(segment, end, to)}
            />
          ))}
        </g>
      ))}
      {shownPoints.map((at, i) => (
        <g key={i}>
          <Label at={at} box={PRIMAL_BOX} text={POINT_NAMES[i]} />
          <Handle
            at={at}
            radius={0.02}
            label={`The point ${POINT_NAMES[i]}`}
            class="query"
            onMove={(to) => moveSegmentPoint(i, to)}
          />
        </g>
      ))}
    </Plane>
  );
}
