import { closePairs, type PairSource } from "../close-pairs.ts";
import { RunIndex } from "../run-index.ts";
import { nodeByJoin } from "./by-join.ts";
import { nodeBySweep } from "./by-sweep.ts";
import { Contacts } from "./contacts.ts";
import { MOST_CROSSINGS, type Noding, refuseCrossings } from "./noding.ts";
import { survey } from "./survey.ts";

/** About how many pairs the join tests in the time that the sweep takes for one vertex. */
const TESTS_PER_VERTEX = 64;

/** The noding from every two segments that meet, unless there are more than about `mostCrossings` crossings. */
export function nodeFromPairs(
  curves: Float64Array,
  pairs: PairSource,
  mostCrossings = MOST_CROSSINGS,
): Noding | undefined {
  const contacts = new Contacts(curves);
  const isComplete = pairs((batch) => {
    contacts.add(batch);
    return contacts.splits.length <= 4 * mostCrossings;
  });
  return isComplete ? nodeByJoin(curves, contacts) : undefined;
}

/** The noding, if a self-join finds it in time linear in the segments and `mostCrossings`. */
export function nodeIfSparse(
  curves: Float64Array,
  runs: RunIndex,
  mostCrossings: number,
): Noding | undefined {
  const allowed = Math.min(mostCrossings, MOST_CROSSINGS);
  return nodeFromPairs(
    curves,
    closePairs(runs, 0, TESTS_PER_VERTEX * (curves.length / 4 + allowed)),
    allowed,
  );
}

/** The noding by a sweep, unless there are more than about `mostCrossings` crossings. */
export function nodeIfFewCrossings(curves: Float64Array, mostCrossings: number): Noding | undefined {
  const allowed = Math.min(mostCrossings, MOST_CROSSINGS);
  return survey(curves, 8).crossings > allowed ? undefined : nodeBySweep(curves, allowed);
}

/**
 * Cuts segments, as `readSegments` gives them, at every vertex. A self-join of their boxes does it where most
 * pairs that it tests give a vertex, and a sweep elsewhere.
 * @throws RangeError if there are too many crossings to hold.
 */
export function nodeCurves(curves: Float64Array, runs = new RunIndex(curves)): Noding {
  const count = curves.length / 4;
  const sparse = nodeIfSparse(curves, runs, count + 1000);
  if (sparse) return sparse;
  const { boxPairs, crossingPairs, crossings } = survey(curves, 16);
  if (crossings > 1.25 * MOST_CROSSINGS)
    refuseCrossings(`about ${Number(crossings.toPrecision(2)).toLocaleString("en")}`);
  const joinPays =
    boxPairs < TESTS_PER_VERTEX * (count + crossings) && crossingPairs < 4 * (count + crossings);
  const joined = joinPays ? nodeIfSparse(curves, runs, 8 * (count + crossings)) : undefined;
  return joined ?? nodeBySweep(curves, MOST_CROSSINGS) ?? refuseCrossings("too many");
}
