import { effect, untracked } from "@preact/signals";
import type { Position } from "geojson";
import { buffer, getHeight, getWidth } from "ol/extent.js";
import type OlMap from "ol/Map.js";
import Projection from "ol/proj/Projection.js";
import View from "ol/View.js";
import { boxToMap, fromMap, toMap } from "../shared/geometry.ts";
import type { Box } from "../shared/model.ts";
import { clamp } from "../state/address.ts";
import { wantedBox } from "../state/data.ts";
import { type DataSet, dataSet, planar } from "../state/scene.ts";
import { change, settings } from "../state/settings.ts";

const PADDING = [56, 24, 32, 24];

function viewFor({ source, home }: DataSet): View {
  const options = { enableRotation: false, showFullExtent: true, maxZoom: 27 };
  if (!source.planar) return new View(options);
  const extent = buffer(home, 4 * Math.max(getWidth(home), getHeight(home)));
  return new View({ ...options, projection: new Projection({ code: source.key, units: "pixels", extent }) });
}

/** Cuts digits that mean nothing on a screen, to keep links short. Map units may be of any size, and keep all. */
export function rounded(position: Position): Position {
  return planar.peek() ? position : position.map((degrees) => Number(degrees.toFixed(7)));
}

/** A place on the map in the data's coordinates. */
export function placeOf(coordinate: Position): Position {
  const [x, y] = fromMap(coordinate, planar.peek());
  return planar.peek() ? [x, y] : [clamp(x, -180, 180), y];
}

export function boxInView(map: OlMap): Box {
  const extent = map.getView().calculateExtent();
  return [...rounded(placeOf(extent.slice(0, 2))), ...rounded(placeOf(extent.slice(2)))] as Box;
}

function showBox(map: OlMap, box: Box): void {
  const view = map.getView();
  const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const [width, height] = map.getSize() ?? [0, 0];
  // The details card covers a side of a wide map and the foot of a narrow one.
  const card = settings.peek().pin ? (width > 720 ? [0, 320, 0, 0] : [0, 0, 0.4 * height, 0]) : [0, 0, 0, 0];
  view.fit(boxToMap(box, planar.peek()), {
    padding: PADDING.map((side, i) => side + card[i]),
    maxZoom: getWidth(box) + getHeight(box) === 0 ? view.getZoom() : undefined,
    duration: calm ? 0 : 400,
  });
}

function noteView(map: OlMap): void {
  const center = map.getView().getCenter();
  const zoom = map.getView().getZoom() ?? 0;
  if (center) change({ view: [...rounded(placeOf(center)), Number(zoom.toFixed(3))] });
}

function open(map: OlMap, data: DataSet): void {
  const view = viewFor(data);
  const { view: linked, data: name } = settings.peek();
  map.setView(view);
  if (linked) {
    view.setCenter(toMap(linked.slice(0, 2), data.source.planar));
    view.setZoom(linked[2]);
  } else {
    const isCity = name === "montevideo" || name === "gothenburg";
    view.fit(boxToMap(data.home, data.source.planar), { padding: isCity ? undefined : PADDING });
    // A city goes on beyond its home, so on a narrow screen it is better cropped than shrunk.
    if (isCity) view.setZoom(Math.max(14.6, view.getZoom() ?? 0));
  }
  noteView(map);
}

/** Gives each data set a view of its own, and keeps the settings in step with it. */
export function followView(map: OlMap): void {
  effect(() => {
    const data = dataSet.value;
    if (data) untracked(() => open(map, data));
  });
  effect(() => {
    const box = wantedBox.value;
    if (box) untracked(() => showBox(map, box));
  });
  map.on("moveend", () => noteView(map));
}
