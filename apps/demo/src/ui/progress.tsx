import { useEffect, useState } from "preact/hooks";
import type { Run } from "../state/solution.ts";
import { formatTime } from "./format.ts";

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
  elapsed?: number;
  onCancel?(): void;
}

export function Busy({ label, elapsed, onCancel }: BusyProps) {
  return (
    <div class="busy">
      <span class="spinner" role="progressbar" aria-label={label} />
      <span>{label}</span>
      {elapsed !== undefined && <span class="muted">{formatTime(elapsed)}</span>}
      {onCancel && (
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
      )}
    </div>
  );
}
