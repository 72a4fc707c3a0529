import { feature } from "topojson-client";
import type { GeometryCollection, LineString, Topology } from "topojson-specification";
import { corrupt, FormatError, quote } from "../errors.ts";
import { chooseLayers } from "../input/files.ts";
import { checkNesting, checkPositionCount } from "../limits.ts";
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

/** Arcs may be used again and again, so a small file could fill the memory. Two polygons use each once. */
const MOST_USES = 16;
const FREE_POSITIONS = 2_000_000;

/** How many positions a geometry's arcs come to. */
function sizeOf(topology: Topology, part: unknown, depth: number): number {
  checkNesting("a geometry", depth);
  if (typeof part === "number") {
    const arc = topology.arcs[part < 0 ? ~part : part];
    if (!arc) throw corrupt(`a geometry uses arc ${part}, which is not there`);
    return arc.length;
  }
  const parts = Array.isArray(part)
    ? part
    : ((part as GeometryCollection).geometries ?? (part as LineString).arcs ?? []);
  return parts.reduce((sum: number, inner: unknown) => sum + sizeOf(topology, inner, depth + 1), 0);
}

/** The features of the objects that were asked for, each made when its turn comes. */
export function* topologyFeatures(reading: Reading, topology: Topology): Generator<AnyFeature> {
  const suits = (object: TopoObject): boolean =>
    membersOf(object).some(({ type }) => type !== null && reading.suits(type));
  const names = Object.keys(topology.objects);
  const likely = names.filter((name) => suits(topology.objects[name]));
  for (const name of reading.eachLayer(chooseLayers(names, likely, reading.options.layers))) {
    const object = topology.objects[name];
    check(topology, object);
    const own = topology.arcs.reduce((sum, arc) => sum + arc.length, 0);
    const size = sizeOf(topology, object, 0);
    if (size > Math.max(FREE_POSITIONS, MOST_USES * own)) {
      throw new FormatError(
        `its arcs are used over ${MOST_USES} times each, which is the limit, and come to ${size} positions`,
      );
    }
    if (!reading.wantsPaths) checkPositionCount(size);
    for (const member of membersOf(object)) {
      if (size > FREE_POSITIONS) checkPositionCount(sizeOf(topology, member, 0));
      const decoded = feature(topology, { type: "GeometryCollection", geometries: [member] });
      yield decoded.features[0];
    }
  }
}
