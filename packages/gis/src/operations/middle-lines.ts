// The lines that part the owners within a mesh: its chordal axis, less the branches that have one owner on both sides.
import { DoubleList, IntList } from "@manyfaces/arrangement/internal";
import { norm } from "@manyfaces/partition/internal";
import { precedes } from "@manyfaces/predicates/internal";
import { centreOf } from "./centre.ts";
import { type Mesh, nextSide, previousSide } from "./mesh.ts";
import type { Owners } from "./owners.ts";
import { BORDER } from "./sweep.ts";

/** A line may be straightened by this share of its distance from the border. */
const SLACK = 0.25;

/** Takes the line through the first `length` numbers of `xy`, the owners on its two sides, and a port on each segment. */
type LineSink = (xy: Float64Array, length: number, left: number, right: number, ports: Int32Array) => void;

/**
 * A port is where the owner changes on the way round a triangle: 2s at the corner that side s leaves, and 2s + 1
 * at the middle of side s. A triangle joins two ports directly, and more at its `centreOf`.
 */
export class MiddleLines {
  readonly #mesh: Mesh;
  /** Per port: the owner that comes after it, counterclockwise. */
  readonly #owners: Int32Array;
  readonly #isDrawn: Uint8Array;
  /** The line at hand: x y per point, and how far that may be missed and the aspect there. */
  readonly #points = new DoubleList();
  readonly #slacks = new DoubleList();
  /** Per point, twice: its port, or for a centre the port that it is joined to. Then those of the segments. */
  readonly #ports = new DoubleList();
  readonly #segmentPorts = new IntList();
  readonly #stack = new IntList();

  constructor(mesh: Mesh, owners: Owners) {
    const corners = mesh.corners.items;
    this.#mesh = mesh;
    this.#owners = new Int32Array(2 * mesh.corners.length);
    this.#isDrawn = new Uint8Array(2 * mesh.corners.length);
    for (let side = 0; side < mesh.corners.length; side++) {
      this.#owners[2 * side] = owners.at(corners[side], corners[nextSide(side)]);
      this.#owners[2 * side + 1] = owners.at(corners[nextSide(side)], corners[side]);
    }
  }

  /** The owner of one half of a side: 2s for the first half of side s, and 2s + 1 for the second. */
  ownerOf(half: number): number {
    return this.#owners[half];
  }

  /** One coordinate of a port. */
  placeOf(port: number, axis: number): number {
    const { xy, corners } = this.#mesh;
    const from = xy[2 * corners.items[port >> 1] + axis];
    return port & 1 ? from / 2 + xy[2 * corners.items[nextSide(port >> 1)] + axis] / 2 : from;
  }

  /** Gives each line once, from one junction or end to the next. */
  draw(sink: LineSink): void {
    const twins = this.#mesh.twins.items;
    // Closed lines are left for the second pass.
    for (let pass = 0; pass < 2; pass++) {
      for (let port = 0; port < this.#owners.length; port++) {
        if (this.#isDrawn[port] || !this.#isPort(port)) continue;
        if (this.#partnerOf(port) < 0) this.#follow(port, true, sink);
        else if (pass === 1 || !(port & 1) || twins[port >> 1] === BORDER) this.#follow(port, false, sink);
      }
    }
  }

  #ownerBefore(port: number): number {
    return this.#owners[port % 6 === 0 ? port + 5 : port - 1];
  }

  #isPort(port: number): boolean {
    return this.#owners[port] !== this.#ownerBefore(port);
  }

  /** The port that this one is joined to directly, or -1 if it is joined to the centre. */
  #partnerOf(port: number): number {
    const first = port - (port % 6);
    let partner = -1;
    for (let other = first; other < first + 6; other++) {
      if (other === port || !this.#isPort(other)) continue;
      if (partner >= 0) return -1;
      partner = other;
    }
    // A line along the border would leave the owner beyond it nothing.
    return this.#leadsAlongBorder(port, partner) || this.#leadsAlongBorder(partner, port) ? -1 : partner;
  }

