// Draws the guide's recipes, input beside result, into docs/images. Run it after a build.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { clean, overlay, polygonize } from "../packages/gis/dist/index.js";
import { root } from "./processes.mjs";

const PLANAR = { planar: true };
const COLOURS = ["#4e79a7", "#f28e2b", "#59a14f", "#e15759", "#b07aa1", "#edc948", "#76b7b2", "#9c755f"];

const positions = (text) => text.split(",").map((point) => point.trim().split(" ").map(Number));
const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});
const lines = (...texts) => texts.map((text) => feature("LineString", positions(text)));
const polygons = (...texts) => texts.map((text) => feature("Polygon", [positions(text)]));
const label = (text, name) => feature("Point", positions(text)[0], { name });

function draw({ geometry: { type, coordinates }, properties }, i) {
  if (type === "Point")
    return `<text x="${coordinates[0]}" y="${coordinates[1] + 4}">${properties.name}</text>`;
  const paths = type === "LineString" ? [coordinates] : type === "Polygon" ? coordinates : coordinates.flat();
  const end = type === "LineString" ? "" : "Z";
  const d = paths.map(
    (path) => `M${path.map((point) => point.map((value) => +value.toFixed(2))).join(" ")}${end}`,
  );
  return `<path d="${d.join("")}" fill="${end ? COLOURS[i % COLOURS.length] : "none"}"/>`;
}

/** Both are drawn within 120 by 80 units. */
function save(name, before, after) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-6 -6 282 92" width="395" font-family="sans-serif" font-size="11" text-anchor="middle">
<style>path { stroke: #222; stroke-width: 0.8; stroke-linejoin: round; fill-opacity: 0.55; fill-rule: evenodd }</style>
<rect x="-6" y="-6" width="282" height="92" fill="#fff"/><path d="M127 40h16m-5-4l5 4l-5 4" fill="none"/>
<g>${before.map(draw).join("")}</g>
<g transform="translate(150)">${after.map(draw).join("")}</g>
</svg>
`;
  writeFileSync(join(root, "docs/images", `recipe-${name}.svg`), svg);
}

const FRAME = "0 0, 120 0, 120 80, 0 80, 0 0";

const sides = lines(FRAME, "38 0, 44 80", "84 0, 78 80", "0 44, 120 36");
const labels = ["20 22", "61 20", "102 18", "20 62", "61 60", "100 58"].map((at, i) =>
  label(at, "AABABB"[i]),
);
save("dissolve", [...sides, ...labels], polygonize(sides, { ...PLANAR, labels, dissolve: "name" }).features);

const walls = lines(
  "0 0, 56 0, 56 80, 0 80, 0 0",
  "6 0, 28 75, 50 0",
  "66 0, 120 0, 120 80, 97 80, 97 75, 115 75, 115 5, 71 5, 71 75, 90 75, 90 80, 66 80, 66 0",
);
save("snap", walls, polygonize(walls, { ...PLANAR, snap: 8 }).features);

const outlines = lines(
  FRAME,
  "14 14, 66 14, 66 66, 14 66, 14 14",
  "28 52, 40 26, 52 52, 28 52",
  "80 14, 106 40, 80 66, 80 14",
);
save("even-odd", outlines, polygonize(outlines, { ...PLANAR, evenOdd: true }).features);

const districts = polygons(
  "0 0, 66 0, 52 24, 54 42, 0 46",
  "56 0, 120 0, 120 44, 62 34, 60 22",
  "0 38, 60 48, 120 36, 120 80, 0 80",
);
save("clean", districts, clean(districts, { ...PLANAR, gapWidth: 16 }).features);

const layers = [
  polygons("0 0, 46 0, 40 60, 0 60", "46 0, 90 0, 90 60, 40 60"),
  polygons("20 24, 120 30, 120 80, 26 80"),
];
save("overlay", layers.flat(), overlay(layers, PLANAR).features);

const zones = polygons("0 0, 80 0, 74 56, 0 56", "40 22, 120 22, 120 80, 40 80");
const faces = polygonize(zones, { ...PLANAR, coveredBy: true, measures: ["label"] }).features;
const ids = faces.map(({ properties: { labelX, labelY, coveredBy } }) =>
  label(`${labelX} ${labelY}`, coveredBy.map(({ id }) => id).join(", ")),
);
save("cover", zones, [...faces, ...ids]);
