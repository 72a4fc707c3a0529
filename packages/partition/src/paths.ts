import { withRoom } from "@manyfaces/arrangement/internal";

/** The values of `Paths.kinds`. A polygon's shell comes first, and its holes follow it. */
export const LINE = 0;
export const SHELL = 1;
export const HOLE = 2;

export type Attributes = { [name: string]: unknown } | null;

/** Attributes that have not been parsed: feature f has the UTF-8 JSON from `offsets[f]` up to `offsets[f + 1]`, if any. */
export interface JsonColumn {
  readonly json: Uint8Array;
  readonly offsets: Uint32Array;
}

/**
 * Linework as flat columns, in GeoArrow's layout. It is plain data, so it can be posted to another thread, and
 * `buffersOf` lists what to transfer in place of copying.
 */
export interface Paths {
  /** x y per vertex, in the direction drawn. A ring repeats its first vertex. */
  readonly coordinates: Float64Array;
  /** Path p has the vertices from `offsets[p]` up to `offsets[p + 1]`. */
  readonly offsets: Int32Array;
  /** Per path: the number of its feature. They never descend. */
  readonly features: Int32Array;
  /** Per path: 0 for a line, 1 for a polygon's shell, 2 for a hole in the last shell. */
  readonly kinds: Uint8Array;
  /** Features that have no path count too. */
  readonly featureCount: number;
  /** Per feature. One that has none is known by its number. */
  readonly ids?: ArrayLike<string | number | undefined>;
  /** Per feature. */
  readonly attributes?: readonly Attributes[] | JsonColumn;
  /** Whether coordinates are map units rather than longitude and latitude, once that has been settled. */
  readonly planar?: boolean;
}

declare const TextDecoder: new () => { decode(bytes: Uint8Array): string };
const utf8 = /* @__PURE__ */ new TextDecoder();

/** A JSON column is parsed anew at each call. */
export function attributesOf({ attributes }: Paths, feature: number): Attributes {
  if (!attributes || !("json" in attributes)) return attributes?.[feature] ?? null;
  const text = attributes.json.subarray(attributes.offsets[feature], attributes.offsets[feature + 1]);
  return text.length > 0 ? JSON.parse(utf8.decode(text)) : null;
}

/** The transfer list with which `postMessage` moves the paths without copying their columns. */
export function buffersOf({ coordinates, offsets, features, kinds, attributes }: Paths): ArrayBuffer[] {
  const text = attributes && "json" in attributes ? [attributes.json, attributes.offsets] : [];
  const buffers = [coordinates, offsets, features, kinds, ...text].map(({ buffer }) => buffer);
  return [...new Set(buffers)].filter((buffer) => buffer instanceof ArrayBuffer);
}

function copyShifted(from: Int32Array, shift: number, to: Int32Array, at: number): void {
  for (let i = 0; i < from.length; i++) to[at + i] = from[i] + shift;
}

/** The features of several tables, in order. */
export function concatPaths(tables: readonly Paths[]): Paths {
  if (tables.length === 1) return tables[0];
  const builder = new PathsBuilder();
  for (const table of tables) builder.append(table);
  return builder.finish();
}

/** Collects `Paths`: vertices, then the end of their path, then the end of the paths' feature. */
export class PathsBuilder {
  #coordinates = new Float64Array(256);
  #offsets = new Int32Array(16);
  #features = new Int32Array(16);
  #kinds = new Uint8Array(16);
  readonly #ids: (string | number | undefined)[] = [];
  readonly #attributes: Attributes[] = [];
  vertexCount = 0;
  pathCount = 0;

  get featureCount(): number {
    return this.#ids.length;
  }

