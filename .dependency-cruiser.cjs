/** From the top down. A package may import only those after it. */
const LAYERS = [
  "cli",
  "tiles",
  "formats",
  "gis",
  "partition",
  "face-index",
  "segment-faces",
  "line-faces",
  "cuttings",
  "arrangement",
  "persistent-tree",
  "predicates",
];
const sources = (names) => `^packages/(${names.join("|")})/src/`;
const GEOMETRY = sources(LAYERS.slice(LAYERS.indexOf("partition")));

const rules = [
  ...LAYERS.slice(1).map((name, above) => ({
    name: "imports-point-down",
    from: { path: sources([name]) },
    to: { path: sources(LAYERS.slice(0, above + 1)) },
  })),
  { name: "every-package-has-a-layer", from: { path: "^packages/", pathNot: sources(LAYERS) }, to: {} },
  { name: "packages-know-no-apps", from: { path: "^packages/" }, to: { path: "^(apps|scripts|test)/" } },
  {
    name: "siblings-by-package-name",
    from: { path: "^((?:packages|apps)/[^/]+)/" },
    to: { path: "^packages/", pathNot: "^$1/", dependencyTypesNot: ["aliased"] },
  },
  { name: "apps-use-public-entries", from: { path: "^apps/" }, to: { path: "^packages/.*/internal\\.ts$" } },
  {
    name: "geometry-knows-no-maps",
    from: { path: GEOMETRY, pathNot: "^packages/partition/src/(geojson|internal)" },
    to: { path: "geojson|@turf|/ol/" },
  },
  {
    name: "runs-in-browsers",
    from: { path: `${GEOMETRY}|^packages/gis/|^apps/demo/src/` },
    to: { dependencyTypes: ["core"] },
  },
  {
    name: "openlayers-stays-optional",
    from: { path: "^packages/gis/src/(index|internal|worker)\\.ts$" },
    to: { path: "node_modules/ol/", reachable: true },
  },
  {
    name: "no-cycles",
    from: {},
    to: { circular: true, viaOnly: { dependencyTypesNot: ["type-only"] } },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^(packages|apps)/[^/]+/(?!src(/|$)|node_modules/)" },
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "types", "default"] },
  },
};
