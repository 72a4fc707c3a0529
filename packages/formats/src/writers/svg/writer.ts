import type { Position } from "geojson";
import { lonLat } from "../../crs.ts";
import { pathsOf, pointsOf } from "../../geometry.ts";
import type { AnyFeature, Batches, Crs, WriteSettings } from "../../types.ts";
import { colouringBy } from "./colours.ts";
import { AreaClasses, scaleBar } from "./key.ts";
import { ALERT, drawMap, escapeText, INK, isCell, type Scene } from "./map.ts";
import { fittedView, type View } from "./view.ts";

const [WIDTH, MARGIN, HEAD, GUTTER, FOOT] = [1400, 40, 116, 20, 56];
const [CLOSE_UP_HEIGHT, CLOSE_UP_ZOOM] = [360, 6];
const FONTS = "Inter, 'Segoe UI', 'Helvetica Neue', Arial, sans-serif";

const counted = (count: number, one: string): string =>
  `${count.toLocaleString("en")} ${one}${count === 1 ? "" : "s"}`;

/** In WKT the unit of the map's axes is the one after the last parameter. */
const isMetric = ({ kind, definition = "" }: Crs): boolean =>
  kind === "geographic" ||
  /\+units=m\b|UNIT\["met(er|re)"/i.test(definition.slice(definition.lastIndexOf("PARAMETER") + 1));

function caption({ faces, marked, enclosed, strays }: Scene): string {
  const parts = [
    faces.length > 0 || marked.length === 0
      ? counted(faces.length, faces.some(isCell) ? "cell" : "face")
      : "",
    marked.length > 0 ? `<tspan fill="${ALERT}">○</tspan> ${counted(marked.length, "place")} marked` : "",
    enclosed.length > 0
      ? `<tspan fill="${INK}">●</tspan> ${counted(enclosed.length, "point")}${faces.length > 0 ? " inside" : ""}`
      : "",
    strays.length > 0 ? `○ ${counted(strays.length, "point")} in no face` : "",
  ];
  return parts.filter(Boolean).join("\u2003\u2002");
}

/** The pixel around which a close-up would show the most faces, if they are too small to be seen without one. */
function busiestSpot(view: View, { faces, medianArea }: Scene): Position | undefined {
  if (faces.length < 50 || !(Math.sqrt(medianArea) < 12 * view.pixelSize)) return undefined;
  const [reachX, reachY] = [view.width / CLOSE_UP_ZOOM / 2, CLOSE_UP_HEIGHT / CLOSE_UP_ZOOM / 2];
  const step = Math.ceil(faces.length / 600);
  const spots = faces
    .filter((_, index) => index % step === 0)
    .flatMap(({ geometry }) => pathsOf(geometry)[0]?.slice(0, 1) ?? [])
    .map((position) => view.place(position));
  const centres = spots.map(([x, y]) => [
    Math.min(Math.max(x, reachX), view.width - reachX),
    Math.min(Math.max(y, reachY), view.height - reachY),
  ]);
  const counts = centres.map(
    ([x, y]) =>
      spots.filter((spot) => Math.abs(spot[0] - x) < reachX && Math.abs(spot[1] - y) < reachY).length,
  );
  return centres[counts.indexOf(Math.max(...counts))];
}

function* drawPanel(id: string, view: View, top: number, scene: Scene, border: string): Generator<string> {
  const frame = `width="${view.width}" height="${view.height}" rx="6"`;
  yield `<g transform="translate(${MARGIN} ${top})">
<clipPath id="${id}"><rect ${frame}/></clipPath>
<rect ${frame} fill="#fff"/>
<g clip-path="url(#${id})">\n`;
  yield* drawMap(view, scene);
  yield `</g>
<rect ${frame} fill="none" stroke="${border}" stroke-width="1.2"/>
<g transform="translate(20 ${view.height - 20})">${scaleBar(view, scene.isMetric)}</g>
</g>\n`;
}

function* drawPage(
  view: View,
  scene: Scene,
  { title = "Faces", credit = "" }: WriteSettings,
): Generator<string> {
  const spot = busiestSpot(view, scene);
  const height = HEAD + view.height + (spot ? GUTTER + CLOSE_UP_HEIGHT : 0) + FOOT;
  yield `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img" font-family="${FONTS}" font-size="13" fill="#5d6470">
<title>${escapeText(title)}</title>
<rect width="${WIDTH}" height="${height}" fill="#faf8f3"/>
<text x="${MARGIN}" y="60" font-size="32" font-weight="700" fill="${INK}">${escapeText(title)}</text>
<text x="${MARGIN}" y="90" font-size="16">${caption(scene)}</text>
<g transform="translate(${WIDTH - MARGIN} 62)">${scene.classes.legend(scene.isMetric)}</g>
<text x="${WIDTH - MARGIN}" y="${height - 26}" text-anchor="end">${escapeText(credit)}</text>\n`;
  yield* drawPanel("map", view, HEAD, scene, "#e4e0d6");
  if (spot) {
    const [across, up] = [view.width / CLOSE_UP_ZOOM, CLOSE_UP_HEIGHT / CLOSE_UP_ZOOM];
    const [x, y] = [MARGIN + spot[0] - across / 2, HEAD + spot[1] - up / 2].map((pixel) => pixel.toFixed(1));
    yield `<rect x="${x}" y="${y}" width="${across}" height="${up}" rx="2" fill="none" stroke="${INK}" stroke-width="1.6"/>\n`;
    const closeUp = view.enlarged(spot, CLOSE_UP_ZOOM, CLOSE_UP_HEIGHT);
    yield* drawPanel("close-up", closeUp, HEAD + view.height + GUTTER, scene, INK);
    yield `<text x="${MARGIN}" y="${height - 26}">The outlined part, ${CLOSE_UP_ZOOM} times as large</text>\n`;
  }
  yield "</svg>\n";
}

/** A map with a title, a key and a scale. Polygons are coloured by a property: `area`, unless `colorBy` names another. */
export async function* writeSvg(batches: Batches, settings: WriteSettings): AsyncGenerator<string> {
  const faces: AnyFeature[] = [];
  const marked: AnyFeature[] = [];
  for await (const batch of batches) {
    for (const feature of batch) (feature.geometry?.type.endsWith("Polygon") ? faces : marked).push(feature);
  }
  const { linework = [], points = [], crs = lonLat, colorBy = "area" } = settings;
  const placesOf = (isEnclosed: boolean) =>
    points.flatMap(({ geometry, properties }) =>
      ((properties?.status ?? "face") === "face") === isEnclosed ? pointsOf(geometry) : [],
    );
  const byArea = new AreaClasses(faces.map((face) => Number(face.properties?.area)));
  const scene = {
    faces,
    marked,
    linework,
    enclosed: placesOf(true),
    strays: placesOf(false),
    classes: colorBy === "area" ? byArea : colouringBy(colorBy, faces),
    medianArea: byArea.median,
    isMetric: isMetric(crs),
  };
  // One address that was placed on another continent must not shrink the map to a dot.
  const subject = [
    ...faces,
    ...marked,
    ...(faces.length > 0 ? [] : points.length > 0 && marked.length > 0 ? points : linework),
  ];
  const view = fittedView(
    subject.length > 0 ? subject : points,
    crs.kind === "geographic",
    WIDTH - 2 * MARGIN,
  );
  let text = "";
  for (const piece of drawPage(view, scene, settings)) {
    text += piece;
    if (text.length < 2 ** 18) continue;
    yield text;
    text = "";
  }
  yield text;
}
