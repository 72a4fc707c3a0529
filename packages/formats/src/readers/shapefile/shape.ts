import { LINE, type PathsBuilder } from "@manyfaces/partition/internal";
import type { Geometry, Position } from "geojson";
import { limits } from "../../limits.ts";
import { type Parts, polygonsOf, ShapeError } from "./rings.ts";

/** The last digit of a shape's type. With heights it is 10 more, and with measures 20. */
const [POINT, LINES, POLYGON, POINTS] = [1, 3, 5, 8];

export const isShapeType = (type: number): boolean =>
  type === 0 || (type < 30 && [POINT, LINES, POLYGON, POINTS].includes(type % 10));

const impossible = () => new ShapeError("is corrupt: it has an impossible type or size");

/** One record of a .shp file. */
export class Shape implements Parts {
  readonly starts: number[] = [];
  readonly #view: DataView;
  readonly #kind: number;
  /** Where the x and y of the vertices start, and their heights if they have any. */
  #xy = 0;
  #z = 0;

  /** The record's content is the `size` bytes from `at`. */
  constructor(view: DataView, at: number, size: number, fileType: number) {
    const type = size < 4 ? -1 : view.getInt32(at, true);
    if (type !== 0 && type !== fileType) throw impossible();
    this.#view = view;
    this.#kind = type % 10;
    if (type === 0) return;
    const hasParts = this.#kind === LINES || this.#kind === POLYGON;
    const headSize = this.#kind === POINT ? 4 : hasParts ? 44 : 40;
    if (size < headSize) throw impossible();
    const partCount = hasParts ? view.getUint32(at + 36, true) : 0;
    const count = this.#kind === POINT ? 1 : view.getUint32(at + headSize - 4, true);
    this.#xy = at + headSize + 4 * partCount;
    let end = this.#xy + 16 * count;
    if (type > 10 && type < 20 && count > 0) {
      this.#z = this.#kind === POINT ? end : end + 16;
      end = this.#z + 8 * count;
    }
    if (end > at + size) throw impossible();
    if (count === 0 || (hasParts && partCount === 0)) return;
    this.starts.push(0);
    for (let part = 1, last = 0; part < partCount; part++) {
      const start = view.getUint32(at + headSize + 4 * part, true);
      if (start < last || start > count) throw impossible();
      if (start > last && start < count) this.starts.push(start);
      last = start;
    }
    this.starts.push(count);
  }

  get hasPaths(): boolean {
    return (this.#kind === LINES || this.#kind === POLYGON) && this.starts.length > 0;
  }

  x(vertex: number): number {
    return this.#view.getFloat64(this.#xy + 16 * vertex, true);
  }

  y(vertex: number): number {
    return this.#view.getFloat64(this.#xy + 16 * vertex + 8, true);
  }

  #addVertices(builder: PathsBuilder, part: number, isReversed: boolean): void {
    const first = this.starts[part];
    const last = this.starts[part + 1] - 1;
    for (let i = 0; i <= last - first; i++) {
      const vertex = isReversed ? last - i : first + i;
      builder.addVertex(this.x(vertex), this.y(vertex));
    }
  }

  /** Only if `hasPaths`. */
  addPaths(builder: PathsBuilder): void {
    if (this.#kind === LINES) {
      for (let part = 0; part < this.starts.length - 1; part++) {
        this.#addVertices(builder, part, false);
        builder.endPath(LINE);
      }
      return;
    }
    const { polygons, isReversed } = polygonsOf(this);
    for (const rings of polygons) {
      for (let i = 0; i < rings.length; i++) {
        this.#addVertices(builder, rings[i], isReversed);
        builder.endRing(i);
      }
    }
  }

  #positions(part: number): Position[] {
    const positions: Position[] = [];
    for (let vertex = this.starts[part]; vertex < this.starts[part + 1]; vertex++) {
      const [x, y] = [this.x(vertex), this.y(vertex)];
      positions.push(this.#z ? [x, y, this.#view.getFloat64(this.#z + 8 * vertex, true)] : [x, y]);
    }
    return positions;
  }

  geometry(): Geometry | null {
    const count = this.starts.at(-1);
    if (!count) return null;
    if (count > limits.positions)
      throw new ShapeError(`has over ${limits.positions / 1e6} million positions, which is the limit`);
    const paths = this.starts.slice(1).map((_, part) => this.#positions(part));
    if (this.#kind === POLYGON) {
      const { polygons, isReversed } = polygonsOf(this);
      const coordinates = polygons.map((rings) =>
        rings.map((part) => (isReversed ? paths[part].reverse() : paths[part])),
      );
      return coordinates.length > 1
        ? { type: "MultiPolygon", coordinates }
        : { type: "Polygon", coordinates: coordinates[0] };
    }
    if (this.#kind === LINES) {
      return paths.length > 1
        ? { type: "MultiLineString", coordinates: paths }
        : { type: "LineString", coordinates: paths[0] };
    }
    return count > 1
      ? { type: "MultiPoint", coordinates: paths[0] }
      : { type: "Point", coordinates: paths[0][0] };
  }
}
