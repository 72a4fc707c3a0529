import { IntList } from "@manyfaces/arrangement/internal";
import { PersistentTree } from "@manyfaces/persistent-tree";
import type { Plane } from "./plane.ts";
import { FACE_ABOVE, ON_CURVE, type Sides } from "./sides.ts";

/**
 * Point location in O(log n) time and O(n log n) space, after Sarnak and Tarjan: for the slab to the right of each
 * vertex, one version of a persistent tree holds the floors of the faces from the bottom up.
 */
export class PointLocator {
  readonly #plane: Plane;
  readonly #sides: Sides;
  /** The left wall, then each vertex at which a floor starts or ends. */
  readonly #vertices: Int32Array;
  readonly #versions: PersistentTree<number>[] = [];

  /** @param sides - Of pieces that do not cross, as `labelFaces` gives them. */
  constructor(plane: Plane, sides: Sides) {
    this.#plane = plane;
    this.#sides = sides;
    const floors: number[] = [];
    const endings = new Int32Array(sides.vertices.length);
    for (let side = 0; side < sides.length; side++) {
      if (sides.facing(side) !== FACE_ABOVE) continue;
      floors.push(side);
      endings[sides.to(side)]++;
    }

    let tree = PersistentTree.from(floors.filter((side) => sides.from(side) === 0));
    const vertices = new IntList();
    for (let rank = 0, next = tree.size; rank < sides.vertices.length - 1; rank++) {
      const before = tree;
      tree = this.#without(tree, rank, endings[rank]);
      for (; next < floors.length && sides.from(floors[next]) === rank; next++)
        tree = this.#with(tree, floors[next]);
      if (rank > 0 && tree === before) continue;
      vertices.push(sides.vertices.items[rank]);
      this.#versions.push(tree);
    }
    this.#vertices = vertices.view();
  }

  /** The label of the face of a point strictly between the walls, or -1 if the point is on a piece. */
  locate(x: number, y: number): number {
    const plane = this.#plane;
    const sides = this.#sides;
    const point = plane.probe(x, y);
    const slab = plane.countUpTo(this.#vertices, point) - 1;
    if (plane.compare(this.#vertices[slab], point) === 0) return ON_CURVE;
    const floors = this.#versions[slab];
    const below = floors.rank((side) => plane.side(sides.curve(side), point) < 0);
    const floor = below > 0 ? floors.at(below - 1) : undefined;
    if (floor === undefined) return 0;
    return plane.side(sides.curve(floor), point) === 0 ? ON_CURVE : sides.label(floor);
  }

  /** Drops the `count` floors that end at a rank. Another may pass through the vertex among them. */
  #without(floors: PersistentTree<number>, rank: number, count: number): PersistentTree<number> {
    if (count === 0) return floors;
    const sides = this.#sides;
    const vertex = sides.vertices.items[rank];
    let at = floors.rank((side) => this.#plane.side(sides.curve(side), vertex) <= 0);
    let rest = floors;
    while (rest.size > floors.size - count) {
      if (sides.to(rest.at(at) as number) === rank) rest = rest.delete(at);
      else at++;
    }
    return rest;
  }

  #with(floors: PersistentTree<number>, floor: number): PersistentTree<number> {
    const plane = this.#plane;
    const sides = this.#sides;
    const vertex = sides.vertices.items[sides.from(floor)];
    const isAbove = (side: number) =>
      (plane.side(sides.curve(side), vertex) || plane.compareSlopes(sides.curve(floor), sides.curve(side))) <
      0;
    return floors.insert(floors.rank(isAbove), floor);
  }
}
