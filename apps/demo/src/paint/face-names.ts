import type { Paths } from "@manyfaces/partition";
import { boxesOf } from "../shared/paths.ts";
import type { Theme } from "../shared/theme.ts";
import type { Pen } from "./pen.ts";

export interface FaceNames {
  /** Per face; empty where it has none. */
  readonly texts: readonly string[];
  /** x y per face, in map coordinates: a place well inside it. */
  readonly places: Float64Array;
}

/** Writes each name whose face is large enough on the screen to hold it. */
export function drawFaceNames(pen: Pen, faces: Paths, { texts, places }: FaceNames, theme: Theme): void {
  const { context, viewport } = pen;
  pen.useFont("600 12px", theme.ink, `${theme.ground}b3`, 3);
  const boxes = boxesOf(faces);
  let written = -1;
  for (const path of pen.visible(faces)) {
    const face = faces.features[path];
    const [width, height] = [0, 1].map(
      (axis) => (boxes[4 * path + axis + 2] - boxes[4 * path + axis]) / viewport.resolution,
    );
    if (face === written || height < 18 || width < context.measureText(texts[face]).width + 6) continue;
    written = face;
    pen.write(texts[face], pen.x(places[2 * face]), pen.y(places[2 * face + 1]));
  }
}
