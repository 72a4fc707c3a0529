import { lineworkBounds } from "@manyfaces/gis";
import type { Feature } from "geojson";
import type { Scene } from "../shared/model.ts";
import { classOf, nameOf, rankOf } from "../shared/roads.ts";
import { packShapes, type Shapes } from "../shared/shapes.ts";
import type { Theme } from "../shared/theme.ts";
import { drawLabels } from "./labels.ts";
import type { Pen } from "./pen.ts";

export interface PackedLines {
  readonly shapes: Shapes;
  readonly names: (string | undefined)[];
  readonly classes: (string | undefined)[];
  offGround(line: number): boolean;
}

export function packLines(features: readonly Feature[], planar: boolean): PackedLines {
  const offGround = new Array<boolean>(features.length);
  return {
    shapes: packShapes(
      features.map(({ geometry }) => geometry),
      planar,
    ),
    names: features.map(nameOf),
    classes: features.map(classOf),
    // Asking the library keeps the picture true to what `groundOnly` leaves out.
    offGround(line) {
      offGround[line] ??= !lineworkBounds(features[line], { planar, groundOnly: true });
      return offGround[line];
    },
  };
}

/** With more lines than this per million pixels, names would bury the faces. */
const MOST_LABELLED = 700;

export function drawLines(pen: Pen, lines: PackedLines, { edits, rules, source }: Scene, theme: Theme): void {
  const { shapes, names, classes, offGround } = lines;
  const hidden = new Set<string | undefined>(rules.hiddenClasses);
  const unused: number[] = [];
  const ranks: number[][] = [[], [], []];
  const visible = pen.visible(shapes);
  for (const line of visible) {
    if (edits.has(line)) continue;
    const used = !hidden.has(classes[line]) && !(rules.groundOnly && offGround(line));
    (used ? ranks[rankOf(classes[line])] : unused).push(line);
  }
  // The fewer lines there are in view, the bolder each can be.
  const crowding =
    (visible.length / (pen.context.canvas.width * pen.context.canvas.height)) * pen.viewport.pixelRatio ** 2;
  const width = Math.min(1.8, Math.max(0.35, 0.075 * crowding ** -0.36));
  pen.stroke(shapes, unused, theme.unusedLine, width);
  pen.stroke(shapes, ranks[0], theme.minorLine, 0.75 * width);
  pen.stroke(shapes, ranks[1], theme.line, width);
  pen.stroke(shapes, ranks[2], theme.majorLine, 1.5 * width);

  const edited = packShapes(
    [...edits.values()].map((line) => line?.geometry ?? null),
    source.planar,
  );
  pen.stroke(edited, pen.visible(edited), theme.accent, 2.2);

  if (crowding * 1e6 > MOST_LABELLED) return;
  const named = ranks
    .toReversed()
    .flat()
    .flatMap((line): [number, string][] => (names[line] ? [[line, names[line]]] : []));
  drawLabels(pen, shapes, named, theme);
}
