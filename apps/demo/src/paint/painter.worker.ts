// Draws the linework, faces and points, so that their number never decides how fast the page responds.
import fontUrl from "@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url";
import type { Paths } from "@manyfaces/partition";
import { expose, transfer } from "comlink";
import type { Scene, Source } from "../shared/model.ts";
import { keepingLast, readStored } from "../shared/stored.ts";
import { THEMES, type ThemeName } from "../shared/theme.ts";
import { drawFaceNames, type FaceNames } from "./face-names.ts";
import { drawLines, mapLines } from "./lines.ts";
import { Pen, type Viewport } from "./pen.ts";
import { drawPoints } from "./points.ts";
import { type Summary, summarize } from "./summary.ts";

declare const fonts: FontFaceSet;

export interface Results {
  readonly faces: Paths;
  /** Per face, an index into the palette. */
  readonly colors: Uint8Array;
  readonly palette: "distinct" | "ramp";
  readonly names: FaceNames | null;
  readonly points: Float64Array;
  readonly places: Uint8Array;
}

export interface Picture {
  readonly scene: Scene;
  readonly viewport: Viewport;
  readonly theme: ThemeName;
  /** Lets a background show through the faces. */
  readonly translucent: boolean;
}

const font = new FontFace("Inter", `url(${fontUrl})`, { weight: "100 900" });
fonts.add(font);
// If it fails to load, labels fall back on the system's font.
const fontSettled = Promise.allSettled([font.load()]);

const open = keepingLast(async (source: Source) => {
  const features = await readStored(source);
  return { lines: mapLines(features, source), summary: summarize(features) };
});
let results: Results | null = null;

const painter = {
  async summarize(source: Source): Promise<Summary> {
    return (await open(source)).summary;
  },

  setResults(next: Results | null): void {
    results = next;
  },

  async paint({ scene, viewport, theme: themeName, translucent }: Picture): Promise<ImageBitmap> {
    const [{ lines }] = await Promise.all([open(scene.source), fontSettled]);
    const theme = THEMES[themeName];
    const pen = new Pen(viewport);
    if (results) {
      const { faces, colors, palette } = results;
      const visible = pen.visible(faces);
      theme[palette].forEach((color, index) => {
        const chosen = visible.filter((path) => colors[faces.features[path]] === index);
        pen.fill(faces, chosen, translucent ? `${color}a6` : color);
      });
    }
    drawLines(pen, lines, scene, theme);
    if (results) drawPoints(pen, results.points, results.places, theme);
    if (results?.names) drawFaceNames(pen, results.faces, results.names, theme);
    const bitmap = pen.context.canvas.transferToImageBitmap();
    return transfer(bitmap, [bitmap]);
  },
};

export type Painter = typeof painter;
expose(painter);
