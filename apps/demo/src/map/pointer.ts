import { effect } from "@preact/signals";
import type { Position } from "geojson";
import { distance } from "ol/coordinate.js";
import type OlMap from "ol/Map.js";
import { toMap } from "../shared/geometry.ts";
import { latestOnly } from "../shared/latest-only.ts";
import type { NearLine } from "../shared/nearest-line.ts";
import { reportAs } from "../state/notice.ts";
import { draft, edits, planar, scene, setLines } from "../state/scene.ts";
import { change } from "../state/settings.ts";
import { clearPointer, finishSketch, nearLine, nextCorner, preview, sketch, tool } from "../state/tools.ts";
import { inspector } from "../workers/connect.ts";
import { placeOf, rounded } from "./view.ts";

/** How many pixels from a line or corner count as on it. Fingers need more. */
const REACH = matchMedia("(pointer: coarse)").matches ? 16 : 9;

function pixelsApart(map: OlMap, first: Position, second: Position): number {
  const [a, b] = [first, second].map((place) => toMap(place, planar.peek()));
  return distance(a, b) / (map.getView().getResolution() ?? 1);
}

/** `REACH` at a map coordinate, in the data's units along x and along y. */
export function reachAt(map: OlMap, coordinate: Position): Position {
  const step = REACH * (map.getView().getResolution() ?? 1);
  const inwards = placeOf(coordinate.map((value) => (value > 0 ? value - step : value + step)));
  return placeOf(coordinate).map((value, axis) => Math.abs(inwards[axis] - value));
}

/** The line within reach of a map coordinate. */
export async function lineAt(map: OlMap, coordinate: Position, except?: number): Promise<NearLine | null> {
  const current = scene.peek();
  if (!current) return null;
  return inspector.call((remote) =>
    remote.lineNear(current, placeOf(coordinate), reachAt(map, coordinate), except),
  );
}

async function hover(map: OlMap, coordinate: Position | null): Promise<void> {
  const current = scene.peek();
  const using = tool.peek();
  if (draft.peek()) return;
  if (!coordinate || !current) return clearPointer();
  const place = placeOf(coordinate);
  if (using === "inspect") {
    const found = await inspector.call((remote) => remote.preview(current, place));
    if (tool.peek() === using && found?.id !== preview.peek()?.id) preview.value = found;
    return;
  }
  const line = using === "limit" ? null : await lineAt(map, coordinate);
  if (tool.peek() !== using || draft.peek()) return;
  nearLine.value = line;
  if (using === "draw" || using === "limit") nextCorner.value = line?.position ?? place;
}

function addCorner(map: OlMap, corner: Position): void {
  const corners = sketch.peek();
  const isNear = (other?: Position) => other !== undefined && pixelsApart(map, other, corner) < REACH;
  if (isNear(corners.at(-1))) finishSketch();
  else if (corners.length > 2 && isNear(corners[0])) {
    // A limit is a ring as it stands; a line must come back to its start.
    if (tool.peek() === "draw") sketch.value = [...corners, corners[0]];
    finishSketch();
  } else sketch.value = [...corners, corner];
}

async function act(map: OlMap, coordinate: Position): Promise<void> {
  const place = placeOf(coordinate);
  const using = tool.peek();
  if (using === "inspect") return change({ pin: rounded(place) });
  if (using === "limit") return addCorner(map, rounded(place));
  const line = await lineAt(map, coordinate);
  if (tool.peek() !== using) return;
  if (using === "draw") addCorner(map, line?.position ?? place);
  else if (using === "move") nearLine.value = line;
  else if (line) setLines([[line.index, null]]);
}

/** Hovering and clicking with the current tool. From the keyboard, the middle of the map is the pointer. */
export function followPointer(map: OlMap, element: HTMLElement): void {
  const onError = reportAs("Could not look at this place");
  const queueHover = latestOnly((coordinate: Position | null) => hover(map, coordinate), onError);
  let pointer: Position | null = null;
  const pointAt = (coordinate: Position | null) => {
    pointer = coordinate;
    queueHover(coordinate);
  };
  const middle = () => map.getView().getCenter() ?? null;

  map.on("pointermove", ({ coordinate, dragging, pixel }) => {
    element.parentElement?.style.setProperty("--pointer", `${pixel[0]}px ${pixel[1]}px`);
    if (!dragging) pointAt(coordinate);
  });
  element.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && pointAt(null));
  map.on("click", ({ coordinate }) => void act(map, coordinate).catch(onError));
  // A double click finishes a line, and must not zoom as well.
  map.on("dblclick", () => tool.peek() === "inspect");
  map.on("moveend", () => {
    if (!element.matches(":focus-visible") || element.matches(":hover")) return;
    element.parentElement?.style.removeProperty("--pointer");
    pointAt(middle());
  });
  element.addEventListener("keydown", ({ key, target }) => {
    const center = middle();
    if (key === "Enter" && target === element && center) act(map, center).catch(onError);
  });
  effect(() => {
    const held = nearLine.peek();
    // An edit changes what is under the pointer, but a line that was just moved stays picked.
    if (edits.value.get(held?.index ?? -1) !== held?.feature || !held) queueHover(pointer);
  });
}
