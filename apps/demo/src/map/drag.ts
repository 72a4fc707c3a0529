import { batch } from "@preact/signals";
import type { Feature, Position } from "geojson";
import PointerInteraction from "ol/interaction/Pointer.js";
import type OlMap from "ol/Map.js";
import { ARROWS } from "../shared/arrows.ts";
import { pathsOf, toMap } from "../shared/geometry.ts";
import { type NearLine, nearestLine } from "../shared/nearest-line.ts";
import { reportAs } from "../state/notice.ts";
import { draft, frame, setLines, undo } from "../state/scene.ts";
import { nearLine, tool } from "../state/tools.ts";
import { history } from "../state/workspace.ts";
import { lineAt, reachAt } from "./pointer.ts";
import { placeOf } from "./view.ts";

interface Grip {
  readonly line: NearLine;
  readonly start: Position;
  /** The corner that is held. Without one, the whole line is. */
  readonly corner: Position | undefined;
}

/** Heights stay as they are. */
function withPositions(feature: Feature, move: (position: Position) => Position): Feature {
  const moved = structuredClone(feature);
  for (const path of pathsOf(moved.geometry)) {
    for (const [i, position] of path.entries())
      path[i] = [...move(position).slice(0, 2), ...position.slice(2)];
  }
  return moved;
}

function shifted(feature: Feature, from: Position, to: Position): Feature {
  return withPositions(feature, (position) => {
    const [x, y] = toMap(position, frame.peek());
    return placeOf([x + to[0] - from[0], y + to[1] - from[1]]);
  });
}

/** Moves every copy of the corner, so that a ring stays closed. */
function withCornerAt(feature: Feature, [x, y]: Position, to: Position): Feature {
  return withPositions(feature, (position) => (position[0] === x && position[1] === y ? to : position));
}

function keep(line: NearLine, feature: Feature): void {
  batch(() => {
    draft.value = null;
    setLines([[line.index, feature]]);
    nearLine.value = { ...line, feature };
  });
}

function gripAt(map: OlMap, start: Position): Grip | undefined {
  const line = nearLine.peek();
  if (tool.peek() !== "move" || !line) return undefined;
  const under = nearestLine([[line.index, line.feature]], placeOf(start), reachAt(map, start));
  return under ? { line, start, corner: under.atCorner ? under.position : undefined } : undefined;
}

/** Drags the line under the pointer, or one corner of it, which snaps to other lines when it is let go. */
export function dragInteraction(map: OlMap): PointerInteraction {
  let grip: Grip | undefined;

  /** The move is kept at once. The snap comes later, and amends it unless the user has gone on. */
  async function drop({ line, corner }: Grip, dragged: Feature, coordinate: Position): Promise<void> {
    keep(line, dragged);
    const kept = history.peek();
    const target = corner && (await lineAt(map, coordinate, line.index));
    if (!corner || !target || history.peek() !== kept || draft.peek()) return;
    batch(() => {
      undo();
      keep(line, withCornerAt(line.feature, corner, target.position));
    });
  }

  return new PointerInteraction({
    handleDownEvent({ coordinate }) {
      grip = gripAt(map, coordinate);
      return grip !== undefined;
    },
    handleDragEvent({ coordinate }) {
      if (!grip) return;
      const { line, start, corner } = grip;
      const feature = corner
        ? withCornerAt(line.feature, corner, placeOf(coordinate))
        : shifted(line.feature, start, coordinate);
      nearLine.value = { ...line, feature };
      draft.value = [line.index, feature];
    },
    handleUpEvent({ coordinate }) {
      const dragged = draft.peek();
      if (grip && dragged) drop(grip, dragged[1], coordinate).catch(reportAs("Could not move the line"));
      return false;
    },
  });
}

/** Shift and an arrow key move the line that is picked, and the map with it. */
export function nudge(map: OlMap, { key, shiftKey }: KeyboardEvent): void {
  const line = nearLine.peek();
  const direction = ARROWS[key];
  if (tool.peek() !== "move" || !line || !direction || !shiftKey) return;
  const step = direction.map((unit) => 4 * unit * (map.getView().getResolution() ?? 1));
  keep(line, shifted(line.feature, [0, 0], step));
  map.getView().adjustCenter(step);
}
