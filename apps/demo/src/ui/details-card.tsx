import type { GeoJsonProperties, Geometry } from "geojson";
import { X } from "lucide-preact";
import { useLayoutEffect } from "preact/hooks";
import { map } from "../map/map.ts";
import { revealPin } from "../map/reveal.ts";
import { formatNumber, plural } from "../shared/words.ts";
import { cancelWork } from "../state/cancel.ts";
import { finding, gapSearch, inspecting, lit } from "../state/pinned.ts";
import { tool } from "../state/tools.ts";
import { change, pin } from "../state/workspace.ts";
import type { FaceDetails } from "../workers/describe-face.ts";
import type { Finding } from "../workers/inspector.worker.ts";
import { IconButton } from "./fields.tsx";
import { formatArea, formatLength } from "./format.ts";
import { LeakFinder } from "./leak-finder.tsx";
import { Busy } from "./progress.tsx";

/** The outline of a continent can have thousands of names on it. */
const MOST_STREETS = 200;

function lightUp(geometries: readonly Geometry[]) {
  return () => {
    lit.value = geometries;
  };
}

function Streets({ streets }: Pick<FaceDetails, "streets">) {
  return (
    <div>
      <h3>Bounded by</h3>
      <ul class="streets" onPointerLeave={({ pointerType }) => pointerType !== "touch" && lightUp([])()}>
        {streets.slice(0, MOST_STREETS).map(({ name, named, length, geometries }) => (
          <li key={name}>
            <button
              type="button"
              aria-pressed={lit.value === geometries}
              onPointerEnter={lightUp(geometries)}
              onFocus={lightUp(geometries)}
              onBlur={lightUp([])}
            >
              <span class={named ? undefined : "muted"}>{name}</span>{" "}
              <span class="muted">{formatLength(length)}</span>
            </button>
          </li>
        ))}
      </ul>
      {streets.length > MOST_STREETS && (
        <p class="help">
          And {formatNumber(streets.length - MOST_STREETS)} more. The export of faces lists all.
        </p>
      )}
    </div>
  );
}

function Face({ perimeter, holes, dangles, cutEdges, connectors, streets }: FaceDetails) {
  const facts = {
    Perimeter: formatLength(perimeter),
    Holes: formatNumber(holes),
    Dangles: formatNumber(dangles.length),
  };
  return (
    <>
      <dl class="facts">
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {cutEdges.length > 0 && (
        <p class="help">{plural(cutEdges.length, "more line")} inside, leading to a hole.</p>
      )}
      {connectors.length > 0 && (
        <p class="help">The tolerance closed {plural(connectors.length, "gap")} here.</p>
      )}
      <Streets streets={streets} />
    </>
  );
}

/** The attributes of the input polygons that the pin is in. */
function Polygons({ polygons }: { polygons: GeoJsonProperties[] }) {
  const tables = polygons
    .map((properties) => Object.entries(properties ?? {}))
    .filter((rows) => rows.length > 0);
  if (tables.length === 0) return null;
  return (
    <div class="stack">
      <h3>In {plural(polygons.length, "polygon")}</h3>
      {tables.map((rows, i) => (
        <dl key={i} class="counts">
          {rows.flatMap(([name, value]) => [
            <dt key={name}>{name}</dt>,
            <dd key={`${name} value`}>{typeof value === "string" ? value : JSON.stringify(value)}</dd>,
          ])}
        </dl>
      ))}
    </div>
  );
}

function Found({ found }: { found: Finding }) {
  if (found.at === "line") {
    return (
      <p class="help">
        Exactly on {found.names.join(" and ") || "an unnamed line"}, beside{" "}
        {plural(found.sides.length, "face")}.
      </p>
    );
  }
  return (
    <>
      {found.at === "face" && <Face {...found.face} />}
      {found.at === "face" && <Polygons polygons={found.polygons} />}
      <LeakFinder enclosed={found.at === "face"} />
    </>
  );
}

function Awaited() {
  if (inspecting.pending.value) return <Busy label="Finding its face" onCancel={cancelWork} />;
  if (!inspecting.givenUp.value) return null;
  return (
    <button type="button" onClick={() => inspecting.retry()}>
      Find its face
    </button>
  );
}

function titleOf(found: Finding | null): string {
  if (found?.at === "face") return formatArea(found.face.area);
  return found ? { line: "On a line", outside: "Not enclosed" }[found.at] : "Pinned place";
}

export function DetailsCard() {
  const [place, found, gaps] = [pin.value, finding.value, gapSearch.answer.value];
  // The card has its size once the answers are in it. Edits do not move the map under the user's hand.
  useLayoutEffect(() => {
    if (found && tool.peek() === "inspect") revealPin(map);
  }, [place, found, gaps]);
  if (!place) return null;
  return (
    <section class="card details stack" aria-label="Pinned place" data-testid="details" tabIndex={-1}>
      <header>
        <h2 aria-live="polite">{titleOf(found)}</h2>
        <IconButton icon={X} label="Unpin" onClick={() => change({ pin: null })} />
      </header>
      {found ? <Found found={found} /> : <Awaited />}
    </section>
  );
}
