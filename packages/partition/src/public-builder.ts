// Users get only part of the builder, so that what the readers need of it is free to change.
import { type Attributes, PathsBuilder as FullBuilder, type Paths } from "./paths.ts";

/** Collects `Paths`: vertices, then the end of their path, then the end of the paths' feature. */
export interface PathsBuilder {
  addVertex(x: number, y: number): void;
  /** The x y pairs from `from` up to `to`. */
  addVertices(values: Float64Array, from?: number, to?: number): void;
  /** @param kind - As in `Paths.kinds`. A ring that is open gets closed. */
  endPath(kind: number): void;
  /** A whole path of [x, y] positions. */
  addPath(positions: readonly (readonly number[])[], kind: number): void;
  endFeature(id?: string | number, attributes?: Attributes): void;
  /** Adds all the features of a table. */
  append(paths: Paths): void;
  /** Nothing may be added afterwards. */
  finish(): Paths;
}

export const PathsBuilder: new () => PathsBuilder = FullBuilder;
