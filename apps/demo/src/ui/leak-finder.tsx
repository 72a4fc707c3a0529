import { ScanSearch } from "lucide-preact";
import { boxOf } from "../shared/geometry.ts";
import { wantedBox } from "../state/data.ts";
import { closeGaps, findGaps, gaps } from "../state/pinned.ts";
import type { Gap } from "../workers/inspector.worker.ts";
import { IconButton } from "./fields.tsx";
import { formatArea, formatLength } from "./format.ts";
import { Busy } from "./progress.tsx";

/** Zooms until the gap is wide enough to see, with some of the lines around it. */
function zoomTo({ coordinates }: Gap): void {
  const [west, south, east, north] = boxOf([coordinates]);
  const margin = 8 * Math.max(east - west, north - south);
  wantedBox.value = [west - margin, south - margin, east + margin, north + margin];
}

function GapList({ found }: { found: readonly Gap[] }) {
  return (
    <>
      <ul class="gaps">
        {found.map((gap) => (
          <li key={String(gap.coordinates)}>
            <span>
              <b>{formatLength(gap.width)} gap</b>
              <small>face of {formatArea(gap.area)}</small>
            </span>
            <IconButton icon={ScanSearch} label="Zoom to the gap" onClick={() => zoomTo(gap)} />
            <button type="button" class="primary" onClick={() => closeGaps([gap])}>
              Close gap
            </button>
          </li>
        ))}
      </ul>
      {found.length > 1 && (
        <button type="button" onClick={() => closeGaps(found)}>
          Close all {found.length}
        </button>
      )}
    </>
  );
}

export function LeakFinder({ enclosed }: { enclosed: boolean }) {
  const found = gaps.value;
  if (found === "searching") return <Busy label="Looking for gaps" />;
  if (!found) {
    return (
      <button type="button" class="quiet" onClick={findGaps}>
        {enclosed ? "Larger than expected? Look for gaps" : "Look for gaps"}
      </button>
    );
  }
  if (found.length === 0) {
    return (
      <p class="help">
        {enclosed
          ? "No narrow gap would make this face smaller."
          : "No narrow gap explains it: this place is open to the outside, or beyond the limit. Draw a line or a limit to enclose it."}
      </p>
    );
  }
  return (
    <>
      <p class="help">The outline leaks at the red {found.length === 1 ? "ring" : "rings"}.</p>
      <GapList found={found} />
    </>
  );
}
