import type { Position } from "geojson";
import { withRoom } from "../input/bytes.ts";
import type { AnyFeature } from "../types.ts";

const [COMMA, MINUS, POINT, ZERO, OPEN, CLOSE, CLOSE_OBJECT] = Array.from(",-.0[]}", (char) =>
  char.charCodeAt(0),
);
/** Nearly all coordinates in use have at most seven decimals. */
const SCALE = 1e7;
/** The room that the longest number takes, with its comma. */
const NUMBER_ROOM = 26;

const encoder = new TextEncoder();

/** Writes a whole number below 2³¹, with zeros in front up to `width` digits. Returns where it ends. */
function putDigits(bytes: Uint8Array, at: number, whole: number, width: 1 | 7): number {
  let length: number = width;
  for (let power = width === 1 ? 10 : SCALE; power <= whole; power *= 10) length++;
  for (let i = at + length - 1, rest = whole; i >= at; i--) {
    const tens = (rest / 10) | 0;
    bytes[i] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  return at + length;
}

/** Writes a number so that it reads back exactly. Returns where it ends. */
function putNumber(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  const size = Math.abs(value);
  const scaled = Math.round(size * SCALE);
  if (typeof value !== "number" || !(size < 1e8) || scaled / SCALE !== size) {
    const text = Number.isFinite(value) ? String(value) : "null";
    for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    return at;
  }
  if (value < 0) bytes[at++] = MINUS;
  const whole = Math.floor(size) | 0;
  const decimals = (scaled - whole * SCALE) | 0;
  at = putDigits(bytes, at, whole, 1);
  if (decimals === 0) return at;
  bytes[at++] = POINT;
  at = putDigits(bytes, at, decimals, 7);
  while (bytes[at - 1] === ZERO) at--;
  return at;
}

/** Writes features as UTF-8 JSON. Coordinates are most of a file, and come out several times faster than by `JSON.stringify`. */
export class JsonBytes {
  #bytes = new Uint8Array(2 ** 16);
  #size = 0;

  text(text: string): void {
    this.#reserve(3 * text.length);
    this.#size += encoder.encodeInto(text, this.#bytes.subarray(this.#size)).written;
  }

  /** Writes `before`, then the feature. */
  feature(feature: AnyFeature, before: string): void {
    const { geometry } = feature;
    if (geometry?.type !== "Polygon" && geometry?.type !== "LineString") {
      this.text(before + JSON.stringify(feature));
      return;
    }
    const members = JSON.stringify({ ...feature, geometry: undefined }).slice(0, -1);
    this.text(`${before}${members},"geometry":{"type":"${geometry.type}","coordinates":`);
    if (geometry.type === "LineString") this.#path(geometry.coordinates);
    else this.#rings(geometry.coordinates);
    this.#bytes.fill(CLOSE_OBJECT, this.#size, this.#size + 2);
    this.#size += 2;
  }

  /** What has been written since the last call. */
  take(): Uint8Array {
    const bytes = this.#bytes.slice(0, this.#size);
    this.#size = 0;
    return bytes;
  }

  /** Makes room for `size` bytes and a few brackets. */
  #reserve(size: number): void {
    this.#bytes = withRoom(this.#bytes, this.#size + size + 8);
  }

  #rings(rings: readonly Position[][]): void {
    this.#bytes[this.#size++] = OPEN;
    for (let i = 0; i < rings.length; i++) {
      if (i > 0) this.#bytes[this.#size++] = COMMA;
      this.#path(rings[i]);
    }
    this.#bytes[this.#size++] = CLOSE;
  }

  #path(path: readonly Position[]): void {
    let room = 0;
    for (let i = 0; i < path.length; i++) room += 3 + NUMBER_ROOM * path[i].length;
    this.#reserve(room);
    const bytes = this.#bytes;
    let at = this.#size;
    bytes[at++] = OPEN;
    for (let i = 0; i < path.length; i++) {
      const position = path[i];
      if (i > 0) bytes[at++] = COMMA;
      bytes[at++] = OPEN;
      for (let axis = 0; axis < position.length; axis++) {
        if (axis > 0) bytes[at++] = COMMA;
        at = putNumber(bytes, at, position[axis]);
      }
      bytes[at++] = CLOSE;
    }
    bytes[at++] = CLOSE;
    this.#size = at;
  }
}
