import { lonLat } from "../crs.ts";
import { pathsOf, pointsOf } from "../geometry.ts";
import type { AnyFeature, Batches, Crs, WriteSettings } from "../types.ts";
import { streetsOf } from "./streets.ts";
import { AreaClasses, formatArea, scaleBar } from "./svg-key.ts";
import { STEPS_PER_PIXEL, View } from "./svg-view.ts";

const [WIDTH, MARGIN, HEAD, FOOT] = [1400, 40, 116, 64];
const [PAPER, INK, GREY, ALERT] = ["#faf8f3", "#1f2733", "#5d6470", "#d6204b"];
const MAIN_ROAD = /^(motorway|trunk|primary|secondary)/;
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way at all to write most control characters. */
const escapeText = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => ESCAPES[char]).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

const counted = (count: number, one: string): string =>
  `${count.toLocaleString("en")} ${one}${count === 1 ? "" : "s"}`;

const isFace = ({ geometry }: AnyFeature): boolean => geometry?.type.endsWith("Polygon") ?? false;
const isEnclosed = ({ properties }: AnyFeature): boolean => (properties?.status ?? "face") === "face";

const pathDataOf = (view: View, feature: AnyFeature, isRing = false): string =>
  pathsOf(feature.geometry)
    .map((path) => view.pathData(path, isRing))
    .join("");

