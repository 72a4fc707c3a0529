import type { Position } from "geojson";
import { pathsOf, pointsOf } from "../../geometry.ts";
import type { AnyFeature } from "../../types.ts";
import { streetsOf } from "../streets.ts";
import { type Colouring, formatArea } from "./key.ts";
import { STEPS_PER_PIXEL, type View } from "./view.ts";

export const [INK, ALERT] = ["#1f2733", "#d6204b"];

/** What a picture shows, in its layers. */
export interface Scene {
  readonly faces: readonly AnyFeature[];
  /** Features that are not polygons, such as gaps. */
  readonly marked: readonly AnyFeature[];
  readonly linework: readonly AnyFeature[];
  readonly enclosed: readonly Position[];
  /** Points that are in no face. */
  readonly strays: readonly Position[];
  readonly classes: Colouring;
  /** Of the faces. */
  readonly medianArea: number;
  readonly isMetric: boolean;
}

const MAIN_ROAD = /^(motorway|trunk|primary|secondary)/;
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way at all to write most control characters. */
export const escapeText = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => ESCAPES[char]).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

/** A cell of a cutting. Its walls are no linework, so its outline is drawn. */
export const isCell = (face: AnyFeature): boolean => face.properties?.kind === "cell";

const pathDataOf = (view: View, feature: AnyFeature, isRing = false): string =>
  pathsOf(feature.geometry)
    .map((path) => view.pathData(path, isRing))
    .join("");

function* drawFaces(view: View, { faces, classes, isMetric }: Scene): Generator<string> {
  yield '<g fill-rule="evenodd">\n';
  for (const face of faces) {
    const data = pathDataOf(view, face, true);
    if (data === "") continue;
    const area = face.properties?.area ?? Infinity;
    const label = [
      classes.describe(face),
      Number.isFinite(area) ? formatArea(area, isMetric) : "",
      streetsOf(face).join(", "),
    ];
    const title = escapeText(label.filter(Boolean).join(" · "));
    yield `<path fill="${classes.colourOf(face)}" d="${data}">${title && `<title>${title}</title>`}</path>\n`;
  }
  yield "</g>\n";
}

/** Many lines to a path, but not so many that an XML parser refuses the attribute. */
function* drawLines(lines: readonly string[], stroke: string, pixels: number): Generator<string> {
  yield `<g fill="none" stroke="${stroke}" stroke-width="${(pixels * STEPS_PER_PIXEL).toFixed(1)}">\n`;
  for (let at = 0; at < lines.length; at += 200) yield `<path d="${lines.slice(at, at + 200).join("")}"/>\n`;
  yield "</g>\n";
}

function* drawDots(pixels: readonly Position[], radius: number, style: string): Generator<string> {
  yield `<g ${style}>\n`;
  for (const [x, y] of pixels) yield `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius}"/>\n`;
  yield "</g>\n";
}

/** The layers of the map. Lines and dots are the finer the more of them there are in view. */
export function* drawMap(view: View, scene: Scene): Generator<string> {
  const visible = (features: readonly AnyFeature[]) =>
    features.map((line) => pathDataOf(view, line)).filter(Boolean);
  const lines = scene.linework.length > 0 ? scene.linework : scene.faces;
  const isMain = (line: AnyFeature) => MAIN_ROAD.test(String(line.properties?.highway));
  const [main, minor] = [visible(lines.filter(isMain)), visible(lines.filter((line) => !isMain(line)))];
  const weight = Math.min(1.6, Math.max(0.3, 11 / (main.length + minor.length) ** (1 / 3)));
  yield `<g transform="scale(${1 / STEPS_PER_PIXEL})" stroke-linecap="round" stroke-linejoin="round">\n`;
  yield* drawFaces(view, scene);
  yield* drawLines(minor, "rgba(31,39,51,.45)", weight);
  yield* drawLines(main, "#565d6a", 1.8 * weight);
  yield* drawLines(visible(scene.faces.filter(isCell)), INK, 1.6);
  yield* drawLines(visible(scene.marked), ALERT, 2);
  yield "</g>\n";

  const inView = (positions: readonly Position[]) =>
    positions
      .map((position) => view.place(position))
      .filter(([x, y]) => x >= 0 && y >= 0 && x <= view.width && y <= view.height);
  const [enclosed, strays] = [inView(scene.enclosed), inView(scene.strays)];
  const dots = enclosed.length + strays.length;
  const radius = dots > 5000 ? 0.7 : dots > 300 ? 1.2 : 3.5;
  yield* drawDots(strays, radius + 0.3, `fill="#fff" stroke="#9aa0a9" stroke-width="${radius / 2}"`);
  yield* drawDots(enclosed, radius, `fill="${INK}"${radius > 2 ? ' stroke="#fff"' : ""}`);
  // A gap is far too short to be seen, so each is ringed.
  const spots = scene.marked.flatMap(
    ({ geometry }) => pathsOf(geometry)[0]?.slice(0, 1) ?? pointsOf(geometry),
  );
  yield* drawDots(inView(spots), 5, `fill="none" stroke="${ALERT}" stroke-width="1.4"`);
}
