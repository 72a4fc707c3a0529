import { ScanSearch } from "lucide-preact";
import { boundingExtent, buffer, getHeight, getWidth } from "ol/extent.js";
import { map } from "../map/map.ts";
import { showExtent } from "../map/view.ts";
import { pathToMap } from "../shared/geometry.ts";
import { closeGaps, endGapSearch, findGaps, gapSearch, gapWidth } from "../state/pinned.ts";
import { frame } from "../state/scene.ts";
import type { Gap } from "../workers/inspector.worker.ts";
import { IconButton } from "./fields.tsx";
import { formatArea, formatLength } from "./format.ts";
import { Busy } from "./progress.tsx";

/** Zooms until the gap is wide enough to see, with some of the lines around it. */
function zoomTo({ coordinates }: Gap): void {
  const gap = boundingExtent(pathToMap(coordinates, frame.value).flat());
  showExtent(map, buffer(gap, 8 * Math.max(getWidth(gap), getHeight(gap))));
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
  const [gaps, maxWidth] = [gapSearch.answer.value, gapWidth.value];
  if (!maxWidth || gapSearch.givenUp.value) {
    return (
      <button type="button" class="quiet" onClick={findGaps}>
        {enclosed ? "Larger than expected? Look for gaps" : "Look for gaps"}
      </button>
    );
  }
  if (!gaps) return <Busy label="Looking for gaps" onCancel={endGapSearch} />;
  if (gaps.length === 0) {
    return (
      <>
        <p class="help">
          No gap of up to {formatLength(maxWidth)} explains it.
          {!enclosed &&
            " This place may be open to the outside, or beyond the limit. A line or a limit that you draw can enclose it."}
        </p>
        <button type="button" class="quiet" onClick={findGaps}>
          Look for wider gaps
        </button>
      </>
    );
  }
  return (
    <>
      <p class="help">The outline leaks at the red {gaps.length === 1 ? "ring" : "rings"}.</p>
      <GapList found={gaps} />
    </>
  );
}
