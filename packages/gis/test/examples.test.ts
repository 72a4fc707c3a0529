import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../../../scripts/processes.mjs";
import { packages } from "../../../scripts/workspace.mjs";

/** What the examples take as given. */
const GIVEN = `
import type * as gis from "@manyfaces/gis";
import type { Feature, FeatureCollection, LineString, Point, Polygon, Position } from "geojson";
import type VectorSource from "ol/source/Vector.js";
import { partition } from "@manyfaces/gis";
declare global {
  const polygonize: typeof gis.polygonize, facesAt: typeof gis.facesAt;
  const FaceInteraction: typeof import("@manyfaces/gis/ol").FaceInteraction;
  const roads: FeatureCollection<LineString>, railways: typeof roads, sides: typeof roads;
  const shops: FeatureCollection<Point, { sales: number }>, labels: FeatureCollection<Point>, addresses: typeof labels;
  const counties: FeatureCollection<Polygon>, newRoad: Feature<LineString>, movedRoad: typeof newRoad;
  const walls: typeof roads, outlines: typeof roads, districts: typeof counties, tracts: typeof counties;
  const blocks: typeof counties, zones: typeof counties;
  const positions: Position[], port: number, onReport: (report: gis.Report) => void, worker: () => Worker;
  const map: import("ol/Map.js").default, streets: VectorSource, places: VectorSource;
  const maplibre: import("maplibre-gl").Map, blockSource: import("maplibre-gl").GeoJSONSource;
  const leaflet: import("leaflet").Map;
}
const [face] = facesAt(shops, roads, { pointProperties: true }).features;
face.properties.mine = face.properties.pointProperties?.[0].sales.toFixed();
// @ts-expect-error The points' properties keep their type.
face.properties.pointProperties?.[0].sales.length;

declare const named: FeatureCollection<LineString, { name: string }>, tracks: Feature<LineString, { gauge: number }>[];
for (const { properties } of [
  ...polygonize([...named.features, ...tracks], { lineProperties: true, coverProperties: true }).features,
  ...facesAt(shops, [...named.features, ...tracks], { flatten: true, lineProperties: true }).features,
  ...partition([...named.features, ...tracks], { lineProperties: true }),
]) {
  const lines = [properties.boundary[0], properties.innerEdges?.[0], properties.coveredBy?.[0], properties.pointNearest?.[0].line];
  const copied = lines[0]?.properties;
  [copied?.name, copied?.gauge] satisfies [string | undefined, number | undefined];
  // @ts-expect-error So do those of the lines.
  copied?.gauge?.length;
  properties satisfies gis.FaceProperties;
}
// @ts-expect-error A field's type is kept by each function.
polygonize(named, { lineProperties: true }).features[0].properties.boundary[0].properties?.name?.toFixed;
// @ts-expect-error
facesAt(shops, named.features[0], { lineProperties: true }).features[0].properties.boundary[0].properties?.name?.toFixed;
// @ts-expect-error
partition(named, { lineProperties: true }).feature(0).properties.innerEdges?.[0].properties?.name?.toFixed;

polygonize(named, { lineProperties: true }).features[0].properties.boundary[0].properties!.name satisfies string;
// Fields that were never declared can be read, and faces of any origin fit among typed ones.
declare const bare: Feature<Point, null>[];
const side = polygonize(named, { lineProperties: true }).features[0].properties.boundary[0].properties!;
[side.ref, face.properties.pointProperties?.[0].owner];
polygonize(named).features.push({} as gis.FaceFeature);
facesAt(bare, named).features[0].properties.pointProperties?.[0]?.owner;

// Input without a type may have any properties.
const [untyped] = facesAt(JSON.parse(""), JSON.parse("")).features;
[untyped.properties.pointProperties?.[0]?.any, untyped.properties.boundary[0].properties?.any];
polygonize([]).features[0].properties.boundary[0].properties?.any;
`;

test("every example in the docs compiles strictly", () => {
  const docs = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
  const readmes = ["README.md", ...packages.map(({ name }) => `packages/${name}/README.md`)];
  // The files are imaginary. They lie here so that they find this package's dev dependencies.
  const files = new Map([[join(import.meta.dirname, "given.ts"), GIVEN]]);
  for (const page of [...readmes, ...docs.map((name) => `docs/${name}`)]) {
    const examples = [...readFileSync(join(root, page), "utf8").matchAll(/^```js\n(.*?)^```/gms)];
    // A README's example is run as it stands, so its types are in comments.
    const extension = readmes.includes(page) ? "js" : "ts";
    for (const [i, [, code]] of examples.entries())
      files.set(
        join(import.meta.dirname, `${page.replaceAll("/", "-")}-${i + 1}.${extension}`),
        `${code}export {};`,
      );
  }
  expect(files.size).toBeGreaterThan(25);

  const settings = { checkJs: true, allowJs: true, noUnusedLocals: false, noUnusedParameters: false };
  const { options } = ts.getParsedCommandLineOfConfigFile(join(root, "tsconfig.json"), settings, ts.sys);
  expect(options.strict).toBe(true);
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
  });
  expect(ts.formatDiagnostics(errors, host)).toBe("");
});
