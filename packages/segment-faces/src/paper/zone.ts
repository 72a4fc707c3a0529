import { groupBy, IntList, sequence } from "@manyfaces/arrangement/internal";
import { BORDERS, BOTTOM, carrierOf, firstIndex, hasLength, LEFT, RIGHT, TOP } from "./border.ts";
import type { Cell } from "./cell.ts";
import { labelFaces } from "./merge.ts";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import { FACE_ABOVE, FACE_BELOW, ON_CURVE, type Sides } from "./sides.ts";

/** In place of a label: the point's face does not meet the cell's boundary, so the zone does not have it. */
export const OFF_ZONE = -2;

/** Values by label: those of label l are from `starts[l]` up to `starts[l + 1]`. */
interface ByLabel {
  readonly starts: Int32Array;
  readonly values: Int32Array;
}

/**
 * The parts of faces that lie in one cell and meet its boundary, each with a label. An opening is an interval of
 * the boundary that one of them meets.
 */
export class Zone {
  /** Per point given: its label, ON_CURVE or OFF_ZONE. */
  readonly labels: Int32Array;
  /** Per border: the start, end and label of each opening, in order. */
  readonly openings: Int32Array[];
  /** The openings of each label, as 4 times their index plus their border. */
  readonly openingsOf: ByLabel;
  /** Per label: 0, or the number that `ZoneGluer` has given to the whole face. */
  readonly faceOf: Int32Array;
  readonly #plane: Plane;
  readonly #cell: Cell;
  /** The edges of each label in turn, and whether the face is above each. */
  readonly #edges: Pieces;
  readonly #edgeStarts: Int32Array;
  readonly #isFloor: Uint8Array;
  /** The edges with their face above, by curve and then from left to right. */
  #floors: Int32Array | undefined;

  /**
   * @param pieces - They do not cross, and they include the zone's boundary.
   * @param points - Inside the cell.
   * @param isWhole - The pieces are the cell's whole arrangement, so the faces off its boundary are kept too.
   */
  constructor(plane: Plane, cell: Cell, pieces: Pieces, points?: Int32Array, isWhole = false) {
    const framed = new Pieces(pieces.length + 2);
    framed.append(pieces);
    for (const curve of [cell.bottom, cell.top]) if (curve >= 0) framed.push(curve, cell.left, cell.right);
    const sides = labelFaces(plane, cell, framed, points);
    this.#plane = plane;
    this.#cell = cell;
    this.openings = BORDERS.map((border) => this.#findOpenings(sides, border));
    this.openingsOf = this.#groupOpenings(sides.labelCount);
    this.faceOf = new Int32Array(sides.labelCount);
    const { starts: opened } = this.openingsOf;
    const isKept = (label: number) => isWhole || opened[label + 1] > opened[label];
    this.labels = sides.labels.map((label) => (label === ON_CURVE || isKept(label) ? label : OFF_ZONE));

    const pairs = new IntList();
    for (let side = 0; side < sides.length; side++) {
      if (sides.curve(side) === cell.bottom || sides.curve(side) === cell.top || !isKept(sides.label(side)))
        continue;
      pairs.push(sides.label(side));
      pairs.push(side);
    }
    const { starts, values } = groupBy(pairs.view(), sides.labelCount);
    const vertices = sides.vertices.items;
    this.#edgeStarts = starts;
    this.#edges = new Pieces(values.length);
    this.#isFloor = new Uint8Array(values.length);
    for (const side of values) {
      this.#isFloor[this.#edges.length] = +(sides.facing(side) === FACE_ABOVE);
      this.#edges.push(sides.curve(side), vertices[sides.from(side)], vertices[sides.to(side)]);
    }
    plane.count("cellZoneEdges", values.length);
  }

  addEdges(label: number, out: Pieces): void {
    for (let edge = this.#edgeStarts[label]; edge < this.#edgeStarts[label + 1]; edge++)
      out.take(this.#edges, edge);
  }

  /** The label of a face whose closure holds a point of the cell's boundary. */
  labelTouching(point: number): number {
    const plane = this.#plane;
    for (const border of [BOTTOM, TOP]) {
      const curve = carrierOf(this.#cell, border);
      if (curve >= 0 && plane.side(curve, point) === 0) return this.#labelAcross(border, point);
    }
    const openings = this.openings[plane.compare(this.#cell.left, point) === 0 ? LEFT : RIGHT];
    const reaches = (i: number) => openings[3 * i + 1] < 0 || plane.side(openings[3 * i + 1], point) <= 0;
    return openings[3 * firstIndex(openings.length / 3, reaches) + 2];
  }

  /** The label of a point inside the cell, or OFF_ZONE, given the curve straight below it or the cell's bottom. */
  labelAbove(curve: number, point: number): number {
    if (curve < 0) return this.openings[LEFT][2];
    if (curve === this.#cell.bottom) return this.#labelAcross(BOTTOM, point);
    const plane = this.#plane;
    const edges = this.#edges;
    this.#floors ??= sequence(edges.length)
      .filter((edge) => this.#isFloor[edge] === 1)
      .sort((a, b) => edges.curve(a) - edges.curve(b) || plane.compare(edges.left(a), edges.left(b)));
    const floors = this.#floors;
    const reaches = (i: number) =>
      (edges.curve(floors[i]) - curve || plane.compare(edges.right(floors[i]), point)) > 0;
    const at = firstIndex(floors.length, reaches);
    if (at === floors.length) return OFF_ZONE;
    const edge = floors[at];
    if (edges.curve(edge) !== curve || plane.compare(edges.left(edge), point) > 0) return OFF_ZONE;
    return firstIndex(this.faceOf.length, (label) => this.#edgeStarts[label + 1] > edge);
  }

  /** The label of the opening of the top or bottom that the wall through a point meets. */
  #labelAcross(border: number, point: number): number {
    const openings = this.openings[border];
    const reaches = (i: number) => this.#plane.compare(openings[3 * i + 1], point) >= 0;
    return openings[3 * firstIndex(openings.length / 3, reaches) + 2];
  }

  #findOpenings(sides: Sides, border: number): Int32Array {
    const { bottom, top } = this.#cell;
    const carrier = carrierOf(this.#cell, border);
    const openings = new IntList();
    const add = (start: number, end: number, label: number) => {
      openings.push(start);
      openings.push(end);
      openings.push(label);
    };
    if (border === LEFT || border === RIGHT) {
      const { items, length } = sides.walls[border];
      // The sweep also has a gap below the bottom, and one above the top.
      for (let at = bottom < 0 ? 0 : 3; at < (top < 0 ? length : length - 3); at += 3) {
        if (hasLength(this.#plane, border, carrier, items[at], items[at + 1]))
          add(items[at], items[at + 1], items[at + 2]);
      }
    } else {
      const vertices = sides.vertices.items;
      const facing = border === BOTTOM ? FACE_ABOVE : FACE_BELOW;
      for (let side = 0; side < sides.length; side++) {
        if (sides.curve(side) !== carrier || sides.facing(side) !== facing) continue;
        add(vertices[sides.from(side)], vertices[sides.to(side)], sides.label(side));
      }
    }
    return openings.view().slice();
  }

  #groupOpenings(labelCount: number): ByLabel {
    const pairs = new IntList();
    this.openings.forEach((openings, border) => {
      for (let i = 0; i < openings.length / 3; i++) {
        pairs.push(openings[3 * i + 2]);
        pairs.push(4 * i + border);
      }
    });
    return groupBy(pairs.view(), labelCount);
  }
}
