import { effect } from "@preact/signals";
import type { Geometry, Position } from "geojson";
import Feature from "ol/Feature.js";
import { MultiLineString, MultiPoint, Polygon } from "ol/geom.js";
import VectorLayer from "ol/layer/Vector.js";
import VectorSource from "ol/source/Vector.js";
import { Circle, Fill, Stroke, Style } from "ol/style.js";
import { pathsOf, pathToMap, polygonOf, toMap } from "../shared/geometry.ts";
import { theme } from "../state/appearance.ts";
import { finding, gapSearch, lit } from "../state/pinned.ts";
import { frame } from "../state/scene.ts";
import { nearLine, nextCorner, preview, sketch, tool } from "../state/tools.ts";
import { limit, pin } from "../state/workspace.ts";

const project = (paths: Position[][]) => paths.flatMap((path) => pathToMap(path, frame.value));

function mark(geometry: MultiLineString | MultiPoint | Polygon, ...styles: Style[]): Feature {
  const feature = new Feature(geometry);
  feature.setStyle(styles);
  return feature;
}

/** Lines with a casing of the ground's colour, so that they show on any face. */
function lines(paths: Position[][], color: string, width: number, lineDash?: number[]): Feature {
  return mark(
    new MultiLineString(project(paths)),
    new Style({ stroke: new Stroke({ color: `${theme.value.ground}cc`, width: width + 2.5 }) }),
    new Style({ stroke: new Stroke({ color, width, lineDash }) }),
  );
}

function dots(positions: readonly Position[], radius: number, fill: string, rim: string): Feature {
  const image = new Circle({
    radius,
    fill: new Fill({ color: fill }),
    stroke: new Stroke({ color: rim, width: 2 }),
  });
  return mark(
    new MultiPoint(positions.map((position) => toMap(position, frame.value))),
    new Style({ image }),
  );
}

function face(geometry: Geometry, width: number): Feature[] {
  const { accent, accentWash } = theme.value;
  const rings = pathsOf(geometry);
  const wash = new Style({ fill: new Fill({ color: accentWash }) });
  const parts = geometry.type === "MultiPolygon" ? geometry.coordinates : [rings];
  return [...parts.map((part) => mark(new Polygon(project(part)), wash)), lines(rings, accent, width)];
}

function pinMarks(): Feature[] {
  const { accent, alert, ground, ink } = theme.value;
  const found = finding.value;
  const marks = found?.at === "line" ? found.sides.flatMap((side) => face(side, 2)) : [];
  if (found?.at === "face") {
    const { geometry, dangles, cutEdges, connectors } = found.face;
    marks.push(...face(geometry, 3), lines([...dangles, ...cutEdges], accent, 2, [1, 4]));
    marks.push(
      dots(
        connectors.map(([start]) => start),
        4,
        ground,
        alert,
      ),
    );
  }
  const paths = gapSearch.answer.value?.map(({ coordinates }) => coordinates) ?? [];
  if (pin.value && paths.length > 0) {
    // Leads the eye to the narrowest gap, which may be off the screen.
    marks.push(lines([[pin.value, paths[0][0]]], alert, 1.5, [2, 5]));
    marks.push(
      dots(
        paths.map(([start]) => start),
        15,
        `${alert}22`,
        alert,
      ),
      lines(paths, alert, 3),
    );
  }
  marks.push(lines(lit.value.flatMap(pathsOf), theme.value.lit, 5));
  if (pin.value) marks.push(dots([pin.value], 6, !found || found.at === "outside" ? ink : accent, ground));
  return marks;
}

function limitMarks(): Feature[] {
  return limit.value ? [lines(polygonOf(limit.value).coordinates, theme.value.ink, 2, [7, 6])] : [];
}

function pointerMarks(): Feature[] {
  const { accent, alert, ground } = theme.value;
  const marks = preview.value ? face(preview.value.geometry, 1.75) : [];
  const paths = pathsOf(nearLine.value?.feature.geometry ?? null);
  if (tool.value === "delete") marks.push(lines(paths, alert, 4));
  if (tool.value === "move") marks.push(lines(paths, accent, 3), dots(paths.flat(), 4, ground, accent));
  const corners = nextCorner.value ? [...sketch.value, nextCorner.value] : [...sketch.value];
  const outline = tool.value === "limit" && corners.length > 2 ? polygonOf(corners).coordinates : [corners];
  marks.push(lines(outline, accent, 2.5), dots(corners, 4, ground, accent));
  if (nextCorner.value && nearLine.value) marks.push(dots([nextCorner.value], 6, accent, ground));
  return marks;
}

/** The few things that must follow the pointer at once are drawn on the page's own thread. */
export function markLayers(): VectorLayer[] {
  return [limitMarks, pointerMarks, pinMarks].map((marks) => {
    const source = new VectorSource({ useSpatialIndex: false, wrapX: false });
    effect(() => {
      source.clear(true);
      source.addFeatures(marks());
    });
    return new VectorLayer({ source });
  });
}
