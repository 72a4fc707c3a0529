// Keeps what the user has just pinned clear of the cards that lie over the map.
import { boundingExtent, getHeight, getWidth } from "ol/extent.js";
import type OlMap from "ol/Map.js";
import { clamp, pathsOf, toMap } from "../shared/geometry.ts";
import { finding } from "../state/pinned.ts";
import { frame } from "../state/scene.ts";
import { pin } from "../state/workspace.ts";

/** Pixels kept free along each side. */
const MARGIN = 16;

export const duration = () => (matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 300);

/** The element that the map fills, and that holds the cards. */
const stageOf = (map: OlMap) => map.getTargetElement()?.parentElement ?? document.body;

function rectOf(map: OlMap, selector: string): DOMRect | undefined {
  return stageOf(map).querySelector(selector)?.getBoundingClientRect();
}

/** Top, right, bottom and left, in pixels: what the toolbar and the details card take of the map. */
export function uncoveredPadding(map: OlMap): number[] {
  const whole = stageOf(map).getBoundingClientRect();
  const padding = [(rectOf(map, ".toolbar")?.bottom ?? whole.top) - whole.top, 0, 0, 0];
  const card = rectOf(map, ".details");
  // The card stands at the side of a wide map, and lies across the foot of a narrow one.
  if (card && card.width < 0.7 * whole.width) padding[1] = whole.right - card.left;
  else if (card) padding[2] = whole.bottom - card.top;
  return padding.map((side) => side + MARGIN);
}

/** The least shift that brings the span from `low` to `high` between `least` and `most`. */
const shiftInto = (low: number, high: number, least: number, most: number) =>
  clamp(0, least - low, most - high);

/** Pans, if the card covers any of the pinned face, until all of it shows or, if it is too large for that, the pin. */
export function revealPin(map: OlMap): void {
  const [at, found, card] = [pin.peek(), finding.peek(), rectOf(map, ".details")];
  const view = map.getView();
  const [center, resolution] = [view.getCenter(), view.getResolution()];
  if (!at || !card || !center || !resolution) return;
  const whole = stageOf(map).getBoundingClientRect();
  const onScreen = (position: number[]) => {
    const [x, y] = toMap(position, frame.peek());
    return [
      whole.left + whole.width / 2 + (x - center[0]) / resolution,
      whole.top + whole.height / 2 - (y - center[1]) / resolution,
    ];
  };
  const padding = uncoveredPadding(map);
  const [top, right] = [whole.top + padding[0], whole.right - padding[1]];
  const [bottom, left] = [whole.bottom - padding[2], whole.left + padding[3]];
  const [x, y] = onScreen(at);
  // A link may name a pin that its view does not show.
  if (x < whole.left || x > whole.right || y < whole.top || y > whole.bottom) return;
  let box = boundingExtent(
    found?.at === "face" ? pathsOf(found.face.geometry).flat().map(onScreen) : [[x, y]],
  );
  if (getWidth(box) > right - left || getHeight(box) > bottom - top) box = [x, y, x, y];
  const isClear =
    box[2] < card.left - MARGIN + 1 || box[3] < card.top - MARGIN + 1 || box[1] > card.bottom + MARGIN;
  if (isClear) return;
  const dx = shiftInto(box[0], box[2], left, right);
  const dy = shiftInto(box[1], box[3], top, bottom);
  view.animate({ center: [center[0] - dx * resolution, center[1] + dy * resolution], duration: duration() });
}
