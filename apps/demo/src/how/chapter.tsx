import { signal } from "@preact/signals";
import { Dices } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { Choice } from "../ui/fields.tsx";

const CHAPTERS = [
  ["lines", "Lines"],
  ["segments", "Segments"],
] as const;

export const chapter = signal<"lines" | "segments">("lines");

interface ChapterProps {
  title: string;
  introduction: string;
  steps: ComponentChildren;
  /** What the present step shows, in figures. */
  reading: string;
  explanation: string;
  figures: ComponentChildren;
  /** The packages that compute the figures. */
  packages: string;
  onShuffle(): void;
}

export function Chapter({
  title,
  introduction,
  steps,
  reading,
  explanation,
  figures,
  packages,
  onShuffle,
}: ChapterProps) {
  return (
    <>
      <div class="opening stack">
        <h2>{title}</h2>
        <p class="muted">{introduction}</p>
      </div>
      <div class="steps stack">{steps}</div>
      <div class="planes">{figures}</div>
      <div class="story stack">
        <p class="reading" data-testid="reading">
          {reading}
        </p>
        <p>{explanation}</p>
      </div>
      <footer>
        <button type="button" onClick={onShuffle}>
          <Dices size={15} aria-hidden /> New {chapter.value}
        </button>
        <p class="help">
          Computed as you drag, by {packages}. The theorems are Haitao Wang's, from{" "}
          <a href="https://arxiv.org/abs/2110.08669" target="_blank" rel="noreferrer">
            Constructing Many Faces in Arrangements of Lines and Segments
          </a>
          .
        </p>
      </footer>
    </>
  );
}

export function ChapterChoice() {
  return (
    <div class="chapters">
      <Choice
        label="Chapter"
        options={CHAPTERS}
        value={chapter.value}
        onChange={(next) => {
          chapter.value = next;
        }}
      />
    </div>
  );
}

interface SliderProps {
  label: string;
  setting: { value: number };
  max: number;
  step: number;
}

export function Slider({ label, setting, max, step }: SliderProps) {
  return (
    <label class="slider">
      {label}
      <input
        type="range"
        {...{ min: 0, max, step }}
        value={setting.value}
        onInput={(event) => {
          setting.value = event.currentTarget.valueAsNumber;
        }}
      />
    </label>
  );
}
