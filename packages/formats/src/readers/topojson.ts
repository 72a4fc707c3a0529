import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import { corrupt, FormatError, quote } from "../errors.ts";
import { chooseLayer } from "../input/files.ts";
import type { Reading } from "../reading.ts";
import type { AnyFeature } from "../types.ts";

type TopoObject = Topology["objects"][string];

const isPair = (value: unknown): boolean =>
  Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1]);

/** topojson-client would take null for 0, and an unknown type for no geometry. */
function check({ arcs, transform }: Topology, object: TopoObject): void {
  const arc = arcs.findIndex((positions) => !positions.every(isPair));
  if (arc >= 0) throw new FormatError(`arc ${arc} has a position that is not two finite numbers`);
  if (transform && !(isPair(transform.scale) && isPair(transform.translate)))
    throw corrupt("its transform is not numbers");
  for (const [index, { type }] of membersOf(object).entries()) {
    if (type === null || /^((Multi)?(Point|LineString|Polygon)|GeometryCollection)$/.test(type)) continue;
    throw new FormatError(`feature ${index + 1}: its geometry has the unknown type ${quote(String(type))}`);
  }
}

const membersOf = (object: TopoObject) =>
  object.type === "GeometryCollection" ? object.geometries : [object];

/** The features of one of a topology's objects. */
export function topologyFeatures(reading: Reading, topology: Topology): AnyFeature[] {
  const suits = (object: TopoObject): boolean =>
    membersOf(object).some(({ type }) => type !== null && reading.suits(type));
  const names = Object.keys(topology.objects);
  const likely = names.filter((name) => suits(topology.objects[name]));
  const object = topology.objects[chooseLayer(names, likely, reading.options.layer)];
  check(topology, object);
  const decoded = feature(topology, object);
  return "features" in decoded ? decoded.features : [decoded];
}
