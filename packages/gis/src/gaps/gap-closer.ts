import { segmentOf, withRoom } from "@manyfaces/arrangement/internal";
import type { TracedCycle } from "@manyfaces/segment-faces/internal";
import type { Position } from "geojson";
import { type Box, boxOf } from "../box.ts";
import { CONNECTOR, type Network } from "../network.ts";
import { pointKey } from "../segment.ts";
import { DETOUR, distinct, type Gap, GapFinder } from "./gap-finder.ts";
import { endAt, Suspects } from "./suspects.ts";

/** Connected segments share one search. */
const LONGEST_RUN = 6;

/**
 * Adds connectors to a network, only where they are asked for. Once a segment has been inspected, every
 * connector that touches it is in place. A connector cannot enter a face without touching its boundary, so a
 * face whose segments have all been inspected is final.
 */
export class GapCloser {
  /** The gap that each connector segment closes. */
  readonly gapOf = new Map<number, Gap>();
  readonly #network: Network;
  readonly #finder: GapFinder;
  readonly #suspects: Suspects;
  readonly #tolerance: number;
  /** The connector segments of each vertex that has been looked at. */
  readonly #settled = new Map<string, number[]>();
  readonly #inspectedCycles = new WeakSet<TracedCycle>();
  #inspectedTrails = new WeakSet<TracedCycle>();
  #inspected = new Uint8Array(0);
  #isComplete: boolean;

  /** @param tolerance - As in the options: undefined for misses of rounding size only. */
  constructor(network: Network, tolerance: number | undefined) {
    this.#network = network;
    this.#tolerance = tolerance ?? 0;
    this.#finder = new GapFinder(network, true);
    this.#suspects = new Suspects(network, this.#tolerance > 0);
    this.#isComplete = tolerance === 0;
  }

  /** Whether every gap has been closed, so that nothing is left to inspect. */
  get isComplete(): boolean {
    return this.#isComplete;
  }

  /** Segments looked at so far in placing connectors. */
  get work(): number {
    return this.#finder.work;
  }

  /** A box that holds all connectors of the vertices in the given one, and all linework that they depend on. */
  reach(box: Box): Box {
    // The margin allows for the scale changing with latitude along a connector.
    return this.#finder.reach(box, (DETOUR + 0.5) * this.#tolerance);
  }

