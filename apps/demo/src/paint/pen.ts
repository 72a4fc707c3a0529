import type { Paths } from "@manyfaces/partition";
import type { Extent } from "ol/extent.js";
import { boxesMeeting } from "../shared/geometry.ts";
import { boxesOf, HOLE } from "../shared/paths.ts";

export interface Viewport {
  /** In map coordinates. */
  readonly extent: Extent;
  /** Map units per CSS pixel. */
  readonly resolution: number;
  readonly pixelRatio: number;
}

/** Vertices closer than this many pixels to the last one drawn are passed over. */
const LEAST_STEP = 0.7;

/** Rasterisers slow down badly on one huge path, and have an overhead on tiny ones. */
const BATCH_SIZE = 64;

/** Draws map coordinates on a canvas whose unit is the CSS pixel. */
export class Pen {
  readonly context: OffscreenCanvasRenderingContext2D;
  readonly viewport: Viewport;

  constructor(viewport: Viewport) {
    const { extent, resolution, pixelRatio } = viewport;
    const pixels = (length: number) => Math.max(1, Math.round((length / resolution) * pixelRatio));
    const canvas = new OffscreenCanvas(pixels(extent[2] - extent[0]), pixels(extent[3] - extent[1]));
    // Drawing on the processor keeps a heavy picture from stalling the GPU, which the page shares.
    const context = canvas.getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("This browser cannot draw in the background.");
    context.scale(pixelRatio, pixelRatio);
    this.context = context;
    this.viewport = viewport;
  }

  x(mapX: number): number {
    return (mapX - this.viewport.extent[0]) / this.viewport.resolution;
  }

  y(mapY: number): number {
    return (this.viewport.extent[3] - mapY) / this.viewport.resolution;
  }

  /** The numbers of the paths that may show, ascending. */
  visible(paths: Paths): number[] {
    return boxesMeeting(boxesOf(paths), this.viewport.extent);
  }

  stroke(paths: Paths, chosen: readonly number[], color: string, width: number): void {
    this.context.strokeStyle = color;
    this.context.lineWidth = width;
    this.context.lineJoin = "round";
    this.#inBatches(paths, chosen, () => this.context.stroke());
  }

  fill(paths: Paths, chosen: readonly number[], color: string): void {
    this.context.fillStyle = color;
    this.#inBatches(paths, chosen, () => this.context.fill());
  }

  /** Sets up centred text with a halo, for `write`. */
  useFont(font: string, color: string, halo: string, haloWidth: number): void {
    this.context.font = `${font} Inter, system-ui, sans-serif`;
    this.context.textAlign = "center";
    this.context.textBaseline = "middle";
    this.context.fillStyle = color;
    this.context.strokeStyle = halo;
    this.context.lineWidth = haloWidth;
  }

  /** @param x - In pixels, as is y. */
  write(text: string, x: number, y: number, angle = 0): void {
    this.context.save();
    this.context.translate(x, y);
    this.context.rotate(angle);
    this.context.strokeText(text, 0, 0);
    this.context.fillText(text, 0, 0);
    this.context.restore();
  }

  #inBatches({ coordinates, offsets, kinds }: Paths, chosen: readonly number[], draw: () => void): void {
    for (let at = 0; at < chosen.length; ) {
      this.context.beginPath();
      const end = at + BATCH_SIZE;
      // A hole is cut out only if it is filled together with its shell.
      for (; at < chosen.length && (at < end || kinds[chosen[at]] === HOLE); at++) {
        this.#trace(coordinates, 2 * offsets[chosen[at]], 2 * offsets[chosen[at] + 1]);
      }
      draw();
    }
  }

  #trace(coordinates: Float64Array, start: number, end: number): void {
    let lastX = this.x(coordinates[start]);
    let lastY = this.y(coordinates[start + 1]);
    this.context.moveTo(lastX, lastY);
    for (let i = start + 2; i < end; i += 2) {
      const x = this.x(coordinates[i]);
      const y = this.y(coordinates[i + 1]);
      if (i + 2 < end && Math.abs(x - lastX) + Math.abs(y - lastY) < LEAST_STEP) continue;
      this.context.lineTo(x, y);
      lastX = x;
      lastY = y;
    }
  }
}
