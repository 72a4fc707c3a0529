import { clamp } from "../shared/geometry.ts";
import { DUAL_BOX, type Pair, PRIMAL_BOX } from "./coordinates.ts";
import { dualOf } from "./line-construction.ts";
import {
  active,
  cell,
  construction,
  cutting,
  dragLine,
  duals,
  level,
  moveDual,
  movePoint,
  point,
  step,
} from "./line-figure.ts";
import { Beyond, dragging, Handle, Label, Plane, pointsOf } from "./plane.tsx";

/** The classes that a line and its dual point share. */
function classesOf(line: number): string {
  const { below, lowerHull, upperHull, floor, ceiling } = construction.value;
  const stressed = {
    dual: () => true,
    hulls: () => [...lowerHull, ...upperHull].includes(line),
    tangents: () => [...floor, ...ceiling].includes(line),
    cutting: () => cell.value.conflicts.includes(line),
  }[step.value]();
  return [
    below[line] ? "below" : "above",
    stressed ? "" : "faint",
    active.value === line ? "active" : "",
  ].join(" ");
}

function activate(line: number, isActive: boolean): void {
  active.value = isActive ? line : null;
}

function Cells() {
  const cells = cutting.value.levels[level.value];
  return (
    <g data-testid="cells">
      {cells.map((each, index) => (
        <polygon
          key={index}
          class={each === cell.value ? "cell own" : "cell"}
          points={pointsOf(each.polygon(PRIMAL_BOX))}
        />
      ))}
    </g>
  );
}

/** The place on a line, between the frame's sides, that is nearest to the x axis. */
function nearestToFrame([slope, negatedIntercept]: Pair): Pair {
  const x = slope === 0 ? 0 : clamp(negatedIntercept / slope, PRIMAL_BOX[0], PRIMAL_BOX[2]);
  return [x, slope * x - negatedIntercept];
}

export function PrimalPlane() {
  const { face, tips, corners } = construction.value;
  return (
    <Plane title="Primal plane" about="lines, and a point p" box={PRIMAL_BOX} axes={["x", "y"]}>
      {step.value === "cutting" ? (
        <Cells />
      ) : (
        face && <polygon class="face" data-testid="face" points={pointsOf(face.clip(PRIMAL_BOX))} />
      )}
      {duals.value.map(dualOf).map((ends, line) => (
        <g
          key={line}
          class={`line ${classesOf(line)}`}
          onPointerDown={dragging((at, held) => dragLine(line, held, at))}
          onPointerEnter={() => activate(line, true)}
          onPointerLeave={() => activate(line, false)}
        >
          <polyline class="reach" points={pointsOf(ends)} />
          <polyline class="stroke" points={pointsOf(ends)} />
        </g>
      ))}
      {step.value === "tangents" &&
        tips.map(([tipX, tipY], side) => <circle key={side} class="tip" cx={tipX} cy={-tipY} r={0.022} />)}
      {duals.value.map((dual, line) => (
        <Beyond key={line} at={nearestToFrame(dual)} box={PRIMAL_BOX} class={classesOf(line)} />
      ))}
      {step.value === "tangents" &&
        corners.map((corner) => <Beyond key={String(corner)} at={corner} box={PRIMAL_BOX} class="corner" />)}
      <Label at={point.value} box={PRIMAL_BOX} text="p" />
      <Handle at={point.value} radius={0.024} label="The point p" class="query" onMove={movePoint} />
    </Plane>
  );
}

function Hull({ lines, class: classes }: { lines: number[]; class: string }) {
  return <polyline class={classes} points={pointsOf(lines.map((line) => duals.value[line]))} />;
}

export function DualPlane() {
  const { lowerHull, upperHull, floor, ceiling, tips } = construction.value;
  const [a, b] = point.value;
  return (
    <Plane title="Dual plane" about="their points, and the line p*" box={DUAL_BOX} axes={["c", "−d"]}>
      {(step.value === "hulls" || step.value === "tangents") && (
        <>
          <Hull class="hull below" lines={lowerHull} />
          <Hull class="hull above" lines={upperHull} />
        </>
      )}
      {step.value === "tangents" && (
        <>
          {tips.map((tip, side) => (
            <polyline key={side} class="tangent" points={pointsOf(dualOf(tip))} />
          ))}
          <Hull class="chain below" lines={floor} />
          <Hull class="chain above" lines={ceiling} />
        </>
      )}
      <polyline class="dual-line" points={pointsOf(dualOf(point.value))} />
      <Label at={[0.9, 0.9 * a - b]} box={DUAL_BOX} text="p*" />
      {duals.value.map((dual, line) => (
        <Handle
          key={line}
          at={dual}
          radius={0.042}
          label={`Line ${line + 1}`}
          class={classesOf(line)}
          onMove={(to) => moveDual(line, to)}
          onActive={(isActive) => activate(line, isActive)}
        />
      ))}
    </Plane>
  );
}
