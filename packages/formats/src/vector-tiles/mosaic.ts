import { findRoot, sequence, unite } from "@manyfaces/arrangement/internal";
import type { Geometry, Position } from "geojson";
import { makeFeature } from "../geometry.ts";
import { checkVertexCount, FEATURE_WEIGHT } from "../limits.ts";
import type { AnyFeature } from "../types.ts";
import { clipLine, type Run } from "./clip.ts";
import {
  attributesIn,
  linesIn,
  POINT,
  POLYGON,
  type TileFeature,
  type TileLayer,
  type Vertex,
} from "./decode.ts";
import { closeSeams, type SeamEnd, TILE } from "./seams.ts";
import type { StoredTile } from "./tile-set.ts";

/** In cells of a tile's grid: half a cell of rounding and one of simplifying, in each of two tiles, and some room. */
const SLACK = 4;
const EQUATOR = 40_075_016.686;

/** What one tile holds of a feature. */
interface Piece {
  readonly kind: number;
  readonly id?: number | string;
  readonly isPoint: boolean;
  readonly paths: number[][];
}

/** A piece within its tile, before that has a place. */
type Part = Omit<Piece, "paths"> & { readonly runs: readonly Run[] };

/** Whether any feature reaches beyond its tile. */
export function hasMargin({ features, extent }: TileLayer): boolean {
  const isBeyond = ({ x, y }: Vertex) => Math.min(x, y) < 0 || Math.max(x, y) > extent;
  return features.some(
    (feature) => feature.type !== POINT && linesIn(feature).some((line) => line.some(isBeyond)),
  );
}

/** Puts the tiles of one zoom level together. */
export class Mosaic {
  /** The side of the coarsest grid cell, in metres. */
  resolution = 0;
  readonly #across: number;
  readonly #tiles = new Set<number>();
  readonly #pieces: Piece[] = [];
  readonly #ends: SeamEnd[] = [];
  /** Numbers the attributes of each layer, as JSON. */
  readonly #kinds = new Map<string, number>();
  readonly #hasMargin: boolean;
  #hasBarePolygons = false;
  #looseEnds = 0;
  #weight = 0;

  constructor(zoom: number, hasMargin: boolean) {
    this.#hasMargin = hasMargin;
    this.#across = 2 ** zoom;
  }

  /** Adds the features of the types that `suits` accepts, once for each place. */
  add(layer: TileLayer, places: StoredTile["places"], suits: (type: number) => boolean): void {
    const { extent } = layer;
    const parts: Part[] = [];
    for (const feature of layer.features) {
      const runs = suits(feature.type) ? this.#ownRuns(feature, extent) : [];
      if (runs.length === 0) continue;
      const kind = this.#kindOf(layer.name, Object.fromEntries(attributesIn(layer, feature)));
      parts.push({ kind, id: feature.id, isPoint: feature.type === POINT, runs });
    }
    // The open sea is millions of equal tiles with nothing of their own.
    for (const [column, row] of parts.length > 0 ? places : [])
      this.#place(parts, column, row, TILE / extent);
  }

