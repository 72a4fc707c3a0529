import type { AnyFeature } from "../../types.ts";
import type { View } from "./view.ts";

/** From small faces to large: the small are the hardest to see, so they are the strongest. */
const RAMP = ["#c2364d", "#ec6a47", "#f6a254", "#f4d07c", "#b4d3b2", "#cfe2dc"];

const figure = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });

export function formatArea(area: number, isMetric: boolean): string {
  if (!isMetric) return `${figure(area)} units²`;
  if (area >= 1e6) return `${figure(area / 1e6)} km²`;
  return area >= 1e4 ? `${figure(area / 1e4)} ha` : `${figure(area)} m²`;
}

/** The greatest of 1, 2 or 5 times a power of ten that is at most `value`. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((step) => step * power <= value) ?? 1);
}

/** How faces are coloured. */
export interface Colouring {
  colourOf(face: AnyFeature): string;
  /** What a face's tooltip says of its colour, beyond its area. */
  describe(face: AnyFeature): string;
  /** The key, which ends at x = 0. */
  legend(isMetric: boolean): string;
}

/** A strip of colours that ends at x = 0, with a mark between each two. The texts must be escaped already. */
export function strip(title: string, colours: readonly string[], marks: readonly string[]): string {
  const step = 84;
  const left = -step * colours.length;
  const swatches = colours.map(
    (colour, index) =>
      `<rect x="${left + step * index}" width="${step - 2}" height="10" rx="2" fill="${colour}"/>${
        index > 0
          ? `<text x="${left + step * index}" y="28" text-anchor="middle">${marks[index - 1]}</text>`
          : ""
      }`,
  );
  return `<text x="${left}" y="-9">${title}</text>${swatches.join("")}`;
}

/** Sorts faces into colours by area, with round numbers between the classes. */
export class AreaClasses implements Colouring {
  readonly median: number;
  readonly #breaks: number[];

  constructor(areas: readonly number[]) {
    const sorted = Float64Array.from(areas.filter((area) => area > 0 && area < Infinity)).sort();
    const breaks = [0.25, 0.5, 0.75, 0.9, 0.98].map((share) =>
      roundDown(sorted[Math.floor(share * sorted.length)]),
    );
    this.median = sorted[sorted.length >> 1];
    this.#breaks = [...new Set(breaks)].filter((limit) => limit > sorted[0]);
  }

  #colour(index: number): string {
    const count = this.#breaks.length;
    return RAMP[count === 0 ? 2 : Math.round((index * (RAMP.length - 1)) / count)];
  }

  describe(): string {
    return "";
  }

  colourOf(face: AnyFeature): string {
    const area = face.properties?.area ?? Infinity;
    return this.#colour(this.#breaks.filter((limit) => limit <= area).length);
  }

  legend(isMetric: boolean): string {
    if (this.#breaks.length === 0) return "";
    const colours = Array.from({ length: this.#breaks.length + 1 }, (_, index) => this.#colour(index));
    return strip(
      "Area of the face",
      colours,
      this.#breaks.map((limit) => formatArea(limit, isMetric)),
    );
  }
}

/** A scale bar that starts at the origin. */
export function scaleBar(view: View, isMetric: boolean): string {
  const length = roundDown(160 * view.pixelSize);
  const pixels = (length / view.pixelSize).toFixed(1);
  const unit = !isMetric
    ? `${figure(length)} units`
    : length < 1000
      ? `${figure(length)} m`
      : `${figure(length / 1000)} km`;
  const plate = `<rect x="-8" y="-18" width="${Number(pixels) + 24 + 7 * unit.length}" height="26" rx="4" fill="#fff" opacity=".85"/>`;
  return `${plate}<path d="M0-7v6h${pixels}v-6" fill="none" stroke="#5d6470" stroke-width="1.2"/><text x="${pixels}" dx="8">${unit}</text>`;
}
