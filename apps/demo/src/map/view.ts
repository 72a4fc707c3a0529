import { effect, untracked } from "@preact/signals";
import type { BBox, Position } from "geojson";
import {
  boundingExtent,
  buffer,
  containsXY,
  createEmpty,
  type Extent,
  extendXY,
  getHeight,
  getWidth,
  isEmpty,
} from "ol/extent.js";
import type OlMap from "ol/Map.js";
import Projection from "ol/proj/Projection.js";
import View from "ol/View.js";
import { fromMap, toMap } from "../shared/geometry.ts";
import { type Frame, UNUSABLE } from "../shared/model.ts";
import { frame, home, planar } from "../state/scene.ts";
import { solving, wantsPointsShown } from "../state/solution.ts";
import { change, dataKey, view as wantedView } from "../state/workspace.ts";
import { duration, uncoveredPadding } from "./reveal.ts";

const PADDING = [56, 24, 32, 24];

function viewFor(box: BBox, { planar }: Frame): View {
  const options = { enableRotation: false, showFullExtent: true, maxZoom: 27 };
  if (!planar) return new View(options);
  const extent = buffer(box, 4 * Math.max(getWidth(box), getHeight(box)));
  return new View({
    ...options,
    projection: new Projection({ code: `plan ${box}`, units: "pixels", extent }),
  });
}

/** Cuts digits that mean nothing on a screen, to keep links short. Map units may be of any size, and keep all. */
export function rounded(position: Position): Position {
  return planar.peek() ? position : position.map((degrees) => Number(degrees.toFixed(7)));
}

/** A place on the map in the data's coordinates. */
export const placeOf = (coordinate: Position): Position => fromMap(coordinate, frame.peek());

export function boxInView(map: OlMap): BBox {
  const extent = map.getView().calculateExtent();
  return [...rounded(placeOf(extent.slice(0, 2))), ...rounded(placeOf(extent.slice(2)))] as BBox;
}

export function showExtent(map: OlMap, box: Extent): void {
  const view = map.getView();
  view.fit(box, {
    padding: uncoveredPadding(map),
    maxZoom: getWidth(box) + getHeight(box) === 0 ? view.getZoom() : undefined,
    duration: duration(),
  });
}

function viewOf(map: OlMap): number[] | null {
  const center = map.getView().getCenter();
  return center ? [...rounded(placeOf(center)), Number((map.getView().getZoom() ?? 0).toFixed(3))] : null;
}

function noteView(map: OlMap): void {
  const view = viewOf(map);
  if (String(view) !== String(wantedView.peek())) change({ view });
}

function applyView(map: OlMap, wanted: readonly number[] | null, box: BBox): void {
  const view = map.getView();
  if (wanted) {
    if (String(wanted) === String(viewOf(map))) return;
    view.setZoom(wanted[2]);
    view.setCenter(toMap(wanted.slice(0, 2), frame.peek()));
  } else {
    const isCity = dataKey.peek() === "montevideo" || dataKey.peek() === "gothenburg";
    const corners = [box.slice(0, 2), box.slice(2)].map((corner) => toMap(corner, frame.peek()));
    view.fit(boundingExtent(corners), { padding: isCity ? undefined : PADDING });
    // A city goes on beyond its home, so on a narrow screen it is better cropped than shrunk.
    if (isCity) view.setZoom(Math.max(14.6, view.getZoom() ?? 0));
    noteView(map);
  }
}

/** Goes to the user's points, unless they are all in view or something is wrong with them. */
function showPoints(map: OlMap): void {
  const { points, places, mistake } = solving.answer.peek() ?? {};
  if (!points || !places || mistake) return;
  const inView = map.getView().calculateExtent();
  const box = createEmpty();
  let allInView = true;
  for (const [i, place] of places.entries()) {
    if (place === UNUSABLE) continue;
    extendXY(box, points[2 * i], points[2 * i + 1]);
    allInView &&= containsXY(inView, points[2 * i], points[2 * i + 1]);
  }
  if (!isEmpty(box) && !allInView) showExtent(map, box);
}

/** Gives each data set a view of its own, and keeps that in step with the workspace, both ways. */
export function followView(map: OlMap): void {
  let setUp: [BBox, Frame] | undefined;
  effect(() => {
    const [box, now, wanted] = [home.value, frame.value, wantedView.value];
    if (!box) return;
    untracked(() => {
      if (setUp?.[0] !== box || setUp[1] !== now) map.setView(viewFor(box, now));
      setUp = [box, now];
      applyView(map, wanted, box);
    });
  });
  effect(() => {
    if (!wantsPointsShown.value || !solving.answer.value) return;
    wantsPointsShown.value = false;
    untracked(() => showPoints(map));
  });
  map.on("moveend", () => noteView(map));
}
