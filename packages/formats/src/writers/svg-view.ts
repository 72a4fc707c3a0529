import type { Position } from "geojson";
import { emptyBox, extendBox, pathsOf, pointsOf } from "../geometry.ts";
import type { AnyFeature, Box } from "../types.ts";

const METRES_PER_DEGREE = 111_320;
/** Path data counts in fifths of a pixel, which keeps it in small whole numbers. */
export const STEPS_PER_PIXEL = 5;

/** The box of the features, with longitudes from 0° to 360° if that makes it narrower. */
function extentOf(features: readonly AnyFeature[], isGeographic: boolean): Box {
  const [plain, shifted] = [emptyBox(), emptyBox()];
  for (const { geometry } of features) {
    for (const path of [...pathsOf(geometry), pointsOf(geometry)]) {
      for (const [x, y] of path) {
        extendBox(plain, x, y);
        extendBox(shifted, x < 0 ? x + 360 : x, y);
      }
    }
  }
  if (plain[0] > plain[2]) return [0, 0, 1, 1];
  return isGeographic && shifted[2] - shifted[0] < Math.min(270, plain[2] - plain[0] - 1) ? shifted : plain;
}

/** Places a map in a frame whose corner is the origin. Lon/lat is drawn true to scale at its middle latitude. */
export class View {
  readonly width: number;
  readonly height: number;
  /** Metres, or map units, to a pixel. */
  readonly pixelSize: number;
  readonly #isGeographic: boolean;
  readonly #centre: Position;
  readonly #scaleX: number;
  readonly #scaleY: number;

  /** The frame is `width` wide, and as high as `subject` needs within pleasing proportions. */
  constructor(subject: readonly AnyFeature[], isGeographic: boolean, width: number) {
    const [minX, minY, maxX, maxY] = extentOf(subject, isGeographic);
    this.#isGeographic = isGeographic;
    this.#centre = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
    const squeeze = isGeographic ? Math.max(0.05, Math.cos((this.#centre[1] * Math.PI) / 180)) : 1;
    const [across, up] = [(maxX - minX) * squeeze, maxY - minY];
    this.width = width;
    this.height = Math.round(width * Math.min(1.2, Math.max(0.5, up / across || 0.6)));
    const span = Math.max(across / this.width, up / this.height) || (isGeographic ? 0.005 : 100) / width;
    this.#scaleY = 0.96 / span;
    this.#scaleX = this.#scaleY * squeeze;
    this.pixelSize = (isGeographic ? METRES_PER_DEGREE : 1) / this.#scaleY;
  }

  /** In pixels. */
  place([x, y]: Position): [number, number] {
    const east = x - this.#centre[0];
    const wrapped = this.#isGeographic && Math.abs(east) > 180.001 ? east - 360 * Math.sign(east) : east;
    return [this.width / 2 + wrapped * this.#scaleX, this.height / 2 - (y - this.#centre[1]) * this.#scaleY];
  }

  /** Path data in steps, or "" for a path that is outside the frame. */
  pathData(path: readonly Position[], isRing: boolean): string {
    const box = emptyBox();
    let data = "";
    let [lastX, lastY] = [Number.NaN, Number.NaN];
    for (const position of path) {
      const placed = this.place(position);
      extendBox(box, ...placed);
      const [x, y] = [Math.round(placed[0] * STEPS_PER_PIXEL), Math.round(placed[1] * STEPS_PER_PIXEL)];
      const crossesSeam =
        !isRing && this.#isGeographic && Math.abs(x - lastX) > 180 * this.#scaleX * STEPS_PER_PIXEL;
      if (data === "" || crossesSeam) data += `M${x} ${y}l0 0`;
      else if (x !== lastX || y !== lastY) data += ` ${x - lastX} ${y - lastY}`;
      [lastX, lastY] = [x, y];
    }
    if (box[2] < 0 || box[3] < 0 || box[0] > this.width || box[1] > this.height) return "";
    return data.replaceAll("l0 0 ", "l").replaceAll(" -", "-") + (isRing ? "z" : "");
  }
}
