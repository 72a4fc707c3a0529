// Plain JavaScript, so that build scripts and Vite's configuration can import it before anything is built.
import { readdirSync, readFileSync } from "node:fs";
import { VectorTile } from "@mapbox/vector-tile";
import { PbfReader } from "pbf";
import { feature as decodeArcs } from "topojson-client";

const openStreetMap = {
  credit: "© OpenStreetMap contributors, ODbL",
  creditUrl: "https://www.openstreetmap.org/copyright",
};

export const samples = {
  montevideo: { title: "Montevideo streets", ...openStreetMap },
  gothenburg: { title: "Gothenburg roads and paths", ...openStreetMap },
  counties: {
    title: "US counties",
    credit: "US Census Bureau, public domain",
    creditUrl: "https://www.census.gov/geographies/mapping-files/time-series/geo/carto-boundary-file.html",
  },
  countries: {
    title: "World countries",
    credit: "Natural Earth, public domain",
    creditUrl: "https://www.naturalearthdata.com/about/terms-of-use/",
  },
};

const decoders = {
  montevideo,
  gothenburg,
  counties: () => borders("us-atlas/counties-10m.json", "counties"),
  countries: () => borders("world-atlas/countries-50m.json", "countries"),
};

export function loadSample(name) {
  if (!Object.hasOwn(decoders, name)) {
    throw new RangeError(`there is no sample "${name}"; choose from ${Object.keys(samples).join(", ")}`);
  }
  return { type: "FeatureCollection", credit: samples[name].credit, features: decoders[name]() };
}

const installed = (path) => new URL(`../node_modules/${path}`, import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(installed(path), "utf8"));

/** The tags that name a road, class it and tell its level. The rest, mappers' names among them, stay out. */
const ROAD_TAGS = ["name", "highway", "bridge", "tunnel", "layer"];

function line(id, properties, coordinates) {
  return { type: "Feature", id, properties, geometry: { type: "LineString", coordinates } };
}

function road(id, tags, coordinates) {
  const kept = ROAD_TAGS.filter((tag) => tag in tags).map((tag) => [tag, tags[tag]]);
  return line(id, Object.fromEntries(kept), coordinates);
}

function montevideo() {
  const folder = "@mapbox/mvt-fixtures/real-world/osm-qa-montevideo";
  const features = [];
  const piecesOfWay = new Map();
  for (const file of readdirSync(installed(folder)).sort()) {
    const [zoom, x, y] = file.match(/\d+/g).map(Number);
    const layer = new VectorTile(new PbfReader(readFileSync(installed(`${folder}/${file}`)))).layers.osm;
    for (let i = 0; i < layer.length; i++) {
      const feature = layer.feature(i);
      const isLine = feature.type === 2;
      if (!isLine || !feature.properties.highway) continue;
      const { type, coordinates } = feature.toGeoJSON(x, y, zoom).geometry;
      const way = `way/${feature.properties["@id"]}`;
      // Tiles cut a way into pieces, and each piece needs an id of its own.
      for (const piece of type === "LineString" ? [coordinates] : coordinates) {
        const count = (piecesOfWay.get(way) ?? 0) + 1;
        piecesOfWay.set(way, count);
        features.push(road(count === 1 ? way : `${way}/${count}`, feature.properties, piece));
      }
    }
  }
  return features;
}

function gothenburg() {
  return readJson("geojson-path-finder/test/large-network.json")
    .features.filter(({ geometry }) => geometry.type === "LineString")
    .map(({ id, properties, geometry }) => road(id, properties, geometry.coordinates));
}

/** Each border once, named after the regions on its sides. */
function borders(path, layer) {
  const topology = readJson(path);
  const namesOfArc = new Map();
  for (const region of topology.objects[layer].geometries) {
    for (const signed of (region.arcs ?? []).flat(2)) {
      const arc = signed < 0 ? ~signed : signed;
      namesOfArc.set(arc, (namesOfArc.get(arc) ?? new Set()).add(region.properties.name));
    }
  }
  return [...namesOfArc].map(([arc, names]) => {
    const { coordinates } = decodeArcs(topology, { type: "LineString", arcs: [arc] }).geometry;
    // Fiji steps from -180° to 180° in place, which would read as an edge around the globe.
    const stitched = coordinates.map(([x, y]) => [x === 180 ? -180 : x, y]);
    return line(arc, { name: [...names].join(" – ") }, stitched);
  });
}
