import type { Crs } from "@manyfaces/formats";
import type { Feature, Position } from "geojson";

export type Box = [minX: number, minY: number, maxX: number, maxY: number];

/** Features as JSON arrays in blobs, which pass between threads without being copied or parsed. */
export interface Stored {
  readonly key: string;
  readonly parts: readonly Blob[];
}

export interface Source extends Stored {
  readonly title: string;
  readonly credit?: string;
  readonly creditUrl?: string;
  readonly crs: Crs;
  /** Coordinates are map units, not longitude and latitude. */
  readonly planar: boolean;
}

/** Lines that differ from the source, by index: null if deleted. New lines follow the source's last. */
export type Edits = ReadonlyMap<number, Feature | null>;

export interface Rules {
  readonly hiddenClasses: readonly string[];
  readonly groundOnly: boolean;
  readonly tolerance: number;
  /** A ring, not closed. */
  readonly limit: readonly Position[] | null;
}

/** All that decides the faces. Each request to a worker carries it, so a fresh worker can answer any. */
export interface Scene {
  readonly source: Source;
  readonly edits: Edits;
  readonly rules: Rules;
}

export interface Sample {
  readonly count: number;
  readonly seed: number;
  /** Null stands for everywhere. */
  readonly area: Box | null;
}

export const ALGORITHMS = ["auto", "walk", "arrangement", "cutting", "random-cutting"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface Job {
  readonly scene: Scene;
  readonly points: Sample | Stored;
  readonly algorithm: Algorithm;
}

export const IN_FACE = 0;
export const ON_LINE = 1;
export const OUTSIDE = 2;
