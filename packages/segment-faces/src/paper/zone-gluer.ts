import { IntList, sequence } from "@manyfaces/arrangement/internal";
import { firstIndex } from "../first-index.ts";
import { BORDERS, BOTTOM, carrierOf, endOf, hasLength, isWall, startOf } from "./border.ts";
import type { Cell } from "./cell.ts";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import type { Zone } from "./zone.ts";

/** The cells of one cutting, by index. */
export interface ZonedCells {
  readonly cells: readonly Cell[];
  /** Asked only once a wanted face is in the cell. It must give the same object each time. */
  zoneOf(cell: number): Zone;
  /**
   * The pieces along a cell's bottom, from left to right.
   * Absent if every top and bottom lies within a segment, so that faces pass through walls only.
   */
  floorOf?(cell: number): Pieces;
}

/** Follows faces from zone to zone, through the openings that overlap. Each face is followed once. */
export class ZoneGluer {
  /** The cells that the last face was followed through, some perhaps twice. */
  readonly visited = new IntList();
  readonly #plane: Plane;
  readonly #source: ZonedCells;
  /** Per border, once it is needed: the cells that have one, by its carrier and then along it. */
  readonly #cellsBy: (Int32Array | undefined)[] = BORDERS.map(() => undefined);
  /** Pairs of a cell and a label. */
  readonly #pending = new IntList();
  #faceCount = 0;

  constructor(plane: Plane, source: ZonedCells) {
    this.#plane = plane;
    this.#source = source;
  }

  /**
   * Unless it has done so before, adds to `out` the edges of the whole face that has this label in a cell's zone.
   * Edges end at walls until they are fused.
   * @returns The face's number, counted from 1.
   */
  follow(cell: number, label: number, out: Pieces): number {
    const known = this.#source.zoneOf(cell).faceOf.get(label);
    if (known) return known;
    const pending = this.#pending;
    this.#faceCount++;
    this.visited.length = 0;
    this.#enter(cell, label);
    while (pending.length > 0) {
      const next = pending.pop();
      this.#leave(pending.pop(), next, out);
    }
    return this.#faceCount;
  }

  #enter(cell: number, label: number): void {
    const { faceOf } = this.#source.zoneOf(cell);
    if (faceOf.has(label)) return;
    faceOf.set(label, this.#faceCount);
    this.visited.push(cell);
    this.#pending.push(cell);
    this.#pending.push(label);
  }

  #leave(cell: number, label: number, out: Pieces): void {
    const zone = this.#source.zoneOf(cell);
    zone.addEdges(label, out);
    for (const opening of zone.openingsOf(label)) {
      const border = opening & 3;
      const carrier = carrierOf(this.#source.cells[cell], border);
      const start = zone.openings[border][3 * (opening >> 2)];
      const end = zone.openings[border][3 * (opening >> 2) + 1];
      if (carrier < 0) continue;
      if (!isWall(border) && !this.#source.floorOf) out.push(carrier, start, end);
      else this.#cross(cell, border, carrier, start, end, out);
    }
  }

  /** Goes through an interval of a cell's border into each cell beyond it. */
  #cross(cell: number, border: number, carrier: number, start: number, end: number, out: Pieces): void {
    const plane = this.#plane;
    const { cells } = this.#source;
    const facing = border ^ 1;
    const sorted = this.#cellsWith(facing);
    const offset = (i: number) => this.#compareCarriers(facing, carrierOf(cells[sorted[i]], facing), carrier);
    const isPast = (i: number) =>
      (offset(i) || +hasLength(plane, facing, carrier, start, endOf(cells[sorted[i]], facing))) > 0;
    for (let i = firstIndex(sorted.length, isPast); i < sorted.length && offset(i) === 0; i++) {
      const beyond = cells[sorted[i]];
      if (!hasLength(plane, facing, carrier, startOf(beyond, facing), end)) return;
      if (isWall(border)) {
        this.#enterBetween(sorted[i], facing, start, end);
        continue;
      }
      const floor = this.#source.floorOf?.(border === BOTTOM ? cell : sorted[i]) ?? new Pieces();
      const left = plane.compare(start, beyond.left) > 0 ? start : beyond.left;
      const right = plane.compare(end, beyond.right) < 0 ? end : beyond.right;
      this.#passFloor(floor, sorted[i], facing, left, right, out);
    }
  }

  /** The pieces along a top or bottom are edges of the face, which goes on between them. */
  #passFloor(floor: Pieces, beyond: number, facing: number, start: number, end: number, out: Pieces): void {
    const plane = this.#plane;
    let reached = start;
    let i = firstIndex(floor.length, (at) => plane.compare(floor.right(at), start) > 0);
    for (; i < floor.length && plane.compare(floor.left(i), end) < 0; i++) {
      if (plane.compare(reached, floor.left(i)) < 0) {
        this.#enterBetween(beyond, facing, reached, floor.left(i));
        reached = floor.left(i);
      }
      const right = plane.compare(floor.right(i), end) < 0 ? floor.right(i) : end;
      out.push(floor.curve(i), reached, right);
      reached = right;
    }
    if (plane.compare(reached, end) < 0) this.#enterBetween(beyond, facing, reached, end);
  }

  /** Enters a cell by each opening of a border that overlaps an interval. */
  #enterBetween(cell: number, border: number, start: number, end: number): void {
    const plane = this.#plane;
    const carrier = carrierOf(this.#source.cells[cell], border);
    const zone = this.#source.zoneOf(cell);
    const openings = zone.openings[border];
    const isPast = (i: number) => hasLength(plane, border, carrier, start, openings[3 * i + 1]);
    for (let at = 3 * firstIndex(openings.length / 3, isPast); at < openings.length; at += 3) {
      if (!hasLength(plane, border, carrier, openings[at], end)) return;
      this.#enter(cell, zone.labelOfOpening(openings[at + 2]));
    }
  }

  #compareCarriers(border: number, a: number, b: number): number {
    return isWall(border) ? this.#plane.compare(a, b) : a - b;
  }

  #cellsWith(border: number): Int32Array {
    const { cells } = this.#source;
    const spans = (from: number, to: number) =>
      hasLength(
        this.#plane,
        border,
        carrierOf(cells[from], border),
        startOf(cells[from], border),
        endOf(cells[to], border),
      );
    this.#cellsBy[border] ??= sequence(cells.length)
      .filter((cell) => carrierOf(cells[cell], border) >= 0 && spans(cell, cell))
      .sort(
        (a, b) =>
          this.#compareCarriers(border, carrierOf(cells[a], border), carrierOf(cells[b], border)) ||
          (spans(a, b) ? -1 : 1),
      );
    return this.#cellsBy[border];
  }
}
