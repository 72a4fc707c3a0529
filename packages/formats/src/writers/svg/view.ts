import type { Position } from "geojson";
import { emptyBox, extendBox, pathsOf, pointsOf } from "../../geometry.ts";
import type { AnyFeature, Box } from "../../types.ts";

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

interface Frame {
  readonly width: number;
  readonly height: number;
  readonly isGeographic: boolean;
  /** Longitudes are drawn within 180° of this one. */
  readonly meridian: number;
  /** The position in the middle. */
  readonly centre: Position;
  /** Pixels to a unit of each coordinate. */
  readonly scaleX: number;
  readonly scaleY: number;
}

/** A view that is `width` wide, and as high as `subject` needs within pleasing proportions. */
export function fittedView(subject: readonly AnyFeature[], isGeographic: boolean, width: number): View {
  const [minX, minY, maxX, maxY] = extentOf(subject, isGeographic);
  const centre = [minX / 2 + maxX / 2, minY / 2 + maxY / 2];
  const squeeze = isGeographic ? Math.max(0.05, Math.cos((centre[1] * Math.PI) / 180)) : 1;
  const [across, up] = [(maxX - minX) * squeeze, maxY - minY];
  const height = Math.round(width * Math.min(0.8, Math.max(0.35, up / across || 0.6)));
  const span = Math.max(across / width, up / height) || (isGeographic ? 0.005 : 100) / width;
  // A few faces need their surroundings, whereas many fill the frame.
  const scaleY = (subject.length > 100 ? 0.94 : 0.8) / span;
  return new View({
    width,
    height,
    isGeographic,
    meridian: centre[0],
    centre,
    scaleX: scaleY * squeeze,
    scaleY,
  });
}

/** Places a map in a frame whose corner is the origin. Lon/lat is drawn true to scale at its middle latitude. */
export class View {
  readonly width: number;
  readonly height: number;
  /** Metres, or map units, to a pixel. */
  readonly pixelSize: number;
  readonly #frame: Frame;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.width = frame.width;
    this.height = frame.height;
    this.pixelSize = (frame.isGeographic ? METRES_PER_DEGREE : 1) / frame.scaleY;
  }

  /** A view of the same width that enlarges the surroundings of a pixel of this one. */
  enlarged([x, y]: Position, zoom: number, height: number): View {
    const { centre, scaleX, scaleY } = this.#frame;
    return new View({
      ...this.#frame,
      height,
      centre: [centre[0] + (x - this.width / 2) / scaleX, centre[1] - (y - this.height / 2) / scaleY],
      scaleX: zoom * scaleX,
      scaleY: zoom * scaleY,
    });
  }

  /** In pixels. */
  place([x, y]: Position): [number, number] {
    const { centre, meridian, scaleX, scaleY, isGeographic } = this.#frame;
    const wrapped = isGeographic && Math.abs(x - meridian) > 180.001 ? x - 360 * Math.sign(x - meridian) : x;
    return [this.width / 2 + (wrapped - centre[0]) * scaleX, this.height / 2 - (y - centre[1]) * scaleY];
  }

  /** Path data in steps, or "" for a path that is outside the frame. */
  pathData(path: readonly Position[], isRing: boolean): string {
    const { isGeographic, scaleX } = this.#frame;
    const longestStep = isGeographic && !isRing ? 180 * scaleX * STEPS_PER_PIXEL : Infinity;
    const box = emptyBox();
    let data = "";
    let [lastX, lastY] = [Number.NaN, Number.NaN];
    for (const position of path) {
      const placed = this.place(position);
      extendBox(box, ...placed);
      const [x, y] = [Math.round(placed[0] * STEPS_PER_PIXEL), Math.round(placed[1] * STEPS_PER_PIXEL)];
      // A line that leaves at one side of the world starts afresh at the other.
      if (data === "" || Math.abs(x - lastX) > longestStep) data += `M${x} ${y}l0 0`;
      else if (x !== lastX || y !== lastY) data += ` ${x - lastX} ${y - lastY}`;
      [lastX, lastY] = [x, y];
    }
    if (box[2] < 0 || box[3] < 0 || box[0] > this.width || box[1] > this.height) return "";
    return data.replaceAll("l0 0 ", "l").replaceAll(" -", "-") + (isRing ? "z" : "");
  }
}
