import { batch, signal } from "@preact/signals";
import type { Position } from "geojson";
import type { NearLine } from "../shared/nearest-line.ts";
import type { Preview } from "../workers/inspector.worker.ts";
import { addLines } from "./scene.ts";
import { changeRules } from "./settings.ts";

export type Tool = "inspect" | "draw" | "move" | "delete" | "limit";

export const tool = signal<Tool>("inspect");
/** The face under the pointer. */
export const preview = signal<Preview | null>(null);
/** The line under the pointer, or the one that is held. */
export const nearLine = signal<NearLine | null>(null);
/** The corners of the line or limit that is being drawn. */
export const sketch = signal<readonly Position[]>([]);
/** Where a click would put the next corner. */
export const nextCorner = signal<Position | null>(null);

export function clearPointer(): void {
  batch(() => {
    preview.value = null;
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
    if (tool.value === "limit") changeRules({ limit: corners });
    else addLines("Drawn line", [corners]);
    chooseTool(tool.value === "limit" ? "inspect" : "draw");
  });
}