const isMetric = ({ kind, definition = "" }: Crs): boolean =>
  kind === "geographic" ||
  /\+units=m\b|UNIT\["met(er|re)"/i.test(definition.slice(definition.lastIndexOf("PARAMETER") + 1));

function* drawFaces(view: View, faces: readonly AnyFeature[], classes: AreaClasses, metric: boolean) {
  yield '<g fill-rule="evenodd">\n';
  for (const face of faces) {
    const area = Number(face.properties?.area);
    const label = [area >= 0 ? formatArea(area, metric) : "", streetsOf(face).join(", ")]
      .filter(Boolean)
      .join(" · ");
    const title = label && `<title>${escapeText(label)}</title>`;
    yield `<path fill="${classes.colourOf(area)}" d="${pathDataOf(view, face, true)}">${title}</path>\n`;
  }
  yield "</g>\n";
}

/** Many lines to a path, but not so many that an XML parser refuses the attribute. */
function* drawLines(view: View, lines: readonly AnyFeature[], stroke: string, pixels: number) {
  yield `<g fill="none" stroke="${stroke}" stroke-width="${(pixels * STEPS_PER_PIXEL).toFixed(1)}">\n`;
  for (let at = 0; at < lines.length; at += 200) {
    const data = lines
      .slice(at, at + 200)
      .map((line) => pathDataOf(view, line))
      .join("");
    if (data !== "") yield `<path d="${data}"/>\n`;
  }
  yield "</g>\n";
}

function* drawDots(view: View, positions: readonly number[][], radius: number, style: string) {
  yield `<g ${style}>\n`;
  for (const position of positions) {
    const [x, y] = view.place(position);
    yield `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="${radius}"/>\n`;
  }
  yield "</g>\n";
}

/** What the picture shows, in its layers. */
interface Scene {
  readonly faces: readonly AnyFeature[];
  /** Features that are not polygons, such as gaps. */
  readonly marked: readonly AnyFeature[];
  readonly linework: readonly AnyFeature[];
  readonly points: readonly AnyFeature[];
}

function* drawMap(view: View, scene: Scene, classes: AreaClasses, metric: boolean) {
  const { faces, marked, linework, points } = scene;
  const shown = linework.filter((line) => pathDataOf(view, line) !== "");
  const weight = Math.min(1.6, Math.max(0.35, 5 / shown.length ** 0.25));
  const isMain = (line: AnyFeature) => MAIN_ROAD.test(String(line.properties?.highway));
  yield `<g transform="scale(${1 / STEPS_PER_PIXEL})" stroke-linecap="round" stroke-linejoin="round">\n`;
  yield* drawFaces(view, faces, classes, metric);
  yield* drawLines(
    view,
    linework.length > 0 ? shown.filter((line) => !isMain(line)) : faces,
    "#8d929b",
    weight,
  );
  yield* drawLines(view, shown.filter(isMain), "#4d5461", 1.9 * weight);
  yield* drawLines(view, marked, ALERT, 2);
  yield "</g>\n";
  const radius = points.length > 5000 ? 0.8 : points.length > 200 ? 1.7 : 4;
  const placesOf = (features: readonly AnyFeature[]) =>
    features.flatMap(({ geometry }) => pointsOf(geometry));
  const outline = `stroke-width="${radius / 2.5}"`;
  yield* drawDots(
    view,
    placesOf(points.filter((point) => !isEnclosed(point))),
    radius,
    `fill="${PAPER}" stroke="#9aa0a9" ${outline}`,
  );
  yield* drawDots(
    view,
    placesOf(points.filter(isEnclosed)),
    radius,
    `fill="${INK}" stroke="#fff" ${outline}`,
  );
  // A gap is far too short to be seen, so each is ringed.
  const spots = marked.flatMap(({ geometry }) => pathsOf(geometry)[0]?.slice(0, 1) ?? pointsOf(geometry));
  yield* drawDots(view, spots, 5, `fill="none" stroke="${ALERT}" stroke-width="1.4"`);
}

function caption({ faces, marked, points }: Scene): string {
  const enclosed = points.filter(isEnclosed).length;
  const parts = [
    faces.length > 0 || marked.length === 0 ? counted(faces.length, "face") : "",
    marked.length > 0 ? `<tspan fill="${ALERT}">○</tspan> ${counted(marked.length, "place")} marked` : "",
    enclosed > 0 ? `<tspan fill="${INK}">●</tspan> ${counted(enclosed, "point")} inside` : "",
    enclosed < points.length ? `○ ${counted(points.length - enclosed, "point")} in no face` : "",
  ];
  return parts.filter(Boolean).join("\u2003\u2002");
}

function* drawPage(scene: Scene, { crs = lonLat, title = "Faces", credit = "" }: WriteSettings) {
  const { faces, marked, linework, points } = scene;
  const subject = [...faces, ...marked, ...points];
  const framed = faces.length + points.length > 0 ? subject : [...subject, ...linework];
  const view = new View(framed, crs.kind === "geographic", WIDTH - 2 * MARGIN);
  const classes = new AreaClasses(faces.map((face) => Number(face.properties?.area)));
  const metric = isMetric(crs);
  const height = HEAD + view.height + FOOT;
  const frame = `width="${view.width}" height="${view.height}" rx="6"`;
  yield `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif" font-size="13" fill="${GREY}">
<title>${escapeText(title)}</title>
<rect width="${WIDTH}" height="${height}" fill="${PAPER}"/>
<text x="${MARGIN}" y="60" font-size="32" font-weight="700" fill="${INK}">${escapeText(title)}</text>
<text x="${MARGIN}" y="90" font-size="16">${caption(scene)}</text>
<g transform="translate(${WIDTH - MARGIN} 62)">${classes.legend(metric)}</g>
<g transform="translate(${MARGIN} ${height - 28})">${scaleBar(view, metric)}</g>
<text x="${WIDTH - MARGIN}" y="${height - 28}" text-anchor="end">${escapeText(credit)}</text>
<g transform="translate(${MARGIN} ${HEAD})">
<clipPath id="frame"><rect ${frame}/></clipPath>
<rect ${frame} fill="#fff" stroke="#e4e0d6"/>
<g clip-path="url(#frame)">\n`;
  yield* drawMap(view, scene, classes, metric);
  yield "</g>\n</g>\n</svg>\n";
}

/** A map with a title, a key and a scale. Polygons are coloured by their property `area`. */
export async function* writeSvg(batches: Batches, settings: WriteSettings): AsyncGenerator<string> {
  const faces: AnyFeature[] = [];
  const marked: AnyFeature[] = [];
  for await (const batch of batches)
    for (const feature of batch) (isFace(feature) ? faces : marked).push(feature);
  const { linework = [], points = [] } = settings;
  let text = "";
  for (const piece of drawPage(
    { faces, marked, linework, points: points.filter((point) => point.geometry) },
    settings,
  )) {
    text += piece;
    if (text.length < 2 ** 18) continue;
    yield text;
    text = "";
  }
  yield text;
}
