import { Dices } from "lucide-preact";
import { map } from "../map/map.ts";
import { boxInView } from "../map/view.ts";
import { formatNumber, plural } from "../shared/words.ts";
import { GREATEST_SEED, MOST_POINTS } from "../state/address.ts";
import { statePointsCrs } from "../state/files.ts";
import { source } from "../state/scene.ts";
import { changeSample, changeWork, ownPoints, sample } from "../state/workspace.ts";
import { CrsField, IconButton, NumberField, Section } from "./fields.tsx";

const COUNTS = [1, 3, 10, 30, 100, 300, 1000, 3000, 10_000, 30_000, MOST_POINTS];

function Sampling() {
  const { count, seed, area } = sample.value;
  return (
    <>
      <div class="row">
        <NumberField
          label="How many"
          value={count}
          min={1}
          max={MOST_POINTS}
          onChange={(count) => changeSample({ count })}
        />
        <NumberField
          label="Seed"
          value={seed}
          min={0}
          max={GREATEST_SEED}
          onChange={(seed) => changeSample({ seed })}
        />
        <IconButton
          icon={Dices}
          label="Shuffle"
          onClick={() => changeSample({ seed: (seed + 1) % GREATEST_SEED })}
        />
      </div>
      <input
        type="range"
        aria-label="Number of locations, by steps"
        aria-valuetext={formatNumber(count)}
        min={0}
        max={COUNTS.length - 1}
        value={COUNTS.findLastIndex((step) => step <= count)}
        onInput={(event) => changeSample({ count: COUNTS[event.currentTarget.valueAsNumber] })}
      />
      <fieldset>
        <legend>Sample</legend>
        <div class="row even">
          <button type="button" onClick={() => changeSample({ area: boxInView(map) })}>
            In this view
          </button>
          <button type="button" aria-pressed={!area} onClick={() => changeSample({ area: null })}>
            Everywhere
          </button>
        </div>
      </fieldset>
    </>
  );
}

export function LocationsSection() {
  const own = ownPoints.value;
  return (
    <Section title="Locations" gist={own?.title ?? `${formatNumber(sample.value.count)} sampled`} open>
      {own ? (
        <>
          <p class="help">
            {plural(own.count, "point")} from {own.title}
          </p>
          {own.crs.kind === "unknown" && source.value?.crs.kind !== "unknown" && (
            <CrsField
              label="The points' coordinate system"
              placeholder="taken to be the map's"
              onSubmit={statePointsCrs}
            />
          )}
          <button type="button" onClick={() => changeWork({ points: null })}>
            Sample locations instead
          </button>
        </>
      ) : (
        <Sampling />
      )}
    </Section>
  );
}
