import { useEffect, useState } from "preact/hooks";
import { formatNumber } from "../shared/words.ts";
import type { Run } from "../state/solution.ts";
import type { Counts } from "../workers/solver.worker.ts";
import { formatTime, inWords } from "./format.ts";

const STAGES = ["reading", "finding", "coloring"];

/** Milliseconds since a time, renewed ten times a second. */
export function useElapsed(since: number): number {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 100);
    return () => clearInterval(timer);
  }, []);
  return Math.max(0, now - since);
}

export function describeRun({ job, progress }: Run): string {
  const doing = {
    reading: "Reading the lines",
    finding: `Finding faces by ${job.algorithm}`,
    coloring: "Colouring",
  };
  return `${doing[progress.stage]} (step ${STAGES.indexOf(progress.stage) + 1} of ${STAGES.length})`;
}

interface BusyProps {
  label: string;
  /** What an algorithm has done so far. */
  counts?: Counts;
  /** From 0 to 1, where it is known. */
  share?: number;
  elapsed?: number;
  onCancel?(): void;
}

export function Busy({ label, counts = {}, share, elapsed, onCancel }: BusyProps) {
  const most = Object.entries(counts)
    .sort((a, b) => b[1] - a[1])
    .at(0);
  const percent = share === undefined ? undefined : Math.min(100, Math.floor(100 * share));
  return (
    <div class="busy">
      <span class="spinner" role="progressbar" aria-label={label} aria-valuenow={percent} />
      <span>
        {label}
        {most && (
          <small>
            {inWords(most[0])}: {formatNumber(most[1])}
          </small>
        )}
      </span>
      {percent !== undefined && <b>{percent}%</b>}
      {elapsed !== undefined && <span class="muted">{formatTime(elapsed)}</span>}
      {onCancel && (
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      )}
    </div>
  );
}
