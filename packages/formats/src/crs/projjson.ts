import type { WktNode } from "./wkt-tree.ts";

type Unit = string | { conversion_factor: number };
type Measure = number | { value: number; unit: Unit };

/** The members of PROJJSON's objects that bear on a conversion. */
interface Member {
  type?: string;
  name?: string;
  id?: { authority: string; code: string | number };
  components?: Member[];
  source_crs?: Member;
  base_crs?: Member;
  datum?: Member;
  datum_ensemble?: Member;
  ellipsoid?: {
    radius?: Measure;
    semi_major_axis?: Measure;
    semi_minor_axis?: Measure;
    inverse_flattening?: number;
  };
  prime_meridian?: { longitude: Measure };
  conversion?: Member;
  transformation?: Member;
  method?: Member;
  parameters?: { name: string; value: number; unit?: Unit }[];
  coordinate_system?: { subtype: string; axis: { name: string; direction: string; unit?: Unit }[] };
}

function node(keyword: string, values: unknown[], ...children: (WktNode | undefined)[]): WktNode {
  return { keyword, values: values.map(String), children: children.filter((child) => child !== undefined) };
}

const factorOf = (unit: Unit = "unity"): number =>
  typeof unit === "object" ? unit.conversion_factor : unit === "degree" ? Math.PI / 180 : 1;

const unitNode = (unit?: Unit) => node("UNIT", ["", factorOf(unit)]);

const metres = (length?: Measure): number =>
  typeof length === "object" ? length.value * factorOf(length.unit) : Number(length);

function datumNodes({ name, id, ellipsoid = {}, prime_meridian }: Member): WktNode[] {
  const a = metres(ellipsoid.radius ?? ellipsoid.semi_major_axis);
  const b = metres(ellipsoid.semi_minor_axis ?? a);
  const figure = node("ELLIPSOID", ["", a, ellipsoid.inverse_flattening ?? (a === b ? 0 : a / (a - b))]);
  const longitude = prime_meridian?.longitude ?? 0;
  const { value, unit } = typeof longitude === "object" ? longitude : { value: longitude, unit: "degree" };
  return [
    node("DATUM", [name], figure, id && node("ID", [id.authority, id.code])),
    node("PRIMEM", ["", value], unitNode(unit)),
  ];
}

function operationNode(keyword: string, { method, parameters = [] }: Member): WktNode {
  const values = parameters.map(({ name, value, unit }) =>
    // WKT gives the scale of a datum shift as a factor, and PROJJSON in parts per million.
    node(
      "PARAMETER",
      [name, name === "Scale difference" ? 1 + value * factorOf(unit) : value],
      unitNode(unit),
    ),
  );
  return node(keyword, [], node("METHOD", [method?.name]), ...values);
}

function systemNode(crs: Member): WktNode {
  const { source_crs, transformation, components, base_crs, conversion, coordinate_system } = crs;
  if (components) return systemNode(components[0]);
  if (source_crs && transformation) {
    return node(
      "BOUNDCRS",
      [],
      systemNode(source_crs),
      operationNode("ABRIDGEDTRANSFORMATION", transformation),
    );
  }
  const axes = (coordinate_system?.axis ?? []).map(({ name, direction, unit }) =>
    node("AXIS", [name, direction], unitNode(unit)),
  );
  const parts = base_crs
    ? [systemNode(base_crs), operationNode("CONVERSION", conversion ?? {})]
    : datumNodes(crs.datum ?? crs.datum_ensemble ?? {});
  const keyword = crs.type === "ProjectedCRS" ? "PROJCRS" : "GEOGCRS";
  return node(keyword, [crs.name], ...parts, node("CS", [coordinate_system?.subtype]), ...axes);
}

/** PROJJSON, which GeoParquet uses, as the WKT 2 that it mirrors. Undefined if it is malformed. */
export function treeOfProjJson(text: string): WktNode | undefined {
  try {
    return systemNode(JSON.parse(text));
  } catch {
    return undefined;
  }
}
