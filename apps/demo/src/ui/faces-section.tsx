import { all, change, changeFilters, coloring, filters, ownPoints, sumColumn } from "../state/workspace.ts";
import { Choice, Select } from "./fields.tsx";

function Summing() {
  const columns = ownPoints.value?.numericColumns ?? [];
  if (coloring.value !== "points" || columns.length === 0) return null;
  return (
    <Select
      label="Per face"
      options={[["", "Count the points"], ...columns.map((name) => [name, `Sum of ${name}`] as const)]}
      value={sumColumn.value ?? ""}
      onChange={(name) => change({ sum: name || null })}
    />
  );
}

/** Which faces are found, and how they look. */
export function FacesSection() {
  return (
    <div class="section stack">
      <div class="row even">
        <Choice
          label="Find"
          options={[
            ["faces", "Faces"],
            ["blocks", "Blocks"],
          ]}
          value={filters.value.blocks ? "blocks" : "faces"}
          onChange={(what) => changeFilters({ blocks: what === "blocks" })}
        />
        <Choice
          label="Where"
          options={[
            ["points", "At points"],
            ["all", "All"],
          ]}
          value={all.value ? "all" : "points"}
          onChange={(where) => change({ all: where === "all" })}
        />
      </div>
      <Choice
        label="Colour by"
        options={[
          ["distinct", "Neighbours"],
          ["area", "Area"],
          ["points", "Points"],
        ]}
        value={coloring.value}
        onChange={(coloring) => change({ coloring })}
      />
      <Summing />
    </div>
  );
}
