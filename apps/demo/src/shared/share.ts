// Progress as a share of a task, from 0 to 1. Each step of a task has a fixed part of it, and counts within that.

export type OnShare = (share: number) => void;

/** Reports a step's own share as the stretch of its task between `from` and `to`. */
export function partOf(onShare: OnShare, from: number, to: number): OnShare {
  return (share) => onShare(from + (to - from) * Math.min(share, 1));
}

/** Passes on only a rise to another whole percent, so that a tight loop may report to another thread. */
export function byPercents(onShare: OnShare): OnShare {
  let reported = -1;
  return (share) => {
    const percent = Math.floor(100 * share);
    if (percent > reported) {
      reported = percent;
      onShare(share);
    }
  };
}

/** The items, with a report of how many have been used. */
export function* reporting<T>(items: Iterable<T>, count: number, onShare: OnShare): Generator<T> {
  let done = 0;
  for (const item of items) {
    yield item;
    onShare(++done / count);
  }
}
