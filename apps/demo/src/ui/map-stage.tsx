import { useEffect, useRef } from "preact/hooks";
import { mountMap } from "../map/map.ts";
import { painting } from "../map/picture-layer.ts";
import { cancelLoading, loading } from "../state/data.ts";
import { dataSet, planar } from "../state/scene.ts";
import { tiles } from "../state/settings.ts";
import { cancelJob, type Run, running } from "../state/solution.ts";
import { nearLine, preview, tool } from "../state/tools.ts";
import { DetailsCard } from "./details-card.tsx";
import { formatArea } from "./format.ts";
import { Legend } from "./legend.tsx";
import { Busy, describeRun, useElapsed } from "./progress.tsx";
import { Toolbar } from "./toolbar.tsx";

function Credit() {
  const { credit, creditUrl } = dataSet.value?.source ?? {};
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

function JobProgress({ run }: { run: Run }) {
  return (
    <Busy
      label={describeRun(run)}
      counts={run.progress.counts}
      elapsed={useElapsed(run.since)}
      onCancel={cancelJob}
    />
  );
}

function Activity() {
  if (!loading.value && !running.value) return null;
  return (
    <div class="card activity" data-testid="activity">
      {loading.value ? (
        <Busy label={`Opening ${loading.value.title}`} onCancel={cancelLoading} />
      ) : (
        running.value && <JobProgress run={running.value} />
      )}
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
    <div class="stage">
      <Toolbar />
      <MapCanvas />
      <p id="map-keys" class="hint">
        Arrows pan, + and − zoom, Enter picks at the cross. Shift and arrows move a picked line.
      </p>
      {!dataSet.value && !loading.value && <p class="empty">Choose a data set, or drop a file here.</p>}
      <Tooltip />
      <Legend />
      <Credit />
      <DetailsCard />
      <Activity />
    </div>
  );
}
