import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import { chooseLayer } from "../input/files.ts";
import type { Reading } from "../reading.ts";
import type { AnyFeature } from "../types.ts";

/** The features of one of a topology's objects. */
export function topologyFeatures(reading: Reading, topology: Topology): AnyFeature[] {
  const suits = (object: Topology["objects"][string]): boolean =>
    (object.type === "GeometryCollection" ? object.geometries : [object]).some(
      ({ type }) => type !== null && reading.suits(type),
    );
  const names = Object.keys(topology.objects);
  const likely = names.filter((name) => suits(topology.objects[name]));
  const decoded = feature(topology, topology.objects[chooseLayer(names, likely, reading.options.layer)]);
  return "features" in decoded ? decoded.features : [decoded];
}
