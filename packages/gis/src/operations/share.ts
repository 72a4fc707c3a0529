import { findRoot, IntList, sequence, unite } from "@manyfaces/arrangement/internal";
import { Partition } from "@manyfaces/partition";
import { build, LinesBuilder, OUTSIDE, relabel } from "@manyfaces/partition/internal";
import { borderOf, firstEdgeOf } from "../rings.ts";
import { Mesh } from "./mesh.ts";
import { MiddleLines } from "./middle-lines.ts";
import { Owners, WALL } from "./owners.ts";
import { BORDER } from "./sweep.ts";

interface ShareOptions {
  /** Whether the owner on the right of a half-edge may take from the thin face on its left. By default all may. */
  readonly mayTake?: (h: number) => boolean;
  /**
   * Makes each new edge take the sources of the two borders that it runs between, or of just one if this says that
   * they are alike. It is given their half-edges. Without it, new edges have no source.
   */
  readonly areAlike?: (left: number, right: number) => boolean;
}

/** In place of an owner, on both sides of a dangle or cut edge. */
const NOBODY = -2;

/** The lines of the result. The source of each is its own number. */
class Outlines {
  readonly builder = new LinesBuilder();
  /** Per line: the owners on its left and right, and the half-edge that it follows, or -1 if it is new. */
  readonly owners = new IntList();
  readonly halfEdges = new IntList();

  add(xy: ArrayLike<number>, length: number, left: number, right: number, h: number): void {
    this.builder.add(xy, this.halfEdges.length, 0, length);
    this.owners.pushPair(left, right);
    this.halfEdges.push(h);
  }

  /** The owner that most of a face's border names. Only where rounding has tangled some lines do they disagree. */
  ownerOf(partition: Partition, face: number): number {
    const { sourceOffsets, sources, lengths } = partition.columns;
    const border = borderOf(partition, face);
    const first = firstEdgeOf(partition, face);
    const owners = this.owners.items;
    let leader = OUTSIDE;
    let lead = 0;
    for (let i = 0; i < border.length; i++) {
      const h = border[i];
      const [from, to] = [sourceOffsets[h >> 1], sourceOffsets[(h >> 1) + 1]];
      for (let at = from; at < to; at++) {
        const owner = owners[sources[at] ^ (h & 1)];
        // Where lines coincide, an owner that is on both sides lies between them, and has no ground.
        let net = owner === NOBODY ? 0 : 1;
        for (let other = from; other < to; other++)
          if (owners[sources[other] ^ (h & 1) ^ 1] === owner) net = 0;
        lead += (owner === leader ? net : -net) * lengths[first + i];
        if (lead < 0) [leader, lead] = [owner, -lead];
      }
    }
    return leader;
  }
}

/** Per half-edge with a thin face on its left and another on its right: the owner that takes there, or WALL. */
function takersOf(
  { face }: Partition,
  labels: ArrayLike<number>,
  isThin: ArrayLike<number>,
  { mayTake }: ShareOptions,
): Int32Array {
  const takers = new Int32Array(face.length).fill(WALL);
  for (let h = 0; h < face.length; h++) {
    const beyond = face[h ^ 1];
    if (face[h] >= 0 && isThin[face[h]] && beyond >= 0 && !isThin[beyond] && (!mayTake || mayTake(h)))
      takers[h] = labels[beyond];
  }
  return takers;
}

/** Per face: 1 if it is in a run of thin faces that has a taker. */
function sharedFaces(
  { face, faceCount }: Partition,
  isThin: ArrayLike<number>,
  takers: Int32Array,
): Uint8Array {
  const runs = sequence(faceCount);
  for (let h = 0; h < face.length; h += 2)
    if (face[h] >= 0 && face[h + 1] >= 0 && isThin[face[h]] && isThin[face[h + 1]])
      unite(runs, face[h], face[h + 1]);
  const hasTaker = new Uint8Array(faceCount);
  for (let h = 0; h < face.length; h++) if (takers[h] !== WALL) hasTaker[findRoot(runs, face[h])] = 1;
  return hasTaker.map((_, own) => hasTaker[findRoot(runs, own)]);
}

/** Adds the edges that no shared face lies against, unless they are between two faces of one owner. */
function addUntouched(
  outlines: Outlines,
  { columns, face }: Partition,
  labels: ArrayLike<number>,
  isShared: Uint8Array,
): void {
  const { vertices, origin, polygon } = columns;
  const ends = new Float64Array(4);
  for (let h = 0; h < face.length; h += 2) {
    if ((face[h] >= 0 && isShared[face[h]]) || (face[h + 1] >= 0 && isShared[face[h + 1]])) continue;
    const left = face[h] < 0 ? OUTSIDE : labels[face[h]];
    const right = face[h + 1] < 0 ? OUTSIDE : labels[face[h + 1]];
    for (let at = 0; at < 4; at++) ends[at] = vertices[2 * origin[h + (at >> 1)] + (at & 1)];
    if (left !== right) outlines.add(ends, 4, left, right, h);
    else if (polygon[h] === polygon[h + 1]) outlines.add(ends, 4, NOBODY, NOBODY, h);
  }
}

