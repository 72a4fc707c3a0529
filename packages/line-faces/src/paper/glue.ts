import type { Cell, PrimalPlane, Wall } from "@manyfaces/cuttings/internal";
import { type Counts, tally } from "../counts.ts";
import {
  CEILING,
  type Chains,
  chainOn,
  converge,
  FLOOR,
  findEdge,
  firstLine,
  lastLine,
  opposite,
  type Side,
} from "../hulls/chain.ts";
import { Scanner } from "../hulls/envelope.ts";
import { type LineSet, NONE } from "../line-set.ts";
import { Zone } from "./zone.ts";

/** The lines that can bound a face within a cell, ascending. */
export function linesOfCell({ conflicts, top, bottom }: Cell): Int32Array {
  const rim = [top, bottom].filter((line) => line !== NONE);
  const ranks = new Int32Array(conflicts.length + rim.length);
  ranks.set(conflicts);
  // The conflicts ascend already, so each line of the rim is inserted.
  for (const [i, line] of rim.entries()) {
    let at = conflicts.length + i;
    for (; at > 0 && ranks[at - 1] > line; at--) ranks[at] = ranks[at - 1];
    ranks[at] = line;
  }
  return ranks;
}

const wallAhead = (cell: Cell, heading: Side): Wall | null => (heading === FLOOR ? cell.right : cell.left);

/** Names the place where a face leaves a cell, by the line on its right-hand side there. */
const doorway = (cell: Cell, heading: Side, line: number): string => `${cell.index} ${heading} ${line}`;

/**
 * Puts together the faces that span several cells, from the zones of those cells.
 * A zone is built when a face first enters it, and each face is glued once.
 */
export class Gluer {
  private readonly lines: LineSet;
  private readonly plane: PrimalPlane;
  private readonly counts: Counts | undefined;
  private readonly cellsAtWall = new Map<Wall, Cell[]>();
  private readonly zones = new Map<number, Zone>();
  private readonly faceAtDoorway = new Map<string, Chains>();

  constructor(lines: LineSet, plane: PrimalPlane, cells: readonly Cell[], counts: Counts | undefined) {
    this.lines = lines;
    this.plane = plane;
    this.counts = counts;
    for (const cell of cells) {
      for (const wall of [cell.left, cell.right]) {
        if (wall && !this.cellsAtWall.get(wall)?.push(cell)) this.cellsAtWall.set(wall, [cell]);
      }
    }
  }

  /** The whole face of a point in `cell`, given its face among the lines of that cell. */
  wholeFace(cell: Cell, part: Chains, x: number, y: number): Chains {
    const exits = ([FLOOR, CEILING] as const).flatMap((heading) => {
      const line = this.exitLine(cell, part, heading);
      return line === undefined ? [] : [{ heading, line }];
    });
    if (exits.length === 0) return part;
    const doorways = exits.map(({ heading, line }) => doorway(cell, heading, line));
    const known = this.faceAtDoorway.get(doorways[0]);
    if (known) return known;

    const edges = [...part.floor, ...part.ceiling];
    for (const { heading, line } of exits) this.follow(cell, heading, line, edges, doorways);
    const scanner = new Scanner(this.lines);
    scanner.scan(Int32Array.from(edges).sort(), edges.length, x, y);
    const face = scanner.toChains();
    for (const name of doorways) this.faceAtDoorway.set(name, face);
    tally(this.counts, "facesGlued");
    return face;
  }

  /** The line of the face's floor at the right wall (ceiling, at the left), or undefined if it ends before. */
  private exitLine(cell: Cell, part: Chains, heading: Side): number | undefined {
    const wall = wallAhead(cell, heading);
    if (wall === null) return undefined;
    const beyondWall = (a: number, b: number) => heading * this.plane.compareVertices(a, b, wall.a, wall.b);
    const chain = chainOn(part, heading);
    const last = lastLine(chain);
    const first = firstLine(chainOn(part, opposite(heading)));
    if (converge(this.lines, last, first) && beyondWall(last, first) <= 0) return undefined;
    return findEdge(chain, (a, b) => beyondWall(a, b) < 0);
  }

  /** Walks from zone to zone to one end of the face, and notes its edges and doorways. */
  private follow(start: Cell, heading: Side, exitLine: number, edges: number[], doorways: string[]): void {
    let cell = start;
    let line: number | undefined = exitLine;
    for (let wall = wallAhead(cell, heading); wall && line !== undefined; wall = wallAhead(cell, heading)) {
      cell = this.cellBeyond(wall, heading, line);
      const piece = this.zoneOf(cell, wall, heading).pieceAbove(line, wallAhead(cell, heading));
      for (const edge of piece.edges) edges.push(edge);
      tally(this.counts, "zoneEdges", piece.edges.length);
      line = piece.exitFloor;
      doorways.push(doorway(cell, opposite(heading), piece.entryCeiling));
      if (line !== undefined) doorways.push(doorway(cell, heading, line));
    }
  }

  /** The cell that begins at a wall, just inside of where `line` meets that wall. */
  private cellBeyond(wall: Wall, heading: Side, line: number): Cell {
    const isPassed = (rim: number) =>
      line !== NONE && heading * this.plane.compareAtWall(rim, line, wall, heading) <= 0;
    const beyond = this.cellsAtWall.get(wall)?.find((cell) => {
      const [near, far] = heading === FLOOR ? [cell.bottom, cell.top] : [cell.top, cell.bottom];
      return (
        wallAhead(cell, opposite(heading)) === wall &&
        (near === NONE || isPassed(near)) &&
        (far === NONE || !isPassed(far))
      );
    });
    if (!beyond) throw new Error("the cutting has no cell beyond a wall; this is a bug in manyfaces");
    return beyond;
  }

  private zoneOf(cell: Cell, wall: Wall, heading: Side): Zone {
    const key = 2 * cell.index + (heading === FLOOR ? 0 : 1);
    let zone = this.zones.get(key);
    if (zone === undefined) {
      zone = new Zone(this.lines, this.plane, linesOfCell(cell), wall, heading);
      this.zones.set(key, zone);
      tally(this.counts, "zones");
    }
    return zone;
  }
}