  addVertex(x: number, y: number): void {
    const at = 2 * this.vertexCount++;
    if (at === this.#coordinates.length) this.#coordinates = withRoom(this.#coordinates, at + 2);
    this.#coordinates[at] = x;
    this.#coordinates[at + 1] = y;
  }

  /** The x y pairs from `from` up to `to`. */
  addVertices(values: Float64Array, from = 0, to = values.length): void {
    const at = 2 * this.vertexCount;
    this.#coordinates = withRoom(this.#coordinates, at + to - from);
    this.#coordinates.set(values.subarray(from, to), at);
    this.vertexCount += (to - from) >> 1;
  }

  /** Closes a ring that is open. */
  endPath(kind: number): void {
    const path = this.pathCount++;
    if (kind !== LINE) this.#close(2 * this.#offsets[path], 2 * this.vertexCount - 2);
    if (path + 1 === this.#offsets.length) this.#reservePaths(path + 1);
    this.#offsets[path + 1] = this.vertexCount;
    this.#features[path] = this.#ids.length;
    this.#kinds[path] = kind;
  }

  /** Ends a ring of a polygon: 0 is its shell, and the others are its holes. */
  endRing(ring: number): void {
    this.endPath(ring === 0 ? SHELL : HOLE);
  }

  #close(first: number, last: number): void {
    const coordinates = this.#coordinates;
    const isOpen =
      coordinates[first] !== coordinates[last] || coordinates[first + 1] !== coordinates[last + 1];
    if (last > first && isOpen) this.addVertex(coordinates[first], coordinates[first + 1]);
  }

  /** A whole path of [x, y] positions. */
  addPath(positions: readonly (readonly number[])[], kind: number): void {
    const first = 2 * this.vertexCount;
    this.vertexCount += positions.length;
    const coordinates = withRoom(this.#coordinates, 2 * this.vertexCount);
    for (let i = 0; i < positions.length; i++) {
      coordinates[first + 2 * i] = positions[i][0];
      coordinates[first + 2 * i + 1] = positions[i][1];
    }
    this.#coordinates = coordinates;
    this.endPath(kind);
  }

  /** Copies the paths of a table from `from` up to `to`. */
  addPathsOf({ coordinates, offsets, kinds }: Paths, from: number, to: number): void {
    for (let path = from; path < to; path++) {
      this.addVertices(coordinates, 2 * offsets[path], 2 * offsets[path + 1]);
      this.endPath(kinds[path]);
    }
  }

  endFeature(id?: string | number, attributes: Attributes = null): void {
    this.#ids.push(id);
    this.#attributes.push(attributes);
  }

  /** Forgets the paths from this number on. They must belong to the feature that has not been ended. */
  truncate(pathCount: number): void {
    this.pathCount = pathCount;
    this.vertexCount = this.#offsets[pathCount];
  }

  /** The builder's own columns, which hold until something is added. They run on past the counts. */
  get coordinates(): Float64Array {
    return this.#coordinates;
  }

  get offsets(): Int32Array {
    return this.#offsets;
  }

  get kinds(): Uint8Array {
    return this.#kinds;
  }

  /** Adds all the features of a table. */
  append(paths: Paths): void {
    const { pathCount, vertexCount, featureCount } = this;
    const { offsets, features, kinds, ids } = paths;
    this.#reservePaths(pathCount + kinds.length);
    this.#kinds.set(kinds, pathCount);
    copyShifted(offsets, vertexCount - offsets[0], this.#offsets, pathCount);
    copyShifted(features, featureCount, this.#features, pathCount);
    this.pathCount += kinds.length;
    this.addVertices(paths.coordinates, 2 * offsets[0], 2 * offsets[kinds.length]);
    for (let feature = 0; feature < paths.featureCount; feature++) {
      this.endFeature(ids?.[feature], paths.attributes && attributesOf(paths, feature));
    }
  }

  #reservePaths(count: number): void {
    this.#offsets = withRoom(this.#offsets, count + 1);
    this.#features = withRoom(this.#features, count + 1);
    this.#kinds = withRoom(this.#kinds, count + 1);
  }

  /** The columns are views of the builder's own, so nothing may be added afterwards. */
  finish(): Paths {
    return {
      coordinates: this.#coordinates.subarray(0, 2 * this.vertexCount),
      offsets: this.#offsets.subarray(0, this.pathCount + 1),
      features: this.#features.subarray(0, this.pathCount),
      kinds: this.#kinds.subarray(0, this.pathCount),
      featureCount: this.#ids.length,
      ids: this.#ids,
      attributes: this.#attributes,
    };
  }
}
