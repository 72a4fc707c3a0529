// Colours for faces by any of their fields.
import { FormatError, quote } from "../../errors.ts";
import type { AnyFeature } from "../../types.ts";
import { type Colouring, strip } from "./key.ts";
import { escapeText } from "./map.ts";

/** From low values to high. */
const RAMP = ["#fbf3d5", "#f4d07c", "#f6a254", "#ec6a47", "#c2364d", "#7d2450"];
const HUES = ["#7fb3d5", "#f6a254", "#8fc79a", "#e58b94", "#b39ddb", "#f4d07c", "#6fc7c1", "#c9a387"];
const NO_VALUE = "#dfe1e5";
/** A key lists this many values, in rows of four. */
const MOST_LISTED = 8;

const cellOf = ({ properties }: AnyFeature, field: string): unknown =>
  properties && Object.hasOwn(properties, field) && properties[field] !== "" ? properties[field] : undefined;

const textOf = (value: unknown): string =>
  typeof value === "object" ? JSON.stringify(value) : String(value);

const shortened = (text: string, most: number): string =>
  escapeText([...text].length > most ? `${[...text].slice(0, most - 1).join("")}…` : text);

const swatch = (x: number, y: number, colour: string, text: string): string =>
  `<rect x="${x}" y="${y}" width="14" height="10" rx="2" fill="${colour}"/><text x="${x + 19}" y="${y + 10}">${text}</text>`;

/** Quantiles of the values above the least, which is often a crowd of zeros, with as few digits as part them. */
function breaksOf(sorted: Float64Array): number[] {
  const rest = sorted.filter((value) => value > sorted[0]);
  const isCrowded = rest.length < 0.8 * sorted.length;
  const shares = isCrowded ? [0, 0.4, 0.7, 0.9, 0.97] : [0.17, 0.33, 0.5, 0.7, 0.9];
  const exact = new Set(rest.length > 0 ? shares.map((share) => rest[Math.floor(share * rest.length)]) : []);
  for (let digits = 2; digits < 16; digits++) {
    const down = (value: number): number => {
      const near = Number(value.toPrecision(digits));
      const unit = 10 ** (Math.floor(Math.log10(Math.abs(value))) - digits + 1);
      return near <= value ? near : Number((near - unit).toPrecision(digits));
    };
    const round = new Set([...exact].map(down).filter((limit) => limit > sorted[0]));
    if (round.size === exact.size) return [...round];
  }
  return [...exact];
}

function byNumber(
  field: string,
  numbers: readonly number[],
  hasBlanks: boolean,
): Omit<Colouring, "describe"> {
  const breaks = breaksOf(Float64Array.from(numbers).sort());
  const colours = Array.from(
    { length: breaks.length + 1 },
    (_, index) => RAMP[Math.round((index * (RAMP.length - 1)) / Math.max(breaks.length, 2))],
  );
  const shown = (limit: number): string =>
    limit.toLocaleString("en", {
      maximumSignificantDigits: 8,
      notation: limit >= 1e7 ? "compact" : "standard",
    });
  return {
    colourOf(face) {
      const value = Number(cellOf(face, field) ?? Number.NaN);
      return Number.isNaN(value) ? NO_VALUE : colours[breaks.filter((limit) => limit <= value).length];
    },
    legend: () =>
      strip(shortened(field, 12 * colours.length), colours, breaks.map(shown)) +
      (hasBlanks ? swatch(-84 * colours.length - 84, 0, NO_VALUE, "none") : ""),
  };
}

/** The commonest values are in the key. With more values than hues, the hues come round again. */
function byValue(field: string, values: readonly unknown[], hasBlanks: boolean): Omit<Colouring, "describe"> {
  const counts = new Map<string, number>();
  for (const text of values.map(textOf)) counts.set(text, (counts.get(text) ?? 0) + 1);
  const ranked = [...counts].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
  const colours = new Map(ranked.map(([text], rank) => [text, HUES[rank % HUES.length]]));
  const listed = [...colours].slice(0, MOST_LISTED - Number(hasBlanks));
  const title =
    listed.length < colours.size ? ` (${listed.length} of ${colours.size} values; colours repeat)` : "";
  if (hasBlanks) listed.push(["none", NO_VALUE]);
  const left = -140 * Math.min(4, listed.length);
  const entries = listed.map(([text, colour], i) =>
    swatch(left + 140 * (i % 4), 20 * (i >> 2), colour, shortened(text, 16)),
  );
  return {
    colourOf: (face) => colours.get(textOf(cellOf(face, field) ?? "")) ?? NO_VALUE,
    legend: () => `<text x="${left}" y="-9">${shortened(field, 20)}${title}</text>${entries.join("")}`,
  };
}

/** Text counts as a number, as a CSV file's must, unless it has the leading zero of a code. */
const isNumber = (value: unknown): boolean =>
  typeof value === "number"
    ? Number.isFinite(value)
    : typeof value === "string" && /^-?(0|[1-9]\d{0,30})(\.\d+)?$/.test(value);

/** @throws FormatError if there are faces, and none has the field. */
export function colouringBy(field: string, faces: readonly AnyFeature[]): Colouring {
  if (faces.length > 0 && !faces.some(({ properties }) => Object.hasOwn(properties ?? {}, field))) {
    const names = Object.keys(faces[0].properties ?? {})
      .slice(0, 12)
      .map(quote);
    throw new FormatError(`no face has the field ${quote(field)} to colour by; one has ${names.join(", ")}`);
  }
  const values = faces.map((face) => cellOf(face, field) ?? null).filter((value) => value !== null);
  const hasBlanks = values.length < faces.length;
  const isNumeric = values.length > 0 && values.every(isNumber);
  return {
    ...(isNumeric ? byNumber(field, values.map(Number), hasBlanks) : byValue(field, values, hasBlanks)),
    describe: (face) => `${field}: ${textOf(cellOf(face, field) ?? "none")}`,
  };
}
