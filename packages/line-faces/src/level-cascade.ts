/** Numbers per block of 32 edges: a mask and a running count of those below the node's level, then of those above. */
const BLOCK = 4;
export const BELOW = 0;
export const ABOVE = 2;

function countBits(mask: number): number {
  const pairs = mask - ((mask >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Fractional cascading for a binary search over the levels of an arrangement, as a wavelet tree. The node for levels
 * `low` up to `high` is known by its middle level, `(low + high) >> 1`, and lists their edges in sweep order.
 * A place in that list gives the place in either child's in O(1). It takes 4 log n bits for each edge.
 */
export class LevelCascade {
  /** Per level: where its node's blocks start. */
  private readonly starts: Int32Array;
  private readonly blocks: Int32Array;

  /**
   * @param levelStart - Per level, and one more: how many edges the levels below it have.
   * @param levelOf - The level of the edge at this place in the sweep.
   */
  constructor(levelStart: Int32Array, levelOf: (place: number) => number) {
    const levels = levelStart.length - 1;
    this.starts = new Int32Array(levels + 1);
    const measure = (low: number, high: number): void => {
      if (low === high) return;
      const level = (low + high) >> 1;
      measure(low, level);
      this.starts[level + 1] = this.starts[level] + BLOCK * (((levelStart[high] - levelStart[low]) >> 5) + 1);
      measure(level + 1, high);
    };
    measure(0, levels);
    this.blocks = new Int32Array(this.starts[levels]);
    const filled = new Int32Array(levels);
    for (let place = 0; place < levelStart[levels]; place++) this.append(levelOf(place), filled);
    for (let level = 0; level < levels; level++) this.sumUp(level);
  }

  /** How many of the first `count` edges of a level's node are BELOW or ABOVE that level. */
  countWithin(level: number, count: number, side: number): number {
    const at = this.starts[level] + BLOCK * (count >> 5) + side;
    return this.blocks[at + 1] + countBits(this.blocks[at] & ~(-1 << (count & 31)));
  }

  private append(edgeLevel: number, filled: Int32Array): void {
    for (let low = 0, high = filled.length; ; ) {
      const level = (low + high) >> 1;
      const place = filled[level]++;
      if (level === edgeLevel) return;
      this.blocks[this.starts[level] + BLOCK * (place >> 5) + (edgeLevel < level ? BELOW : ABOVE)] |=
        1 << place;
      if (edgeLevel < level) high = level;
      else low = level + 1;
    }
  }

  private sumUp(level: number): void {
    const { blocks, starts } = this;
    for (let at = starts[level] + BLOCK; at < starts[level + 1]; at += 2) {
      blocks[at + 1] = blocks[at + 1 - BLOCK] + countBits(blocks[at - BLOCK]);
    }
  }
}
