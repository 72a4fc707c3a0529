import { IntList } from "@manyfaces/arrangement/internal";
import type { Partition } from "@manyfaces/partition";
import { ellipsoid, norm, plane, ROUNDING } from "@manyfaces/partition/internal";
import { Mesh, nextSide, previousSide } from "./mesh.ts";
import { BORDER } from "./sweep.ts";

/** Tries whether a disc fits into a mesh at a few likely places in each triangle. */
class DiscFitter {
  readonly #mesh: Mesh;
  readonly #pending = new IntList();
  /** The corner that places are measured from, and the length of a unit of x there, in units of y. */
  #origin = 0;
  #aspect = 1;

  constructor(mesh: Mesh) {
    this.#mesh = mesh;
  }

  /** At the middles of its inner sides and of its heights, and at the centres of its two circles. @param radius - In units of y. */
  fitsIn(triangle: number, radius: number): boolean {
    const { corners } = this.#mesh;
    const first = 3 * triangle;
    this.#origin = corners.items[first];
    this.#aspect = this.#mesh.aspectAt(this.#origin);
    const bx = this.#x(first + 1);
    const by = this.#y(first + 1);
    const cx = this.#x(first + 2);
    const cy = this.#y(first + 2);
    const fits = (x: number, y: number): boolean => this.#isClear(first, x, y, radius);
    for (let side = first; side < first + 3; side++) if (this.#fitsAt(side, radius)) return true;
    const b = norm(bx, by);
    const c = norm(cx, cy);
    const total = b + c + norm(cx - bx, cy - by);
    if (fits((c * bx + b * cx) / total, (c * by + b * cy) / total)) return true;
    const dot = bx * cx + by * cy;
    const scale = 2 * (bx * cy - by * cx);
    const isAcute = dot > 0 && dot < b * b && dot < c * c;
    return isAcute && fits((cy * b * b - by * c * c) / scale, (bx * c * c - cx * b * b) / scale);
  }

  #fitsAt(side: number, radius: number): boolean {
    const first = side - (side % 3);
    const twin = this.#mesh.twins.items[side];
    const x = this.#x(side);
    const y = this.#y(side);
    const dx = this.#x(nextSide(side)) - x;
    const dy = this.#y(nextSide(side)) - y;
    if (twin !== BORDER) return twin > side && this.#isClear(first, x + dx / 2, y + dy / 2, radius);
    const apexX = this.#x(previousSide(side)) - x;
    const apexY = this.#y(previousSide(side)) - y;
    const foot = (apexX * dx + apexY * dy) / (dx * dx + dy * dy);
    const isOnSide = foot > 0 && foot < 1;
    return isOnSide && this.#isClear(first, x + (apexX + foot * dx) / 2, y + (apexY + foot * dy) / 2, radius);
  }

  #x(side: number): number {
    const { xy, corners } = this.#mesh;
    return (xy[2 * corners.items[side]] - xy[2 * this.#origin]) * this.#aspect;
  }

  #y(side: number): number {
    const { xy, corners } = this.#mesh;
    return xy[2 * corners.items[side] + 1] - xy[2 * this.#origin + 1];
  }

  /** Walks outward across the sides that the disc reaches. They form a tree unless it holds a corner. */
  #isClear(first: number, x: number, y: number, radius: number): boolean {
    const pending = this.#pending;
    pending.length = 0;
    pending.pushPair(first, first + 1);
    pending.push(first + 2);
    while (pending.length > 0) {
      const side = pending.pop();
      const ax = this.#x(side) - x;
      const ay = this.#y(side) - y;
      const dx = this.#x(nextSide(side)) - x - ax;
      const dy = this.#y(nextSide(side)) - y - ay;
      const share = Math.max(0, Math.min(1, -(ax * dx + ay * dy) / (dx * dx + dy * dy)));
      if (norm(ax + share * dx, ay + share * dy) > radius) continue;
      const twin = this.#mesh.twins.items[side];
      if (twin === BORDER || !(norm(ax, ay) > radius && norm(ax + dx, ay + dy) > radius)) return false;
      pending.pushPair(nextSide(twin), previousSide(twin));
    }
    return true;
  }
}

/**
 * Per face: 1 if it is asked about and holds a disc of a greater diameter than `width`. Few discs are tried, so a
 * face may pass for a little narrower than it is, but never for wider. Faces that share an edge are taken together.
 */
export function wideFaces(partition: Partition, isAsked: Uint8Array, width: number): Uint8Array {
  const { face, lonLat } = partition;
  const { areas, perimeters, polygonOffsets, ringOffsets } = partition.columns;
  const ringCount = (own: number) => ringOffsets[polygonOffsets[own + 1]] - ringOffsets[polygonOffsets[own]];
  // A face with up to one hole has an area of at most its perimeter times the radius of its largest disc.
  const isWide = isAsked.map((asked, own) =>
    Number(asked && ringCount(own) <= 2 && 2 * areas[own] > width * perimeters[own]),
  );
  // A face of less area than the disc, which is just over 0.78 of its square, cannot hold it.
  const isUndecided = isAsked.map((asked, own) =>
    Number(asked && !isWide[own] && areas[own] > 0.78 * width ** 2),
  );
  if (!isUndecided.includes(1)) return isWide;
  const mesh = new Mesh(partition, isUndecided);
  const fitter = new DiscFitter(mesh);
  for (let triangle = 0; 3 * triangle < mesh.corners.length; triangle++) {
    const corner = mesh.corners.items[3 * triangle];
    const own = face[mesh.halfEdges.items[corner]];
    const y = mesh.xy[2 * corner + 1];
    const slack = ROUNDING * (Math.abs(mesh.xy[2 * corner]) + Math.abs(y));
    if (!isWide[own] && fitter.fitsIn(triangle, width / 2 / (lonLat ? ellipsoid : plane).unitY(y) + slack))
      isWide[own] = 1;
  }
  return isWide;
}
