import { dissolve } from "../state/regions.ts";
import { label, labelChoices } from "../state/scene.ts";
import { change } from "../state/workspace.ts";
import { Section, Select } from "./fields.tsx";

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

/** It shows only once there are points or polygons with attributes. */
export function RegionsSection() {
  if (labelChoices.value.length === 0) return null;
  return (
    <Section title="Regions" gist={label.value ? `named by ${label.value.column}` : "name, dissolve"}>
      <Naming />
    </Section>
  );
}
