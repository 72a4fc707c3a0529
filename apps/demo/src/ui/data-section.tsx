import { FolderOpen } from "lucide-preact";
import { useRef } from "preact/hooks";
import { plural } from "../shared/words.ts";
import { openFiles, stateLinesCrs } from "../state/files.ts";
import { notice } from "../state/notice.ts";
import { dataSet, summary } from "../state/scene.ts";
import { failed, forgetEverything, saved } from "../state/storage.ts";
import { dataKey, forget, ownData, showData } from "../state/workspace.ts";
import { CrsField, Select } from "./fields.tsx";

function askToForget(): void {
  const data = dataKey.value;
  notice.value = {
    kind: "info",
    title: "Forget your work?",
    details: [
      "This browser keeps your files, locations, filters and edits. Forgetting them cannot be undone.",
    ],
    lasting: true,
    actions: [
      { label: "Forget this data set", run: () => forget([data]) },
      { label: "Forget everything", run: forgetEverything },
    ],
  };
}

function LinesCrs() {
  if (!dataSet.value?.crsUnstated) return null;
  const { crs } = dataSet.value.source;
  const placeholder = crs.kind === "unknown" ? "unknown; such as EPSG:32632" : `taken to be ${crs.name}`;
  return <CrsField label="The lines' coordinate system" placeholder={placeholder} onSubmit={stateLinesCrs} />;
}

export function DataSection() {
  const picker = useRef<HTMLInputElement>(null);
  const samples = Object.entries(SAMPLES).map(([key, { title }]) => [key, title] as const);
  const segments = summary.answer.value?.segments;
  return (
    <div class="section stack">
      <div class="row">
        <Select
          label="Data"
          options={[...samples, ...ownData.value]}
          value={dataKey.value}
          onChange={showData}
        />
        <button type="button" onClick={() => picker.current?.click()}>
          <FolderOpen size={15} aria-hidden /> Open
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget: input }) => {
            if (input.files?.length) openFiles([...input.files]);
            // Lets the same file be chosen again, once it is mended.
            input.value = "";
          }}
        />
      </div>
      <LinesCrs />
      <p class="help" data-saved={saved.value}>
        {segments !== undefined && <span data-testid="segment-count">{plural(segments, "segment")}. </span>}
        Drop your own lines or points anywhere.{" "}
        {failed.value ? <b>This browser cannot keep your work.</b> : "Your work stays in this browser."}{" "}
        <button type="button" class="link" onClick={askToForget}>
          Forget…
        </button>
      </p>
    </div>
  );
}
