import { plural } from "../shared/words.ts";
import { sheetOpen } from "../state/appearance.ts";
import { inMetres, planar, summary } from "../state/scene.ts";
import { chooseTool } from "../state/tools.ts";
import { changeFilters, changeWorkspace, filters, limit, revise, tiles } from "../state/workspace.ts";
import { NumberField, Section, Switch } from "./fields.tsx";
import { formatLength, inWords } from "./format.ts";

/** A column named "class" may hold anything, even a different value in each row. */
const MOST_CLASSES = 60;

function RoadClasses() {
  const classes = summary.answer.value?.classes ?? [];
  const { hiddenClasses } = filters.value;
  if (classes.length === 0) return <p class="help">These lines have no road classes to filter by.</p>;
  const toggle = (name: string, used: boolean) =>
    changeFilters({
      hiddenClasses: used ? hiddenClasses.filter((other) => other !== name) : [...hiddenClasses, name],
    });
  return (
    <fieldset>
      <legend>
        Road classes that bound faces{classes.length > MOST_CLASSES && ` (the ${MOST_CLASSES} commonest)`}
      </legend>
      <div class="chips">
        {classes.slice(0, MOST_CLASSES).map(([name, lines]) => (
          <label key={name} title={plural(lines, "line")}>
            <input
              type="checkbox"
              checked={!hiddenClasses.includes(name)}
              onChange={(event) => toggle(name, event.currentTarget.checked)}
            />
            {inWords(name)}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

function drawLimit(): void {
  chooseTool("limit");
  sheetOpen.value = false;
}

export function LinesSection() {
  const { hiddenClasses, groundOnly, tolerance } = filters.value;
  const gist = [
    hiddenClasses.length > 0 && "filtered",
    groundOnly && "ground only",
    tolerance > 0 && `gaps to ${formatLength(tolerance)}`,
    limit.value && "limited",
  ].filter(Boolean);
  return (
    <Section title="Lines" gist={gist.join(", ") || "all, as drawn"}>
      <RoadClasses />
      <Switch
        label="Leave out bridges and tunnels"
        help="They pass over or under a block."
        checked={groundOnly}
        onChange={(groundOnly) => changeFilters({ groundOnly })}
      />
      <div class="row even">
        <NumberField
          label={`Close gaps up to (${inMetres.value ? "m" : "units"})`}
          value={tolerance}
          min={0}
          step="any"
          onChange={(tolerance) => changeFilters({ tolerance })}
        />
        <button type="button" onClick={limit.value ? () => revise({ limit: null }) : drawLimit}>
          {limit.value ? "Remove the limit" : "Draw a limit"}
        </button>
      </div>
      <p class="help">A limit is your study area: its outline closes the faces at its edge.</p>
      <Switch
        label="Background map"
        help={planar.value ? "Needs longitude and latitude." : "Fetches tiles from openstreetmap.org."}
        checked={tiles.value && !planar.value}
        disabled={planar.value}
        onChange={(tiles) => changeWorkspace({ tiles })}
      />
    </Section>
  );
}
