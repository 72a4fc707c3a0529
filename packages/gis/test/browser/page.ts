// What the browser tests call inside the page.
import Feature from "ol/Feature.js";
import GeoJSON from "ol/format/GeoJSON.js";
import LineString from "ol/geom/LineString.js";
import MultiPoint from "ol/geom/MultiPoint.js";
import Point from "ol/geom/Point.js";
import VectorLayer from "ol/layer/Vector.js";
import OlMap from "ol/Map.js";
import * as proj from "ol/proj.js";
import VectorSource from "ol/source/Vector.js";
import { VERSION } from "ol/util.js";
import View from "ol/View.js";
import { FaceLookup, facesAt, snapForTiles } from "../../src/index.ts";
import { FaceInteraction, FaceSource } from "../../src/ol.ts";
import { WorkerFaceLookup } from "../../src/worker.ts";

const workers = { started: 0, running: 0 };

function worker() {
  const started = new Worker("faces.worker.js", { type: "module" });
  workers.started++;
  workers.running++;
  started.terminate = () => {
    workers.running--;
    started.terminate = () => {};
    Worker.prototype.terminate.call(started);
  };
  return started;
}

/**
 * A map of four by four streets, which cross without nodes at 0, 1, 2 and 3 and so make nine blocks.
 * `at` takes those grid units to the coordinates of features.
 */
function town({ view = "EPSG:3857", user = undefined, origin = [10, 60], step = 0.001 } = {}) {
  if (user) proj.setUserProjection(user);
  const pixels = new proj.Projection({ code: "image", units: "pixels", extent: [0, 0, 1000, 1000] });
  const at = (x, y) =>
    view === "image"
      ? [100 * x, 100 * y]
      : proj.fromLonLat([origin[0] + x * step, origin[1] + y * step], user ?? view);
  const line = (id, ...ends) => {
    const feature = new Feature({ geometry: new LineString(ends.map(([x, y]) => at(x, y))), name: id });
    feature.setId(id);
    return feature;
  };
  const point = (x, y) => new Feature(new Point(at(x, y)));
  const streets = [0, 1, 2, 3].flatMap((i) => [
    line(`row ${i}`, [-0.5, i], [3.5, i]),
    line(`column ${i}`, [i, -0.5], [i, 3.5]),
  ]);
  const lines = new VectorSource({ features: streets });
  const map = new OlMap({
    target: "map",
    controls: [],
    layers: [new VectorLayer({ source: lines })],
    view: new View({ projection: view === "image" ? pixels : view }),
  });
  map.getView().fit(lines.getExtent(), { padding: [40, 40, 40, 40] });
  map.renderSync();
  const show = (source) => {
    map.addLayer(new VectorLayer({ source }));
    map.renderSync();
    return source;
  };
  const listeners = (source) =>
    ["addfeature", "changefeature", "removefeature", "clear"].flatMap(
      (type) => source.getListeners(type) ?? [],
    ).length;
  return { map, lines, points: new VectorSource(), at, line, point, show, listeners };
}

/** A square grid of streets, in map units, with one segment to the side of a block. */
function grid(size) {
  const street = (place) => ({
    type: "Feature",
    properties: {},
    geometry: { type: "LineString", coordinates: Array.from({ length: size + 1 }, (_, i) => place(i)) },
  });
  const features = Array.from({ length: size + 1 }, (_, k) => [street((i) => [i, k]), street((i) => [k, i])]);
  return { type: "FeatureCollection", features: features.flat() };
}

const failureOf = (promise) =>
  promise.then(
    () => "no failure",
    (error) => `${error.name}: ${error.message}`,
  );

Object.assign(globalThis, {
  ...{ FaceInteraction, FaceLookup, FaceSource, WorkerFaceLookup, facesAt, snapForTiles },
  ...{ VERSION, MultiPoint, Feature, GeoJSON, VectorLayer, VectorSource, proj },
  ...{ failureOf, grid, town, worker, workers },
});
