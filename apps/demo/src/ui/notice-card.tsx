import { lonLat } from "@manyfaces/formats";
import { signal } from "@preact/signals";
import { CircleAlert, Info, X } from "lucide-preact";
import { plural } from "../shared/words.ts";
import { correctPoints } from "../state/files.ts";
import { type Notice, notice } from "../state/notice.ts";
import { source } from "../state/scene.ts";
import { solving } from "../state/solution.ts";
import { ownPoints } from "../state/workspace.ts";
import type { Mistake } from "../workers/locations.ts";
import { IconButton } from "./fields.tsx";

const dismissed = signal<Mistake | null | undefined>(null);

function Question({ fields, answer }: NonNullable<Notice["question"]>) {
  if (fields.length === 0) return null;
  return (
    <form
      class="row"
      onSubmit={(event) => {
        event.preventDefault();
        const filled = [...new FormData(event.currentTarget)].filter(([, text]) => text !== "");
        notice.value = null;
        answer(Object.fromEntries(filled));
      }}
    >
      {fields.map(({ name, label }) => (
        <label class="field" key={name}>
          {label}
          <input type="text" name={name} />
        </label>
      ))}
      <button type="submit">Try again</button>
    </form>
  );
}

/** Names the cause when the user's points miss the map, and offers the cure. */
function diagnosis(): Notice | null {
  const [points, mistake] = [ownPoints.value, solving.answer.value?.mistake];
  if (!points || !mistake || mistake === dismissed.value) return null;
  if (mistake.kind === "lonlat") {
    return {
      kind: "error",
      title: "These points look like longitude and latitude",
      details: [
        `${points.title} names no coordinate system, and the lines are in ${source.value?.crs.name}.`,
      ],
      actions: [{ label: "Read them as longitude and latitude", run: () => correctPoints({ crs: lonLat }) }],
    };
  }
  return {
    kind: "error",
    title: "Are longitude and latitude swapped?",
    details: [
      `${plural(mistake.count, "point")} of ${points.title} would be on the map with x and y exchanged.`,
    ],
    actions: [{ label: "Swap them", run: () => correctPoints({ swapped: !points.swapped }) }],
  };
}

export function NoticeCard() {
  // The diagnosis says more than the remarks on the file that it is about.
  const shown =
    notice.value?.kind === "error" || notice.value?.lasting ? notice.value : (diagnosis() ?? notice.value);
  if (!shown) return null;
  const { kind, title, details = [], actions, question } = shown;
  const dismiss = () => {
    if (shown === notice.value) notice.value = null;
    else dismissed.value = solving.answer.value?.mistake;
  };
  const Icon = kind === "error" ? CircleAlert : Info;
  return (
    <div class={`card notice ${kind}`} role={kind === "error" ? "alert" : "status"} data-testid="notice">
      <Icon size={18} aria-hidden />
      <div class="stack">
        <strong>{title}</strong>
        {details.map((detail) => (
          <p key={detail}>{detail}</p>
        ))}
        {actions && (
          <div class="actions">
            {actions.map(({ label, run }) => (
              <button
                type="button"
                key={label}
                onClick={() => {
                  dismiss();
                  run();
                }}
              >
                {label}
              </button>
            ))}
          </div>
        )}
        {question && <Question {...question} />}
      </div>
      <IconButton icon={X} label="Dismiss" onClick={dismiss} />
    </div>
  );
}
