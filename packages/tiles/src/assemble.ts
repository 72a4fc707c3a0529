// Puts the pieces that a tile needs back together, in the order of the input.

import { type Paths, PathsBuilder } from "@manyfaces/partition";
import { type Box, boxesMeet, boxOf } from "@manyfaces/partition/internal";
import {
  AT_SEAM,
  DEFERRED,
  FEATURE,
  HEAD,
  KIND,
  nextPiece,
  type Pieces,
  PieceWriter,
  POINT,
  readBlock,
  START,
  VERTEX_COUNT,
} from "./block.ts";

/** Where the pieces are that a tile needs: per piece its block, its place in that, and its number in that. */
class Selection {
  readonly places: number[] = [];
  readonly starts: number[] = [];

  add(block: number, at: number, piece: number, start: number): void {
    this.places.push(block, at, piece);
    this.starts.push(start);
  }

  /** The pieces in order. Those that overlap or continue each other become one. */
  merge(blocks: readonly Pieces[], mayJoin: boolean): Pieces {
    const { places, starts } = this;
    const order = starts.map((_, i) => i).sort((a, b) => starts[a] - starts[b]);
    const writer = new PieceWriter();
    let end = 0;
    for (const i of order) {
      const { values, labels } = blocks[places[3 * i]];
      const at = places[3 * i + 1];
      const start = starts[i];
      const count = values[at + VERTEX_COUNT];
      if (start >= end || !mayJoin) {
        writer.open(start, values[at + FEATURE], values[at + KIND], labels[places[3 * i + 2]] ?? undefined);
        end = start;
      }
      if (start + count <= end) continue;
      writer.extend(values, at + HEAD + 2 * (end - start), at + HEAD + 2 * count);
      end = start + count;
    }
    return writer.pieces;
  }
}

/** A point on a border belongs to the tile above it, or to its right. */
const owns = (box: Box, x: number, y: number): boolean =>
  x >= box[0] && y >= box[1] && x < box[2] && y < box[3];

export interface Contents {
  readonly lines: Pieces;
  readonly points: Pieces;
  readonly deferred: Pieces;
  /** Its segments, and a third of its points, which take less memory. */
  readonly size: number;
}

function sizeOf({ values }: Pieces): number {
  let count = 0;
  for (let at = 0; at < values.length; at = nextPiece(values, at))
    count += Math.max(1, values[at + VERTEX_COUNT] - 1);
  return count;
}

/** The linework that meets `window`, and the points that `box` owns. */
export function assemble(encoded: Iterable<Uint8Array>, box: Box, window: Box): Contents {
  const blocks = Array.from(encoded, readBlock);
  const [lines, points, deferred] = [new Selection(), new Selection(), new Selection()];
  for (const [block, { values }] of blocks.entries()) {
    for (let at = 0, piece = 0; at < values.length; at = nextPiece(values, at), piece++) {
      const kind = values[at + KIND];
      if (kind === DEFERRED) deferred.add(block, at, piece, 0);
      else if (kind === POINT) {
        if (owns(box, values[at + HEAD], values[at + HEAD + 1]))
          points.add(block, at, piece, values[at + START]);
      } else if (kind >= AT_SEAM || boxesMeet(window, boxOf(values, at + HEAD, nextPiece(values, at)))) {
        lines.add(block, at, piece, values[at + START]);
      }
    }
  }
  const merged = { lines: lines.merge(blocks, true), points: points.merge(blocks, false) };
  return {
    ...merged,
    deferred: deferred.merge(blocks, false),
    size: sizeOf(merged.lines) + Math.ceil(sizeOf(merged.points) / 3),
  };
}

export function toPaths({ values, labels }: Pieces): Paths {
  const builder = new PathsBuilder();
  for (let at = 0, piece = 0; at < values.length; piece++) {
    const next = nextPiece(values, at);
    for (let i = at + HEAD; i < next; i += 2) builder.addVertex(values[i], values[i + 1]);
    builder.endPath(values[at + KIND] % AT_SEAM);
    if (next === values.length || values[next + FEATURE] !== values[at + FEATURE]) {
      builder.endFeature(labels[piece]?.[0] ?? values[at + FEATURE], labels[piece]?.[1]);
    }
    at = next;
  }
  return builder.finish();
}
