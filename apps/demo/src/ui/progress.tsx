import { useEffect, useState } from "preact/hooks";
import { formatTime } from "./format.ts";

function Elapsed({ since }: { since: number }) {
  const [now, setNow] = useState(since);
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), 100);
    return () => clearInterval(timer);
  }, []);
  return <span class="muted">{formatTime(Math.max(0, now - since))}</span>;
}

interface BusyProps {
  label: string;
  /** From 0 to 1, where it is known. */
  share?: number;
  /** When the work began, if the time spent is to be shown. */
  since?: number;
  onCancel(): void;
}

export function Busy({ label, share, since, onCancel }: BusyProps) {
  const percent = share === undefined ? undefined : Math.min(100, Math.floor(100 * share));
  return (
    <div class="busy">
      <span class="spinner" role="progressbar" aria-label={label} aria-valuenow={percent} />
      <span>{label}</span>
      {percent !== undefined && <b>{percent}%</b>}
      {since !== undefined && <Elapsed since={since} />}
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
