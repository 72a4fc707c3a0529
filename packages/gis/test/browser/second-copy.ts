// Bundled on its own, so these are not the classes that page.ts has.
export { default as GeoJSON } from "ol/format/GeoJSON.js";
export { default as VectorSource } from "ol/source/Vector.js";
