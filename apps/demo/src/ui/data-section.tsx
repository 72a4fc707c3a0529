import type { SampleName } from "@manyfaces/samples";
import { FolderOpen } from "lucide-preact";
import { useRef } from "preact/hooks";
import { cancelLoading, droppedSets, loading, openFiles, openSample, show } from "../state/data.ts";
import { dataSet, summary } from "../state/scene.ts";
import { plural } from "./format.ts";

function choose(key: string): void {
  const dropped = droppedSets.value.find(({ source }) => source.key === key);
  cancelLoading();
  if (dropped) show(dropped, "own");
  else void openSample(key as SampleName);
}

export function DataSection() {
  const picker = useRef<HTMLInputElement>(null);
  const choices = [
    ...Object.entries(SAMPLES).map(([key, { title }]) => ({ key, title })),
    ...droppedSets.value.map(({ source }) => source),
  ];
  const chosen = choices.find(({ title }) => title === loading.value?.title) ?? dataSet.value?.source;
  return (
    <div class="section stack">
      <div class="row">
        <label class="field">
          Data
          <select value={chosen?.key ?? ""} onChange={(event) => choose(event.currentTarget.value)}>
            {choices.map(({ key, title }) => (
              <option key={key} value={key}>
                {title}
              </option>
            ))}
          </select>
        </label>
        <button type="button" onClick={() => picker.current?.click()}>
          <FolderOpen size={15} aria-hidden /> Open
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget: input }) => {
            if (input.files?.length) void openFiles([...input.files]);
            // Lets the same file be chosen again, once it is mended.
            input.value = "";
          }}
        />
      </div>
      <p class="help">
        {summary.value && (
          <span data-testid="segment-count">{plural(summary.value.segments, "segment")}. </span>
        )}
        Drop your own lines or points anywhere. Nothing leaves your machine.
      </p>
    </div>
  );
}
