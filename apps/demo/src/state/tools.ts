import { batch, computed, signal } from "@preact/signals";
import type { Position } from "geojson";
import { fromMap, holds } from "../shared/geometry.ts";
import { keyOf } from "../shared/key.ts";
import type { NearLine } from "../shared/nearest-line.ts";
import { inspector } from "../workers/connect.ts";
import { Query } from "./query.ts";
import { addLines, draft, scene, sceneKey } from "./scene.ts";
import { dataKey, revise } from "./workspace.ts";

export type Tool = "inspect" | "draw" | "move" | "delete" | "limit";

export const tool = signal<Tool>("inspect");
/** Where the pointer is, in the map's coordinates. */
export const pointer = signal<Position | null>(null);

const previewing = new Query(
  () =>
    tool.value === "inspect" && scene.value && pointer.value
      ? { scene: scene.value, point: fromMap(pointer.value, scene.value.source) }
      : null,
  ({ scene, point }) => inspector.call((remote) => remote.preview(scene, point)),
  "Could not look at this place",
);

/** The face under the pointer. While an answer is awaited, the last one stands for as long as the pointer is in it. */
export const preview = computed(() => {
  const last = previewing.last.value;
  if (!last || !previewing.key.value || !pointer.value || keyOf(last.question.scene) !== sceneKey.value)
    return null;
  if (previewing.answer.value || !last.answer) return previewing.answer.value;
  return holds(last.answer.geometry, fromMap(pointer.value, last.question.scene.source)) ? last.answer : null;
});

/** The line under the pointer, or the one that is held. */
export const nearLine = signal<NearLine | null>(null);
/** The corners of the line or limit that is being drawn. */
export const sketch = signal<readonly Position[]>([]);
/** Where a click would put the next corner. */
export const nextCorner = signal<Position | null>(null);

export function clearPointer(): void {
  batch(() => {
    pointer.value = null;
    previewing.last.value = null;
    nearLine.value = null;
    nextCorner.value = null;
  });
}

export function chooseTool(next: Tool): void {
  batch(() => {
    tool.value = next;
    sketch.value = [];
    clearPointer();
  });
}

export const canFinishSketch = () => sketch.value.length >= (tool.value === "limit" ? 3 : 2);

export function finishSketch(): void {
  if (!canFinishSketch()) return;
  const corners = [...sketch.value];
  batch(() => {
    if (tool.value === "limit") revise({ limit: corners });
    else addLines("Drawn line", [corners]);
    chooseTool(tool.value === "limit" ? "inspect" : "draw");
  });
}

export function followTools(): void {
  previewing.start();
  // What is half drawn or held belongs to the map on which it was begun.
  dataKey.subscribe(() => {
    draft.value = null;
    chooseTool("inspect");
  });
}
