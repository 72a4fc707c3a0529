import type { Position } from "geojson";
import { distance } from "ol/coordinate.js";
import type OlMap from "ol/Map.js";
import { toMap } from "../shared/geometry.ts";
import { latestOnly } from "../shared/latest-only.ts";
import type { NearLine } from "../shared/nearest-line.ts";
import { reportAs } from "../state/notice.ts";
import { draft, frame, scene, sceneKey, setLines } from "../state/scene.ts";
import { clearPointer, finishSketch, nearLine, nextCorner, pointer, sketch, tool } from "../state/tools.ts";
import { change, dataKey, edits } from "../state/workspace.ts";
import { inspector } from "../workers/connect.ts";
import { placeOf, rounded } from "./view.ts";

/** How many pixels from a line or corner count as on it. Fingers need more. */
const REACH = matchMedia("(pointer: coarse)").matches ? 16 : 9;

function pixelsApart(map: OlMap, first: Position, second: Position): number {
  const [a, b] = [first, second].map((place) => toMap(place, frame.peek()));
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

/** Finds the line, or the next corner, that an editing tool would take at the pointer. */
async function aim(map: OlMap): Promise<void> {
  const [coordinate, using, asked] = [pointer.peek(), tool.peek(), sceneKey.peek()];
  if (!coordinate || using === "inspect" || draft.peek()) return;
  const line = using === "limit" ? null : await lineAt(map, coordinate);
  if (tool.peek() !== using || sceneKey.peek() !== asked || !pointer.peek()) return;
  nearLine.value = line;
  if (using === "draw" || using === "limit") nextCorner.value = line?.position ?? placeOf(coordinate);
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

const onError = reportAs("Could not look at this place");

/** Clicks that need the inspector take turns, so that each meets the lines as the last one left them. */
let clicks = Promise.resolve();

function act(map: OlMap, coordinate: Position): void {
  const [place, using, data] = [placeOf(coordinate), tool.peek(), dataKey.peek()];
  const stillStands = () => tool.peek() === using && dataKey.peek() === data;
  async function edit(): Promise<void> {
    const before = edits.peek();
    const line = stillStands() ? await lineAt(map, coordinate) : null;
    if (!stillStands()) return;
    if (edits.peek() !== before) return edit();
    if (using === "draw") addCorner(map, line?.position ?? place);
    else if (using === "move") nearLine.value = line;
    else if (line) setLines([[line.index, null]]);
  }
  if (using === "inspect") change({ pin: rounded(place) });
  else if (using === "limit") addCorner(map, rounded(place));
  else clicks = clicks.then(edit).catch(onError);
}

/** Hovering and clicking with the current tool. From the keyboard, the middle of the map is the pointer. */
export function followPointer(map: OlMap, element: HTMLElement): void {
  const queueAim = latestOnly(aim, onError);
  const pointAt = (coordinate: Position | null) => {
    if (!coordinate && !draft.peek()) clearPointer();
    pointer.value = coordinate;
    queueAim(map);
  };
  const middle = () => map.getView().getCenter() ?? null;

  let mouse: number[] | null = null;

  map.on("pointermove", ({ coordinate, dragging, pixel, originalEvent }) => {
    mouse = "pointerType" in originalEvent && originalEvent.pointerType === "touch" ? null : pixel;
    element.parentElement?.style.setProperty("--pointer", `${pixel[0]}px ${pixel[1]}px`);
    if (!dragging) pointAt(coordinate);
  });
  element.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && pointAt(null));
  map.on("click", ({ coordinate }) => act(map, coordinate));
  // A double click finishes a line, and must not zoom as well.
  map.on("dblclick", () => tool.peek() === "inspect");
  map.on("moveend", () => {
    // The map may have moved under a mouse that lies still.
    if (mouse && element.matches(":hover")) return pointAt(map.getCoordinateFromPixel(mouse));
    if (!element.matches(":focus-visible")) return;
    element.parentElement?.style.removeProperty("--pointer");
    pointAt(middle());
  });
  element.addEventListener(
    "blur",
    () => !element.matches(":hover") && tool.peek() === "inspect" && pointAt(null),
  );
  element.addEventListener("keydown", ({ key, target }) => {
    const center = middle();
    if (key === "Enter" && target === element && center) act(map, center);
  });
  sceneKey.subscribe(() => {
    const held = nearLine.peek();
    // A change to the map changes what is under the pointer, but a line that is being moved stays picked.
    if (draft.peek() || (held && edits.peek().get(held.index) === held.feature)) return;
    nearLine.value = null;
    queueAim(map);
  });
}
