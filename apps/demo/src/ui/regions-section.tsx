import { useState } from "preact/hooks";
import { clean, dissolve, overlayWith } from "../state/regions.ts";
import { label, labelChoices, planar, summary } from "../state/scene.ts";
import { change, dataKey, ownData } from "../state/workspace.ts";
import { NumberField, Section, Select } from "./fields.tsx";

const MODES = [
  ["union", "Union"],
  ["intersection", "Intersect"],
  ["difference", "Subtract"],
] as const;

function Naming() {
  const choices = labelChoices.value;
  return (
    <div class="row">
      <Select
        label="Name faces by"
        options={[
          ["-1", "nothing"],
          ...choices.map(({ from, column }, i) => [String(i), `${column}, of the ${from}`] as const),
        ]}
        value={String(label.value ? choices.indexOf(label.value) : -1)}
        onChange={(index) => change({ label: choices[Number(index)] ?? null })}
      />
      <button
        type="button"
        title="Join the faces that have the same name"
        disabled={!label.value}
        onClick={dissolve}
      >
        Dissolve
      </button>
    </div>
  );
}

function Cleaning() {
  const [gapWidth, setGapWidth] = useState(1);
  return (
    <div class="row">
      <NumberField
        label={`Fill gaps up to (${planar.value ? "map units" : "m"})`}
        value={gapWidth}
        min={0}
        step="any"
        onChange={setGapWidth}
      />
      <button type="button" title="Make the polygons fit edge to edge" onClick={() => clean(gapWidth)}>
        Clean
      </button>
    </div>
  );
}

function Overlaying() {
  const [chosen, choose] = useState("");
  const others = ownData.value.filter(([key]) => key !== dataKey.value);
  const [other] = others.find(([key]) => key === chosen) ?? others.at(-1) ?? [];
  if (!other) return <p class="help">To overlay these polygons, drop a second file of polygons.</p>;
  return (
    <>
      <Select label="Overlay with" options={others} value={other} onChange={choose} />
      <div class="row even">
        {MODES.map(([mode, text]) => (
          <button type="button" key={mode} onClick={() => overlayWith(other, mode)}>
            {text}
          </button>
        ))}
      </div>
    </>
  );
}

/** It shows only once there are polygons, or points with attributes. */
export function RegionsSection() {
  const hasPolygons = Boolean(summary.answer.value?.polygons);
  const hasNames = labelChoices.value.length > 0;
  if (!hasPolygons && !hasNames) return null;
  const offers = [hasNames && "name, dissolve", hasPolygons && "clean, overlay"].filter(Boolean).join(", ");
  return (
    <Section title="Regions" gist={label.value ? `named by ${label.value.column}` : offers}>
      {hasNames && <Naming />}
      {hasPolygons && <Cleaning />}
      {hasPolygons && <Overlaying />}
    </Section>
  );
}
