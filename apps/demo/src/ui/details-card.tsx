import type { Geometry } from "geojson";
import { X } from "lucide-preact";
import { finding, lit } from "../state/pinned.ts";
import { change } from "../state/settings.ts";
import type { FaceDetails } from "../workers/describe-face.ts";
import { IconButton } from "./fields.tsx";
import { formatArea, formatLength, formatNumber, plural } from "./format.ts";
import { LeakFinder } from "./leak-finder.tsx";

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
          And {formatNumber(streets.length - MOST_STREETS)} more. The GeoJSON export lists all.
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

export function DetailsCard() {
  const found = finding.value;
  if (!found) return null;
  const title =
    found.at === "face"
      ? formatArea(found.face.area)
      : { line: "On a line", outside: "Not enclosed" }[found.at];
  return (
    <section class="card details stack" aria-label="Pinned place" data-testid="details">
      <header>
        <h2 aria-live="polite">{title}</h2>
        <IconButton icon={X} label="Unpin" onClick={() => change({ pin: null })} />
      </header>
      {found.at === "face" && <Face {...found.face} />}
      {found.at === "line" ? (
        <p class="help">
          Exactly on {found.names.join(" and ") || "an unnamed line"}, beside{" "}
          {plural(found.sides.length, "face")}.
        </p>
      ) : (
        <LeakFinder enclosed={found.at === "face"} />
      )}
    </section>
  );
}
