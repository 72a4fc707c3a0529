import type { Paths } from "@manyfaces/partition";
import type { Feature } from "geojson";
import { keyOf } from "../shared/key.ts";
import type { Filters, Frame, Scene } from "../shared/model.ts";
import { pathsOnMap } from "../shared/paths.ts";
import { classOf, isLeftOut, nameOf, rankOf } from "../shared/roads.ts";
import type { Theme } from "../shared/theme.ts";
import type { Pen } from "./pen.ts";
import { drawStreetNames } from "./street-names.ts";

/** The linework in map coordinates, and per feature what decides its look. */
export interface MapLines {
  readonly paths: Paths;
  readonly names: (string | undefined)[];
  readonly classes: (string | undefined)[];
  /** Gives the test for these filters. Its answers are kept until they change. */
  leftOutBy(filters: Filters): (line: number) => boolean;
}

export function mapLines(features: readonly Feature[], frame: Frame): MapLines {
  let last = { key: "", answers: [] as boolean[] };
  return {
    paths: pathsOnMap(features, frame),
    names: features.map(nameOf),
    classes: features.map(classOf),
    leftOutBy(filters) {
      const key = keyOf([filters.hiddenClasses, filters.groundOnly, filters.blocks]);
      if (key !== last.key) last = { key, answers: new Array(features.length) };
      const { answers } = last;
      return (line) => {
        answers[line] ??= isLeftOut(features[line], filters);
        return answers[line];
      };
    },
  };
}

/** With more lines than this per million pixels, names would bury the faces. */
const MOST_NAMED = 700;

export function drawLines(pen: Pen, lines: MapLines, { edits, rules, source }: Scene, theme: Theme): void {
  const { paths, names, classes } = lines;
  const leftOut = lines.leftOutBy(rules);
  const unused: number[] = [];
  const ranks: number[][] = [[], [], []];
  const visible = pen.visible(paths);
  for (const path of visible) {
    const line = paths.features[path];
    if (edits.has(line)) continue;
    (leftOut(line) ? unused : ranks[rankOf(classes[line])]).push(path);
  }
  // The fewer lines there are in view, the bolder each can be.
  const crowding =
    (visible.length / (pen.context.canvas.width * pen.context.canvas.height)) * pen.viewport.pixelRatio ** 2;
  const width = Math.min(1.8, Math.max(0.35, 0.075 * crowding ** -0.36));
  pen.stroke(paths, unused, theme.unusedLine, width);
  pen.stroke(paths, ranks[0], theme.minorLine, 0.75 * width);
  pen.stroke(paths, ranks[1], theme.line, width);
  pen.stroke(paths, ranks[2], theme.majorLine, 1.5 * width);

  const edited = pathsOnMap(
    [...edits.values()].filter((line) => line !== null),
    source,
  );
  pen.stroke(edited, pen.visible(edited), theme.accent, 2.2);

  if (crowding * 1e6 > MOST_NAMED) return;
  const named = ranks
    .toReversed()
    .flat()
    .flatMap((path): [number, string][] => {
      const name = names[paths.features[path]];
      return name ? [[path, name]] : [];
    });
  drawStreetNames(pen, paths, named, theme);
}
