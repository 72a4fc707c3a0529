import { effect, signal } from "@preact/signals";
import { buffer, containsExtent } from "ol/extent.js";
import Layer from "ol/layer/Layer.js";
import type { FrameState, default as OlMap } from "ol/Map.js";
import ViewHint from "ol/ViewHint.js";
import type { Picture, Results } from "../paint/painter.worker.ts";
import type { Viewport } from "../paint/pen.ts";
import { latestOnly } from "../shared/latest-only.ts";
import { themeName } from "../state/appearance.ts";
import { faceColors } from "../state/colors.ts";
import { reportAs } from "../state/notice.ts";
import { scene, source } from "../state/scene.ts";
import { solution } from "../state/solution.ts";
import { tiles } from "../state/workspace.ts";
import { painter } from "../workers/connect.ts";

/** Pixels painted beyond each side of the map, for a pan to bring in. */
const MARGIN = 160;

/** Whether the picture on show is behind the state of the page. */
export const painting = signal(true);

/** Shows the painter's latest picture, shifted and scaled to the view until the next one comes. */
export function pictureLayer(map: OlMap): Layer {
  const canvas = document.createElement("canvas");
  canvas.className = "picture";
  const wanted = signal<Viewport | null>(null);
  let shown: Picture | undefined;
  let latest: Picture | undefined;

  const layer = new Layer({
    render(frame) {
      if (!serves(wanted.peek(), frame)) wanted.value = viewportFor(frame);
      canvas.hidden = shown?.scene.source !== source.peek();
      if (shown) place(canvas, shown.viewport, frame);
      return canvas;
    },
  });

  const paint = latestOnly(async (picture: Picture) => {
    const bitmap = await painter.call((remote) => remote.paint(picture));
    canvas.width = bitmap.width;
    canvas.height = bitmap.height;
    canvas.getContext("bitmaprenderer")?.transferFromImageBitmap(bitmap);
    shown = picture;
    map.renderSync();
    painting.value = picture !== latest;
  }, reportAs("Could not draw the map"));

  // The picture of other data is hidden at once.
  source.subscribe(() => layer.changed());
  let sent: unknown;
  effect(() => {
    if (sent !== faceColors.value) sendResults();
    sent = faceColors.value;
    if (!scene.value || !wanted.value) return;
    latest = { scene: scene.value, viewport: wanted.value, theme: themeName.value, translucent: tiles.value };
    painting.value = true;
    paint(latest);
  });
  return layer;
}

function sendResults(): void {
  let results: Results | null = null;
  if (solution.value && faceColors.value) {
    const { faces, names, points, places } = solution.value;
    results = {
      faces,
      names,
      points,
      places,
      colors: faceColors.value.colors,
      palette: faceColors.value.palette,
    };
  }
  painter.call((remote) => remote.setResults(results)).catch(reportAs("Could not draw the map"));
}

function serves(viewport: Viewport | null, { extent, viewState, viewHints }: FrameState): boolean {
  if (!viewport || !extent || !containsExtent(viewport.extent, extent)) return false;
  const moving = viewHints[ViewHint.ANIMATING] > 0 || viewHints[ViewHint.INTERACTING] > 0;
  return moving || viewport.resolution === viewState.resolution;
}

function viewportFor({ extent, viewState: { resolution }, pixelRatio }: FrameState): Viewport | null {
  return extent && { extent: buffer(extent, MARGIN * resolution), resolution, pixelRatio };
}

function place(canvas: HTMLCanvasElement, painted: Viewport, { extent, viewState }: FrameState): void {
  if (!extent) return;
  const { resolution } = viewState;
  const left = (painted.extent[0] - extent[0]) / resolution;
  const top = (extent[3] - painted.extent[3]) / resolution;
  const scale = painted.resolution / resolution / painted.pixelRatio;
  // Whole device pixels keep lines and names sharp.
  const snap = (pixels: number) => Math.round(pixels * painted.pixelRatio) / painted.pixelRatio;
  canvas.style.transform = `translate(${snap(left)}px, ${snap(top)}px) scale(${scale})`;
}
