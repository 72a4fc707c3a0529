import { useEffect, useRef } from "preact/hooks";
import { mountMap } from "../map/map.ts";
import { painting } from "../map/picture-layer.ts";
import { cancelWork } from "../state/cancel.ts";
import { cancelExport, exporting } from "../state/download.ts";
import { cancelReading, reading } from "../state/files.ts";
import { cancelFetch, fetchedShare, fetching, missingSample, retryFetch } from "../state/samples.ts";
import { planar, source } from "../state/scene.ts";
import { running, solving } from "../state/solution.ts";
import { nearLine, preview, tool } from "../state/tools.ts";
import { tiles } from "../state/workspace.ts";
import { DetailsCard } from "./details-card.tsx";
import { formatArea } from "./format.ts";
import { Legend } from "./legend.tsx";
import { Busy } from "./progress.tsx";
import { Toolbar } from "./toolbar.tsx";

function Credit() {
  const { credit, creditUrl } = source.value ?? {};
  return (
    <p class="credit" data-testid="credit">
      {credit && (
        <a href={creditUrl} target="_blank" rel="noreferrer">
          {credit}
        </a>
      )}
      {tiles.value && !planar.value && (
        <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">
          Tiles © OpenStreetMap contributors
        </a>
      )}
    </p>
  );
}

function currentActivity() {
  if (reading.value) {
    const { title, share } = reading.value;
    return <Busy label={`Opening ${title}`} share={share} onCancel={cancelReading} />;
  }
  if (fetching.value) {
    return (
      <Busy
        label={`Opening ${SAMPLES[fetching.value].title}`}
        share={fetchedShare.value}
        onCancel={cancelFetch}
      />
    );
  }
  if (exporting.value) {
    const { name, share } = exporting.value;
    return <Busy label={`Writing ${name}`} share={share} onCancel={cancelExport} />;
  }
  if (!running.value) return null;
  const { job, share, since } = running.value;
  const how = job.algorithm === "auto" || job.all || job.label ? "" : ` by ${job.algorithm}`;
  return <Busy label={`Finding faces${how}`} share={share} since={since} onCancel={cancelWork} />;
}

function Activity() {
  const activity = currentActivity();
  if (!activity) return null;
  return (
    <div class="card activity" data-testid="activity">
      {activity}
    </div>
  );
}

function MissingSample() {
  if (!missingSample.value || fetching.value) return null;
  return (
    <div class="empty">
      <p>{SAMPLES[missingSample.value].title} is not loaded. Choose other data, drop a file, or</p>
      <button type="button" onClick={retryFetch}>
        Try again
      </button>
    </div>
  );
}

function Tooltip() {
  if (!preview.value) return null;
  return (
    <p class="tooltip" data-testid="hover">
      {formatArea(preview.value.area)}
    </p>
  );
}

function MapCanvas() {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (element.current) mountMap(element.current);
  }, []);
  return (
    <div
      ref={element}
      class="map"
      role="application"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the map takes keys, as its description says.
      tabIndex={0}
      aria-label="Map"
      aria-describedby="map-keys"
      aria-busy={painting.value}
      data-tool={tool.value}
      data-on-line={nearLine.value !== null}
    />
  );
}

export function MapStage() {
  return (
    <div class="stage" data-stale={solving.pending.value}>
      <Toolbar />
      <MapCanvas />
      <p id="map-keys" class="hint">
        Arrows pan, + and − zoom, Enter picks at the cross. Shift and arrows move a picked line.
      </p>
      <MissingSample />
      <Tooltip />
      <Legend />
      <Credit />
      <DetailsCard />
      <Activity />
    </div>
  );
}