  /**
   * For a network that will not be edited.
   * @param closePairs - Of its segments, within its `pad`. If that gives up, gaps are left to be closed as they are met.
   */
  closeAll(closePairs = this.#network.closePairs(Infinity)): void {
    if (this.#isComplete) return;
    this.#isComplete = this.#suspects.collectEverywhere(closePairs);
    this.#settleSuspects();
  }

  /** True if connectors were added, as for the methods below. */
  inspectSegments(segments: Iterable<number>): boolean {
    if (this.#isComplete) return false;
    for (const s of segments) this.#suspectAround(s);
    return this.#settleSuspects();
  }

  inspectCycles(cycles: readonly TracedCycle[]): boolean {
    if (this.#isComplete) return false;
    for (const cycle of cycles) {
      if (this.#inspectedCycles.has(cycle)) continue;
      this.#inspectedCycles.add(cycle);
      for (let edge = 0, { length } = cycle; edge < length; edge++)
        this.#suspectAround(segmentOf(cycle.codeAt(edge)));
    }
    return this.#settleSuspects();
  }

  /** Inspects the way by which a point was found to be outside: rays towards -x, and the islands that they hit. */
  inspectWayOut(x: number, y: number, trail: readonly TracedCycle[]): boolean {
    if (this.#isComplete) return false;
    // A ray ends on the next island, so no further than where that starts.
    const stopBefore = (next: number): number => trail[next]?.coordinates[0] ?? -Infinity;
    this.#suspects.collectWithin(this.reach([stopBefore(0), y, x, y]));
    for (const [index, island] of trail.entries()) {
      if (this.#inspectedTrails.has(island)) continue;
      this.#inspectedTrails.add(island);
      const [leastX, leastY] = island.coordinates;
      this.#suspects.collectWithin(this.reach([stopBefore(index + 1), leastY, leastX, leastY]));
    }
    return this.inspectCycles(trail);
  }

  /** Brings the connectors up to date after the segments were added or removed. */
  revise(segments: readonly number[]): void {
    if (this.#isComplete) return;
    const network = this.#network;
    const { ends } = this.#suspects;
    const vertices = new Map<string, Position>();
    this.#inspectedTrails = new WeakSet();
    for (const s of segments) {
      this.#suspects.collectWithin(this.reach(boxOf(network.curves, 4 * s, 4 * s + 4)));
      ends.push(2 * s);
      ends.push(2 * s + 1);
    }
    for (const end of ends.view()) {
      const vertex = endAt(network.curves, end);
      if (this.#settled.has(pointKey(vertex))) vertices.set(pointKey(vertex), vertex);
    }
    ends.length = 0;
    for (const [key, vertex] of vertices) this.#settle(key, vertex);
    for (const s of segments)
      this.#suspects.collectAround(s, s + 1, this.reach(boxOf(network.curves, 4 * s, 4 * s + 4)));
    this.#settleSuspects();
  }

  /** The last segment of the uninspected, connected run that leads from s in the given direction. */
  #endOfRun(s: number, step: number): number {
    const { curves, owners, count } = this.#network;
    let last = s;
    for (let next = s + step; next >= 0 && next < count && Math.abs(next - s) < LONGEST_RUN; next += step) {
      if (owners[next] !== owners[s] || this.#inspected[next] || !areChained(curves, last, next)) break;
      last = next;
    }
    return last;
  }

  #suspectAround(s: number): void {
    const network = this.#network;
    if (this.#inspected.length < network.count) this.#inspected = withRoom(this.#inspected, network.count);
    if (this.#inspected[s]) return;
    const from = this.#endOfRun(s, -1);
    const to = this.#endOfRun(s, 1) + 1;
    this.#inspected.fill(1, from, to);
    this.#suspects.collectAround(from, to, this.reach(boxOf(network.curves, 4 * from, 4 * to)));
  }

  #settleSuspects(): boolean {
    const { ends } = this.#suspects;
    const { count } = this.#network;
    for (let i = 0; i < ends.length; i++) {
      const vertex = endAt(this.#network.curves, ends.items[i]);
      const key = pointKey(vertex);
      if (!this.#settled.has(key)) this.#settle(key, vertex);
    }
    ends.length = 0;
    return this.#network.count > count;
  }

  /** Gives the vertex its connectors, in place of any that it had. */
  #settle(key: string, vertex: Position): void {
    const network = this.#network;
    for (const s of this.#settled.get(key) ?? []) {
      network.walker.remove(s);
      this.gapOf.delete(s);
    }
    const misses = this.#finder.missesAt(vertex);
    const gaps =
      this.#tolerance > 0 ? distinct([...misses, ...this.#finder.gapsAt(vertex, this.#tolerance)]) : misses;
    const segments: number[] = [];
    for (const gap of gaps) {
      for (let i = 1; i < gap.path.length; i++) {
        const s = network.insert(gap.path[i - 1], gap.path[i], CONNECTOR);
        this.gapOf.set(s, gap);
        segments.push(s);
      }
    }
    this.#settled.set(key, segments);
  }
}

/** Whether two segments have an end at the same x, as they do when one follows the other. */
function areChained(curves: Float64Array, s: number, t: number): boolean {
  const first = curves[4 * s];
  const second = curves[4 * s + 2];
  return (
    first === curves[4 * t] ||
    first === curves[4 * t + 2] ||
    second === curves[4 * t] ||
    second === curves[4 * t + 2]
  );
}
