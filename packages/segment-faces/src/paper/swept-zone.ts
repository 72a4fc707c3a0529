import { Groups, IntList, sequence } from "@manyfaces/arrangement/internal";
import { firstIndex } from "../first-index.ts";
import { BORDERS, BOTTOM, carrierOf, hasLength, LEFT, RIGHT } from "./border.ts";
import type { Cell } from "./cell.ts";
import { labelFaces } from "./merge.ts";
import { Pieces } from "./pieces.ts";
import type { Plane } from "./plane.ts";
import { FACE_ABOVE, FACE_BELOW, ON_CURVE, type Sides } from "./sides.ts";
import { OFF_ZONE, Zone } from "./zone.ts";

/** A zone whose boundary is known, with the faces that one sweep finds in it. An opening's key is its label. */
export class SweptZone extends Zone {
  readonly labels: Int32Array;
  readonly openings: Int32Array[];
  readonly #openingsOf: Groups;
  /** The edges of each label in turn, and whether the face is above each. */
  readonly #edges: Pieces;
  readonly #edgeStarts: Int32Array;
  readonly #isFloor: Uint8Array;
  /** The edges with their face above, by curve and then from left to right. */
  #floors: Int32Array | undefined;

  /**
   * @param pieces - They do not cross, and they include the zone's boundary.
   * @param points - Inside the cell.
   */
  constructor(plane: Plane, cell: Cell, pieces: Pieces, points?: Int32Array) {
    super(plane, cell);
    const framed = new Pieces(pieces.length + 2);
    framed.append(pieces);
    for (const curve of [cell.bottom, cell.top]) if (curve >= 0) framed.push(curve, cell.left, cell.right);
    const sides = labelFaces(plane, cell, framed, points);
    this.openings = BORDERS.map((border) => this.#findOpenings(sides, border));
    this.#openingsOf = this.#groupOpenings(sides.labelCount);
    const { starts: opened } = this.#openingsOf;
    const isKept = (label: number) => opened[label + 1] > opened[label];
    this.labels = sides.labels.map((label) => (label === ON_CURVE || isKept(label) ? label : OFF_ZONE));

    const pairs = new IntList();
    for (let side = 0; side < sides.length; side++) {
      if (sides.curve(side) === cell.bottom || sides.curve(side) === cell.top || !isKept(sides.label(side)))
        continue;
      pairs.pushPair(sides.label(side), side);
    }
    const { starts, values } = Groups.of(pairs.view(), sides.labelCount);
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

  labelOfOpening(label: number): number {
    return label;
  }

  openingsOf(label: number): Int32Array {
    const { starts, values } = this.#openingsOf;
    return values.subarray(starts[label], starts[label + 1]);
  }

  labelAbove(curve: number, point: number): number {
    if (curve < 0 || curve === this.cell.bottom) return this.labelOverBottom(point);
    const { plane } = this;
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
    return firstIndex(this.#edgeStarts.length - 1, (label) => this.#edgeStarts[label + 1] > edge);
  }

  #findOpenings(sides: Sides, border: number): Int32Array {
    const { bottom, top } = this.cell;
    const carrier = carrierOf(this.cell, border);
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
        if (hasLength(this.plane, border, carrier, items[at], items[at + 1]))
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

  #groupOpenings(labelCount: number): Groups {
    const pairs = new IntList();
    this.openings.forEach((openings, border) => {
      for (let i = 0; i < openings.length / 3; i++) pairs.pushPair(openings[3 * i + 2], 4 * i + border);
    });
    return Groups.of(pairs.view(), labelCount);
  }
}
