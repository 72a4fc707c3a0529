import { IntList } from "@manyfaces/arrangement/internal";
import type { Partition, Paths } from "@manyfaces/partition";
import { HOLE, LINE } from "@manyfaces/partition/internal";
import { firstEdgeOf } from "../rings.ts";

/** A list of numbers for each of some items: item i has the `values` from `offsets[i]` up to `offsets[i + 1]`. */
export interface Lists {
  readonly offsets: Int32Array;
  readonly values: Int32Array;
}

export const listAt = ({ offsets, values }: Lists, item: number): Int32Array =>
  values.subarray(offsets[item], offsets[item + 1]);

/** The most pairs of a face and a ring round it that are held. They take 8 bytes each. */
const MOST_WINDINGS = 2 ** 25;

/** Whether an edge of a lon/lat map runs along 180°, where rings are cut rather than closed. */
export function isOnSeam({ columns: { vertices, origin }, lonLat }: Partition, h: number): boolean {
  const x = vertices[2 * origin[h]];
  return lonLat && Math.abs(x) === 180 && vertices[2 * origin[h ^ 1]] === x;
}

/**
 * Reaches each face once, breadth first from the outside and never across 180°.
 * @param enter - Is given the half-edge that has the new face on its left, and one reached earlier on its right.
 */
export function spreadInward(partition: Partition, enter: (h: number) => void): void {
  const { face, faceCount } = partition;
  const { ringEdges } = partition.columns;
  const isReached = new Uint8Array(faceCount);
  const queue = new IntList(faceCount);
  const reach = (h: number): void => {
    if (face[h] < 0 || isReached[face[h]] || isOnSeam(partition, h)) return;
    isReached[face[h]] = 1;
    queue.push(face[h]);
    enter(h);
  };
  for (let h = 0; h < face.length; h++) if (face[h ^ 1] < 0) reach(h);
  for (let i = 0; i < queue.length; i++) {
    const own = queue.items[i];
    const end = firstEdgeOf(partition, own + 1);
    for (let at = firstEdgeOf(partition, own); at < end; at++) reach(ringEdges[at] ^ 1);
  }
}

/** Per face: pairs of a ring and the number of times that it winds round the face, if not 0, by ascending ring. */
class Windings {
  readonly pairs = new IntList();
  /** Per face: where its pairs start and end. */
  readonly spans: Int32Array;

  constructor(partition: Partition, kinds: Uint8Array) {
    const { face } = partition;
    const { sourceOffsets, sources } = partition.columns;
    const { pairs } = this;
    const spans = new Int32Array(2 * partition.faceCount);
    this.spans = spans;
    spreadInward(partition, (h) => {
      const [first, from] = [pairs.length, face[h ^ 1]];
      if (from >= 0)
        for (let at = spans[2 * from]; at < spans[2 * from + 1]; at++) pairs.push(pairs.items[at]);
      for (let at = sourceOffsets[h >> 1]; at < sourceOffsets[(h >> 1) + 1]; at++) {
        const ring = sources[at] >> 1;
        if (ring >= 0 && kinds[ring] !== LINE) this.#add(first, ring, (sources[at] ^ h) & 1 ? -1 : 1);
      }
      spans[2 * face[h]] = first;
      spans[2 * face[h] + 1] = pairs.length;
      if (pairs.length > 2 * MOST_WINDINGS)
        throw new RangeError("the polygons cover their pieces over 33 million times; take fewer at once");
    });
  }

  /** Changes the last list, which starts at `first`. */
  #add(first: number, ring: number, turns: number): void {
    const { pairs } = this;
    let at = pairs.length;
    while (at > first && pairs.items[at - 2] >= ring) at -= 2;
    if (at === pairs.length || pairs.items[at] !== ring) {
      pairs.pushPair(0, 0);
      pairs.items.copyWithin(at + 2, at, pairs.length - 2);
      pairs.items[at] = ring;
      pairs.items[at + 1] = 0;
    }
    pairs.items[at + 1] += turns;
    if (pairs.items[at + 1] !== 0) return;
    pairs.items.copyWithin(at, at + 2, pairs.length);
    pairs.length -= 2;
  }
}

/**
 * Per face: the features that cover it, ascending. A ring holds what it winds round, in either direction; a polygon
 * is what its shell holds and none of its holes does; and a feature is the union of its polygons.
 * @param partition - Built with `keepsSlivers`, and with the numbers of the paths as sources.
 */
export function coversOf(
  partition: Partition,
  { kinds, features }: Pick<Paths, "kinds" | "features">,
): Lists {
  const { pairs, spans } = new Windings(partition, kinds);
  const shellOf = new Int32Array(kinds.length);
  for (let path = 0; path < kinds.length; path++)
    shellOf[path] = kinds[path] === HOLE && features[path - 1] === features[path] ? shellOf[path - 1] : path;
  const offsets = new Int32Array(partition.faceCount + 1);
  const values = new IntList(pairs.length >> 1);
  for (let face = 0; face < partition.faceCount; face++) {
    const end = spans[2 * face + 1];
    for (let at = spans[2 * face], last = -1; at < end; at += 2) {
      const ring = pairs.items[at];
      const isInHole = at + 2 < end && shellOf[pairs.items[at + 2]] === ring;
      if (shellOf[ring] !== ring || isInHole || features[ring] === last) continue;
      last = features[ring];
      values.push(last);
    }
    offsets[face + 1] = values.length;
  }
  return { offsets, values: values.view() };
}
