import "../styles/how.css";
import { ChapterChoice, chapter } from "./chapter.tsx";
import { LinesChapter } from "./lines-chapter.tsx";
import { SegmentsChapter } from "./segments-chapter.tsx";

export function HowItWorks() {
  return (
    <article class="how">
      <ChapterChoice />
      {chapter.value === "lines" ? <LinesChapter /> : <SegmentsChapter />}
    </article>
  );
}
