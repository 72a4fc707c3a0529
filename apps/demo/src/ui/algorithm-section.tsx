import { Check, X } from "lucide-preact";
import { ALGORITHMS, type Algorithm } from "../shared/model.ts";
import { formatNumber } from "../shared/words.ts";
import { cancelRace, type Race, race, startRace } from "../state/race.ts";
import { job, type Run, solution, upToDate } from "../state/solution.ts";
import { algorithm, change } from "../state/workspace.ts";
import { Section } from "./fields.tsx";
import { formatTime, inWords } from "./format.ts";
import { Busy } from "./progress.tsx";

const ABOUT: Record<Algorithm, string> = {
  auto: "Takes whichever way is fastest for this input.",
  walk: "Follows each face's boundary, and never looks at the rest of the map.",
  arrangement: "Builds every face of the map, then looks the points up.",
  cutting:
    "The paper's Theorem 3: cut the plane into cells, solve each, glue. Made for dense crossings; slow on roads.",
  "random-cutting":
    "The paper's Theorem 4: a random cutting, sized by the number of crossings. Slow on roads.",
};

function Counts() {
  if (!solution.value || !upToDate.value) return null;
  const { milliseconds, counts } = solution.value;
  return (
    <dl class="counts" data-testid="counts">
      <dt>time</dt>
      <dd>{formatTime(milliseconds)}</dd>
      {Object.entries(counts).flatMap(([name, count]) => [
        <dt key={name}>{inWords(name)}</dt>,
        <dd key={`${name} count`}>{formatNumber(count)}</dd>,
      ])}
    </dl>
  );
}

function RaceProgress({ run }: { run: Run }) {
  const label = `${run.job.algorithm}, ${ALGORITHMS.indexOf(run.job.algorithm) + 1} of ${ALGORITHMS.length}`;
  return <Busy label={label} share={run.share} since={run.since} onCancel={cancelRace} />;
}

function RaceTable({ finishes, running }: Race) {
  const done = Object.values(finishes);
  const slowest = Math.max(...done.map(({ milliseconds }) => milliseconds));
  const howMany =
    done.length === ALGORITHMS.length ? `All ${done.length}` : `The ${done.length} that finished`;
  const verdict = done.every(({ agrees }) => agrees)
    ? `${howMany} agree, byte for byte.`
    : "They do not agree.";
  return (
    <>
      <table class="race">
        <thead>
          <tr>
            <th>Algorithm</th>
            <th>Time</th>
            <th>Faces</th>
            <th>Same</th>
          </tr>
        </thead>
        <tbody>
          {ALGORITHMS.map((name) => {
            const finish = finishes[name];
            const Verdict = finish?.agrees ? Check : X;
            return (
              <tr
                key={name}
                style={{ "--share": `${(100 * (finish?.milliseconds ?? 0)) / Math.max(1, slowest)}%` }}
              >
                <th scope="row">{name}</th>
                <td>{finish ? formatTime(finish.milliseconds) : "–"}</td>
                <td>{finish && formatNumber(finish.faces)}</td>
                <td>
                  {finish && <Verdict size={15} role="img" aria-label={finish.agrees ? "yes" : "no"} />}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <p class="help" role="status" data-testid="verdict">
        {!running && done.length > 1 && verdict}
      </p>
    </>
  );
}

export function AlgorithmSection() {
  return (
    <Section title="Algorithm" gist={algorithm.value}>
      <select
        aria-label="Algorithm"
        value={algorithm.value}
        onChange={(event) => change({ algorithm: ALGORITHMS[event.currentTarget.selectedIndex] })}
      >
        {ALGORITHMS.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </select>
      <p class="help">
        {job.value?.all || job.value?.label
          ? "All faces, and names, are read off the whole map, whichever is chosen."
          : ABOUT[algorithm.value]}
      </p>
      <Counts />
      {race.value?.running ? (
        <RaceProgress run={race.value.running} />
      ) : (
        <button type="button" onClick={startRace}>
          Run all on the same points
        </button>
      )}
      {race.value && <RaceTable {...race.value} />}
    </Section>
  );
}
