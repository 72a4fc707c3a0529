import { ChevronUp } from "lucide-preact";
import { IN_FACE, ON_LINE } from "../shared/model.ts";
import { plural } from "../shared/words.ts";
import { sheetOpen } from "../state/appearance.ts";
import { fetching } from "../state/samples.ts";
import { solution, solving, upToDate } from "../state/solution.ts";
import { AlgorithmSection } from "./algorithm-section.tsx";
import { DataSection } from "./data-section.tsx";
import { ExportSection } from "./export-section.tsx";
import { FacesSection } from "./faces-section.tsx";
import { formatTime } from "./format.ts";
import { LinesSection } from "./lines-section.tsx";
import { LocationsSection } from "./locations-section.tsx";
import { RegionsSection } from "./regions-section.tsx";

function Tally() {
  if (solving.givenUp.value) {
    return (
      <button type="button" onClick={() => solving.retry()}>
        Find the faces
      </button>
    );
  }
  if (!solution.value) {
    return <p class="muted">{fetching.value || solving.pending.value ? "Finding faces…" : "No faces yet"}</p>;
  }
  const { areas, places, mistake, warnings, milliseconds } = solution.value;
  const asked = solving.last.value?.question;
  const noun = asked?.scene.rules.blocks ? "block" : "face";
  const allOutside = !places.includes(IN_FACE) && !places.includes(ON_LINE);
  return (
    <>
      <p>
        <strong data-testid="face-count" data-stale={!upToDate.value}>
          {areas.length}
        </strong>{" "}
        {areas.length === 1 ? noun : `${noun}s`}
        <span class="time">{formatTime(milliseconds)}</span>
      </p>
      <p class="muted">
        {allOutside && !mistake && areas.length === 0
          ? "No location is enclosed. Click the map to look for a gap."
          : `${asked?.all ? "in all, with" : "around"} ${plural(places.length, "location")}`}
        {warnings.length > 0 && <span class="warning">, {plural(warnings.length, "warning")}</span>}
      </p>
    </>
  );
}

/** They scroll with the controls, as the head of a phone's sheet has room for two lines only. */
function Warnings() {
  const warnings = solution.value?.warnings ?? [];
  if (warnings.length === 0) return null;
  return (
    <div class="section stack">
      {warnings.map((warning) => (
        <p key={warning} class="help warning">
          {warning}
        </p>
      ))}
    </div>
  );
}

export function Panel() {
  return (
    <aside class="panel" data-open={sheetOpen.value} aria-label="Controls">
      <div class="panel-head">
        <div class="tally" role="status">
          <Tally />
        </div>
        <button
          type="button"
          class="sheet-toggle"
          aria-expanded={sheetOpen.value}
          onClick={() => {
            sheetOpen.value = !sheetOpen.value;
          }}
        >
          Controls <ChevronUp size={16} aria-hidden />
        </button>
      </div>
      <div class="panel-body">
        <Warnings />
        <DataSection />
        <FacesSection />
        <LocationsSection />
        <LinesSection />
        <RegionsSection />
        <AlgorithmSection />
        <ExportSection />
      </div>
    </aside>
  );
}