  #leadsAlongBorder(from: number, to: number): boolean {
    const side = from >> 1;
    return this.#mesh.twins.items[side] === BORDER && (to === 2 * side + 1 || to === 2 * nextSide(side));
  }

  /** @param leaves - Whether the line comes from the centre and leaves by the port, rather than entering by it. */
  #follow(start: number, leaves: boolean, sink: LineSink): void {
    const twins = this.#mesh.twins.items;
    this.#points.length = this.#slacks.length = this.#ports.length = this.#segmentPorts.length = 0;
    if (leaves) this.#addCentre(start);
    else this.#addPort(start);
    this.#isDrawn[start] = 1;
    for (let exit = leaves ? start : this.#partnerOf(start); exit >= 0; ) {
      this.#addPort(exit);
      this.#isDrawn[exit] = 1;
      if (!(exit & 1) || twins[exit >> 1] === BORDER) break;
      const entry = 2 * twins[exit >> 1] + 1;
      if (entry === start) {
        this.#startAtLeast();
        break;
      }
      this.#isDrawn[entry] = 1;
      exit = this.#partnerOf(entry);
      if (exit < 0) this.#addCentre(entry);
    }
    const [before, after] = [this.#ownerBefore(start), this.#owners[start]];
    const keepsSides = this.#orient() !== leaves;
    const [left, right] = keepsSides ? [before, after] : [after, before];
    sink(this.#points.items, this.#straighten(), left, right, this.#segmentPorts.items);
  }

  #lengthOf(side: number, aspect: number): number {
    const { xy, corners } = this.#mesh;
    const a = 2 * corners.items[side];
    const b = 2 * corners.items[nextSide(side)];
    return norm((xy[b] - xy[a]) * aspect, xy[b + 1] - xy[a + 1]);
  }

  /** The distance from the middle of a side to what its triangle has of the border: its corners, and perhaps sides. */
  #clearance(side: number, aspect: number): number {
    const { xy, corners, twins } = this.#mesh;
    const a = 2 * corners.items[side];
    const b = 2 * corners.items[nextSide(side)];
    const c = 2 * corners.items[previousSide(side)];
    const area = (xy[a] - xy[c]) * (xy[b + 1] - xy[c + 1]) - (xy[a + 1] - xy[c + 1]) * (xy[b] - xy[c]);
    const toSide = (other: number): number =>
      twins.items[other] === BORDER ? (area * aspect) / (2 * this.#lengthOf(other, aspect)) : Infinity;
    const toApex = norm((xy[a] / 2 + xy[b] / 2 - xy[c]) * aspect, xy[a + 1] / 2 + xy[b + 1] / 2 - xy[c + 1]);
    return Math.min(
      this.#lengthOf(side, aspect) / 2,
      toApex,
      toSide(nextSide(side)),
      toSide(previousSide(side)),
    );
  }

  #addPort(port: number): void {
    const { corners, twins } = this.#mesh;
    const side = port >> 1;
    const twin = twins.items[side];
    this.#ports.pushPair(port, port);
    this.#points.pushPair(this.placeOf(port, 0), this.placeOf(port, 1));
    if (!(port & 1) || twin === BORDER) {
      this.#slacks.pushPair(0, 1);
      return;
    }
    const aspect = (this.#mesh.aspectAt(corners.items[side]) + this.#mesh.aspectAt(corners.items[twin])) / 2;
    const clearance = Math.min(this.#clearance(side, aspect), this.#clearance(twin, aspect));
    this.#slacks.pushPair(SLACK * clearance, aspect);
  }

  #addCentre(port: number): void {
    const [x, y] = centreOf(this.#mesh, Math.floor(port / 6), (other) => this.#isPort(other));
    this.#ports.pushPair(port, port);
    this.#points.pushPair(x, y);
    this.#slacks.pushPair(0, 1);
  }

  /** Makes a closed line begin and end at its least point. */
  #startAtLeast(): void {
    const { length, items } = this.#points;
    let least = 0;
    for (let point = 1; 2 * point < length; point++) if (precedes(items, point, least)) least = point;
    for (const list of [this.#points, this.#slacks, this.#ports]) {
      const head = list.items.slice(2, 2 * least + 2);
      list.items.copyWithin(0, 2 * least, length).set(head, length - 2 * least);
    }
  }

  /** Makes the line run from its lesser end, and returns whether it did so already. */
  #orient(): boolean {
    const { items } = this.#points;
    const last = this.#points.length / 2 - 1;
    if (precedes(items, 0, last) || (!precedes(items, last, 0) && precedes(items, 1, last - 1))) return true;
    for (const list of [items, this.#slacks.items, this.#ports.items]) {
      for (let at = 0; at < last + (last & 1); at++) {
        const mirror = 2 * (last - (at >> 1)) + (at & 1);
        const value = list[at];
        list[at] = list[mirror];
        list[mirror] = value;
      }
    }
    return false;
  }

  /** Drops the points that the line passes within their slack without them (Douglas and Peucker). Returns its length. */
  #straighten(): number {
    const xy = this.#points.items;
    const stack = this.#stack;
    let length = 2;
    stack.push(this.#points.length - 2);
    for (let from = 0; stack.length > 0; ) {
      const worst = this.#worstBetween(from, stack.items[stack.length - 1]);
      if (worst > 0) stack.push(worst);
      else {
        this.#segmentPorts.push(this.#ports.items[(from + stack.items[stack.length - 1]) >> 1]);
        from = stack.pop();
        xy[length++] = xy[from];
        xy[length++] = xy[from + 1];
      }
    }
    return length;
  }

  #worstBetween(from: number, to: number): number {
    const xy = this.#points.items;
    const slacks = this.#slacks.items;
    let worst = 0;
    let most = 0;
    for (let at = from + 2; at < to; at += 2) {
      const dx = (xy[to] - xy[from]) * slacks[at + 1];
      const dy = xy[to + 1] - xy[from + 1];
      const x = (xy[at] - xy[from]) * slacks[at + 1];
      const y = xy[at + 1] - xy[from + 1];
      const share = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0));
      const excess = norm(x - share * dx, y - share * dy) - slacks[at];
      if (excess <= most) continue;
      most = excess;
      worst = at;
    }
    return worst;
  }
}
