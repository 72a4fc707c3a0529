import { withRoom } from "@manyfaces/arrangement/internal";
import type { Position } from "geojson";
import { viewOf } from "../input/bytes.ts";
import type { AnyFeature } from "../types.ts";

const [COMMA, MINUS, POINT, ZERO, OPEN, CLOSE, CLOSE_OBJECT] = Array.from(",-.0[]}", (char) =>
  char.charCodeAt(0),
);
/** Nearly all longitudes and latitudes in use have at most seven decimals. */
const SCALE = 1e7;
/** The room that the longest number takes, with its comma. */
const NUMBER_ROOM = 26;

const encoder = new TextEncoder();

/** The characters of 0000 to 9999, each four as one big-endian word. */
const DIGITS = new Uint32Array(10_000);
for (let i = 0; i < DIGITS.length; i++)
  DIGITS[i] = i === 0 ? 0x30303030 : (DIGITS[(i / 10) | 0] << 8) | (ZERO + (i % 10));

/** Writes a whole number below 10,000, and may spoil three more bytes. Returns where it ends. */
function putSmall(view: DataView, at: number, whole: number): number {
  const length = whole < 10 ? 1 : whole < 100 ? 2 : whole < 1000 ? 3 : 4;
  view.setUint32(at, DIGITS[whole] << (32 - 8 * length));
  return at + length;
}

/** Writes a number so that it reads back exactly. Returns where it ends. */
function putNumber(view: DataView, start: number, value: number): number {
  let at = start;
  const size = Math.abs(value);
  const scaled = Math.round(size * SCALE);
  if (typeof value !== "number" || !(size < 10_000) || scaled / SCALE !== size) {
    const text = Number.isFinite(value) ? String(value) : "null";
    for (let i = 0; i < text.length; i++) view.setUint8(at++, text.charCodeAt(i));
    return at;
  }
  if (value < 0) view.setUint8(at++, MINUS);
  const whole = size | 0;
  const decimals = (scaled - whole * SCALE) | 0;
  at = putSmall(view, at, whole);
  if (decimals === 0) return at;
  view.setUint32(at, DIGITS[(decimals / 10_000) | 0]);
  view.setUint32(at + 4, DIGITS[decimals % 10_000]);
  // Seven decimals leave the first of the eight digits free.
  view.setUint8(at, POINT);
  for (at += 8; view.getUint8(at - 1) === ZERO; ) at--;
  return at;
}

/** Writes features as UTF-8 JSON. Coordinates are most of a file, and come out several times faster than by `JSON.stringify`. */
export class JsonBytes {
  #bytes = new Uint8Array(2 ** 16);
  #view = viewOf(this.#bytes);
  #size = 0;

  text(text: string): void {
    this.#reserve(3 * text.length);
    this.#size += encoder.encodeInto(text, this.#bytes.subarray(this.#size)).written;
  }

  /** Writes `before`, then the feature. */
  feature(feature: AnyFeature, before: string): void {
    const { type, id, properties, geometry } = feature;
    const hasMore = Object.keys(feature).length > (id === undefined ? 3 : 4);
    if (hasMore || (geometry?.type !== "Polygon" && geometry?.type !== "LineString")) {
      this.text(before + JSON.stringify(feature));
      return;
    }
    const members = JSON.stringify({ type, id, properties }).slice(0, -1);
    this.text(`${before}${members},"geometry":{"type":"${geometry.type}","coordinates":`);
    if (geometry.type === "LineString") this.#path(geometry.coordinates);
    else this.#rings(geometry.coordinates);
    this.#bytes[this.#size++] = CLOSE_OBJECT;
    this.#bytes[this.#size++] = CLOSE_OBJECT;
  }

  /** What has been written since the last call. */
  take(): Uint8Array {
    const bytes = this.#bytes.slice(0, this.#size);
    this.#size = 0;
    return bytes;
  }

  /** Makes room for `size` bytes and a few brackets. */
  #reserve(size: number): void {
    if (this.#size + size + 8 <= this.#bytes.length) return;
    this.#bytes = withRoom(this.#bytes, this.#size + size + 8);
    this.#view = viewOf(this.#bytes);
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
        at = putNumber(this.#view, at, position[axis]);
      }
      bytes[at++] = CLOSE;
    }
    bytes[at++] = CLOSE;
    this.#size = at;
  }
}