/** Adds the walls, with a new vertex wherever a middle line ends on one. */
function addWalls(
  outlines: Outlines,
  mesh: Mesh,
  owners: Owners,
  middle: MiddleLines,
  ownerBeyond: (h: number) => number,
): void {
  const { xy, next, previous, corners, twins } = mesh;
  const halfEdges = mesh.halfEdges.items;
  const sideOf = new Int32Array(mesh.halfEdges.length);
  for (let side = 0; side < corners.length; side++)
    if (twins.items[side] === BORDER) sideOf[corners.items[side]] = side;
  for (let first = 0; first < sideOf.length; first++) {
    const h = halfEdges[first];
    if (owners.after(first) !== WALL || halfEdges[previous[first]] === h) continue;
    let from = [xy[2 * first], xy[2 * first + 1]];
    const drawTo = (x: number, y: number, owner: number): void => {
      if (owner !== ownerBeyond(h)) outlines.add([...from, x, y], 4, owner, ownerBeyond(h), h);
      from = [x, y];
    };
    for (let corner = first; halfEdges[corner] === h; corner = next[corner]) {
      const port = 2 * sideOf[corner] + 1;
      const [before, after] = [middle.ownerOf(port - 1), middle.ownerOf(port)];
      if (before !== after) drawTo(middle.placeOf(port, 0), middle.placeOf(port, 1), before);
      if (halfEdges[next[corner]] !== h) drawTo(xy[2 * next[corner]], xy[2 * next[corner] + 1], after);
    }
  }
}

/** Gives each edge the sources of the old edges that its lines follow. */
function withOldSources(drawn: Partition, old: Partition, halfEdges: Int32Array): Partition {
  const { sourceOffsets, sources } = drawn.columns;
  const offsets = new Int32Array(sourceOffsets.length);
  const list = new IntList(sources.length);
  for (let edge = 0; edge + 1 < offsets.length; edge++) {
    for (let at = sourceOffsets[edge]; at < sourceOffsets[edge + 1]; at++) {
      const h = halfEdges[sources[at] >> 1];
      if (h < 0) continue;
      for (let own = old.columns.sourceOffsets[h >> 1]; own < old.columns.sourceOffsets[(h >> 1) + 1]; own++)
        list.push(old.columns.sources[own] ^ ((sources[at] ^ h) & 1));
    }
    offsets[edge + 1] = list.length;
  }
  return new Partition({ ...drawn.columns, sourceOffsets: offsets, sources: list.view() }, drawn.lonLat);
}

/**
 * Shares each run of thin faces among the owners round it, along its middle, and joins the faces of each owner.
 * 1. The result has one face per label, as from `relabel`. The edges that survive keep their sources.
 * 2. The outside takes nothing, so no ground is lost. In a run that nobody can take from, faces keep their own labels.
 * 3. A new line depends only on the border beside it, from one junction to the next, and never on numbering.
 *
 * The middle is the chordal axis of the run's constrained Delaunay triangulation, which stands in for its medial axis.
 * @param labels - Per face: its owner, from 0 up to `count`, or -1 to make it part of the outside.
 * @param isThin - Per face: 1 if it is to be shared.
 */
export function share(
  partition: Partition,
  labels: ArrayLike<number>,
  count: number,
  isThin: ArrayLike<number>,
  options: ShareOptions = {},
): Partition {
  const takers = takersOf(partition, labels, isThin, options);
  const isShared = sharedFaces(partition, isThin, takers);
  if (!isShared.includes(1)) return relabel(partition, labels, count).partition;
  const mesh = new Mesh(partition, isShared);
  const owners = new Owners(mesh, takers);
  const middle = new MiddleLines(mesh, owners);
  const outlines = new Outlines();
  addUntouched(outlines, partition, labels, isShared);
  addWalls(outlines, mesh, owners, middle, (h) => labels[partition.face[h ^ 1]] ?? OUTSIDE);
  const { areAlike } = options;
  middle.draw((xy, length, left, right, ports) => {
    if (!areAlike) return outlines.add(xy, length, left, right, -1);
    for (let i = 0; 2 * i + 2 < length; i++) {
      const segment = xy.subarray(2 * i, 2 * i + 4);
      const [onLeft, onRight] = [owners.borderAt(ports[i], left), owners.borderAt(ports[i], right)];
      const takesLeft = takers[onLeft] === left;
      if (takesLeft) outlines.add(segment, 4, left, right, onLeft ^ 1);
      if (!takesLeft || (takers[onRight] === right && !areAlike(onLeft, onRight)))
        outlines.add(segment, 4, left, right, onRight);
    }
  });
  const settings = { tolerance: 0, keepsSlivers: true, lonLat: partition.lonLat };
  const drawn = build(outlines.builder.finish(), settings).partition;
  const ownerOf = new Int32Array(drawn.faceCount).map((_, face) => outlines.ownerOf(drawn, face));
  const sourced = withOldSources(drawn, partition, outlines.halfEdges.items);
  return relabel(sourced, ownerOf, count).partition;
}