  #ownRuns(feature: TileFeature, extent: number): Run[] {
    const { type } = feature;
    const lines = linesIn(feature);
    if (type === POINT) {
      const own = lines.flat().filter(({ x, y }) => Math.min(x, y) >= 0 && Math.max(x, y) < extent);
      return own.map(({ x, y }) => ({ path: [x, y], exits: [] }));
    }
    // Half a cell off the grid, a seam meets no vertex, and no line runs along it.
    const low = this.#hasMargin ? -0.5 : 0;
    this.#hasBarePolygons ||= type === POLYGON && !this.#hasMargin;
    return lines.flatMap((line) => clipLine(line, low, low + extent, type === POLYGON));
  }

  #place(parts: readonly Part[], column: number, row: number, scale: number): void {
    const tile = row * this.#across + column;
    this.#tiles.add(tile);
    for (const { kind, id, isPoint, runs } of parts) {
      const piece = this.#pieces.length;
      const paths = runs.map(({ path: own, exits }) => {
        const path = own.map((value, at) => value * scale + TILE * (at % 2 ? row : column));
        for (const { at, axis, dx, dy } of exits) {
          this.#ends.push({ path, at, axis, dx, dy, slack: SLACK * scale, tile, piece, kind });
        }
        this.#weight += path.length / 2 + FEATURE_WEIGHT;
        return path;
      });
      this.#pieces.push({ kind, id, isPoint, paths });
      checkVertexCount("the layer", this.#weight);
    }
    const latitude = (this.#lonLat(0, TILE * (row + 0.5))[1] * Math.PI) / 180;
    const cell = (EQUATOR * Math.cos(latitude) * scale) / (TILE * this.#across);
    this.resolution = Math.max(this.resolution, cell);
  }

  /** Complete once the features have been taken. */
  *warnings(): Generator<string> {
    if (this.#looseEnds > 0) {
      yield `lines that stop at a seam, as the next tile does not go on with them: ${this.#looseEnds}`;
    }
    if (this.#hasBarePolygons) {
      yield "its tiles have no margin, so where a polygon's outline runs along a tile's edge it is taken for a cut and left out";
    }
  }

  /** Closes the seams. Pieces that go on from each other with the same attributes come as one feature. */
  *features(): Generator<AnyFeature> {
    const leaders = sequence(this.#pieces.length);
    const leaderOf = (piece: number) => findRoot(leaders, piece);
    for (const [index, partner] of closeSeams(this.#ends).entries()) {
      const [end, other] = [this.#ends[index], this.#ends[partner]];
      if (!other) this.#looseEnds += Number(this.#hasTileBeyond(end));
      else if (end.kind === other.kind && this.#pieces[end.piece].id === this.#pieces[other.piece].id)
        unite(leaders, end.piece, other.piece);
    }
    for (const [piece, { paths }] of this.#pieces.entries()) {
      if (leaderOf(piece) !== piece) for (const path of paths) this.#pieces[leaderOf(piece)].paths.push(path);
    }
    const kinds = [...this.#kinds.keys()];
    for (const [index, piece] of this.#pieces.entries()) {
      if (leaders[index] !== index) continue;
      const properties = JSON.parse(kinds[piece.kind]);
      if (piece.id !== undefined) properties.mvt_id = piece.id;
      yield makeFeature(this.#geometryOf(piece), properties);
    }
  }

  #kindOf(layer: string, properties: object): number {
    const json = JSON.stringify({ ...properties, mvt_layer: layer });
    if (!this.#kinds.has(json)) {
      this.#kinds.set(json, this.#kinds.size);
      this.#weight += json.length / 32;
    }
    return this.#kinds.get(json) as number;
  }

  #hasTileBeyond({ tile, axis, dx, dy }: SeamEnd): boolean {
    const step = axis === 0 ? Math.sign(dx) : Math.sign(dy) * this.#across;
    return step !== 0 && this.#tiles.has(tile + step);
  }

  #lonLat(x: number, y: number): Position {
    const size = TILE * this.#across;
    return [(360 * x) / size - 180, (Math.atan(Math.sinh(Math.PI * (1 - (2 * y) / size))) * 180) / Math.PI];
  }

  #geometryOf({ isPoint, paths }: Piece): Geometry {
    const lines = paths.map((path) =>
      Array.from({ length: path.length / 2 }, (_, i) => this.#lonLat(path[2 * i], path[2 * i + 1])),
    );
    if (!isPoint && lines.length > 1) return { type: "MultiLineString", coordinates: lines };
    if (!isPoint) return { type: "LineString", coordinates: lines[0] };
    return lines.length > 1
      ? { type: "MultiPoint", coordinates: lines.flat() }
      : { type: "Point", coordinates: lines[0][0] };
  }
}
