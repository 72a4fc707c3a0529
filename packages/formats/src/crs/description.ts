import { kindOfParameter, type Parameters, type Projection, parameterKey, projectionOf } from "./methods.ts";
import { treeOfProjJson } from "./projjson.ts";
import { childOf, childrenOf, parseTree, plainName, type WktNode } from "./wkt-tree.ts";

/** What a definition says of its datum. */
export interface StatedDatum {
  /** Its own name, and that of its geographic system. */
  readonly names: readonly string[];
  readonly code?: string;
  /** The semi-axes of its ellipsoid. */
  readonly a: number;
  readonly b: number;
  /** The three or seven values of TOWGS84. */
  readonly shift?: readonly number[];
}

/** A coordinate system, whatever the dialect that defined it. */
export interface Description {
  readonly name: string;
  readonly datum: StatedDatum;
  /** The longitude of the prime meridian, in degrees. */
  readonly meridian: number;
  /** A PROJ string in metres, east and north. Geographic systems have none. */
  readonly projection?: string;
  /** Metres or degrees in one unit of the coordinates. */
  readonly unit: number;
  /** The first letters of the axes' directions in their official order, such as "ne", if they are stated. */
  readonly axes?: string;
  /** What a user should know before converting. */
  readonly caveat?: string;
}

const UNIT = /^(LENGTH|ANGLE|SCALE)?UNIT$/;
const GEOGRAPHIC = /^(BASE)?GEO(G(RAPHIC)?|D(ETIC)?)CR?S$/;
const PROJECTED = /^PROJ(ECTED)?CR?S$/;
const WRAPPER = /^(COMPD_CS|COMPOUNDCRS|BOUNDCRS|SOURCECRS)$/;

const factorOf = (node: WktNode | undefined): number | undefined =>
  Number(childOf(node, UNIT)?.values[1]) || undefined;

/** Definitions give a degree in radians to 15 digits, which would move every position by a rounding error. */
const inDegrees = (radians = Math.PI / 180): number => Number(((radians * 180) / Math.PI).toPrecision(12));

function axesOf(system: WktNode): string | undefined {
  const axes = childrenOf(system, /^AXIS$/).slice(0, 2);
  const letters = axes.map(({ values }) => values[1]?.[0]?.toLowerCase()).join("");
  if (/^([ew][ns]|[ns][ew])$/.test(letters)) return letters;
  // Around a pole both axes point north or south, and only their names tell them apart.
  return axes.length === 0 ? undefined : /^(northing|\(N\))/i.test(axes[0].values[0]) ? "ne" : "en";
}

/** The Helmert shift of a BOUNDCRS, as TOWGS84 has it. */
function boundShift(root: WktNode): number[] | undefined {
  const transformation = childOf(root, /^ABRIDGEDTRANSFORMATION$/);
  const values = childrenOf(transformation, /^PARAMETER$/).map((node) => Number(node.values[1]));
  if (values.length !== 7) return values.length === 3 ? values : undefined;
  const sign = /coordinate frame/i.test(childOf(transformation, /^METHOD$/)?.values[0] ?? "") ? -1 : 1;
  return values.map((value, i) => (i < 3 ? value : i < 6 ? sign * value : (value - 1) * 1e6));
}

function datumOf(base: WktNode | undefined, root: WktNode): StatedDatum | undefined {
  const datum = childOf(base, /^((GEODETIC)?DATUM|TRF|ENSEMBLE)$/);
  const ellipsoid = childOf(datum, /^(SPHEROID|ELLIPSOID)$/);
  const a = Number(ellipsoid?.values[1]) * (factorOf(ellipsoid) ?? 1);
  const inverseFlattening = Number(ellipsoid?.values[2]);
  if (!(a > 0 && (inverseFlattening === 0 || inverseFlattening > 1))) return undefined;
  const [authority, code] = childOf(datum, /^(AUTHORITY|ID)$/)?.values ?? [];
  const shift = childOf(datum, /^TOWGS84$/)?.values.map(Number) ?? boundShift(root);
  return {
    names: [datum?.values[0] ?? "", base?.values[0] ?? ""],
    code: authority === "EPSG" ? code : undefined,
    a,
    b: inverseFlattening ? (1 - 1 / inverseFlattening) * a : a,
    shift: shift?.every(Number.isFinite) ? shift : undefined,
  };
}

/** Undefined if one is not understood, since leaving it out would be a guess. */
function parametersOf(holder: WktNode, angle: number, length: number): Parameters | undefined {
  const parameters: Parameters = {};
  for (const node of childrenOf(holder, /^PARAMETER$/)) {
    const key = parameterKey(node.values[0]);
    if (!key) return undefined;
    const own = factorOf(node);
    const factors = { angle: own ? inDegrees(own) : angle, length: own ?? length, scale: own ?? 1 };
    // A cone may have both a natural and a false origin. The first is then its parallel.
    if (key === "lat_0" && key in parameters) parameters.lat_1 = parameters.lat_0;
    parameters[key] = Number(node.values[1]) * factors[kindOfParameter(key)];
  }
  return Object.values(parameters).every(Number.isFinite) ? parameters : undefined;
}

/** The radius of the sphere that has the ellipsoid's area. */
export function authalicRadius(a: number, b: number): number {
  const e = Math.sqrt(1 - (b / a) ** 2);
  return e > 0 ? Math.sqrt((a * a + (b * b * Math.atanh(e)) / e) / 2) : a;
}

function projString({ name, parameters, sphere }: Projection, { a, b }: StatedDatum): string {
  const radius = sphere === "authalic" ? authalicRadius(a, b) : a;
  const figure =
    sphere || a === b ? { a: radius, b: radius } : { a, rf: Number((a / (a - b)).toPrecision(12)) };
  const words = Object.entries({ ...parameters, ...figure });
  return `+proj=${name} ${words.map(([key, value]) => `+${key}=${value}`).join(" ")}`;
}

/** WKT 1 names some methods on a sphere as it names those on an ellipsoid, and only the context tells them apart. */
function trueMethod(stated: string, system: WktNode, datum: StatedDatum): string {
  const [method, name] = [stated, system.values[0]].map(plainName);
  const extension = childOf(system, /^EXTENSION$/)?.values[1] ?? "";
  const isWeb =
    /pseudomercator|webmercator|googlem|popularvisuali/.test(name) || extension.includes("=@null");
  if (isWeb && /^mercator(1sp)?$/.test(method)) return "Mercator_Auxiliary_Sphere";
  const isAtlas = method === "lambertazimuthalequalarea" && name.includes("nationalatlas");
  const isEsriGlobe = method === "orthographic" && datum.names[0].startsWith("D_");
  return isAtlas || isEsriGlobe ? `${stated} (Spherical)` : stated;
}

/** From WKT 1, in the dialect of OGC, GDAL or Esri, WKT 2 or PROJJSON. Undefined if it cannot be computed with. */
export function describeWkt(text: string): Description | undefined {
  const root = text.startsWith("{") ? treeOfProjJson(text) : parseTree(text);
  let system = root;
  while (system && WRAPPER.test(system.keyword)) system = system.children[0];
  if (!root || !system) return undefined;
  const base = PROJECTED.test(system.keyword) ? childOf(system, GEOGRAPHIC) : system;
  const datum = GEOGRAPHIC.test(base?.keyword ?? "") ? datumOf(base, root) : undefined;
  if (!datum) return undefined;

  const factor = factorOf(childOf(system, /^AXIS$/)) ?? factorOf(system);
  const angle = inDegrees(base === system ? factor : factorOf(base));
  const prime = childOf(base, /^PRIME(M|MERIDIAN)$/);
  const longitude = Number(prime?.values[1] ?? 0);
  // WKT 1 has the meridian of Paris in degrees from some writers and in grads from others.
  const meridian =
    Math.abs(longitude - 2.5969213) < 1e-6 ? 2.33722917 : longitude * inDegrees(factorOf(prime));
  const common = { name: system.values[0] ?? "", datum, meridian, axes: axesOf(system) };
  if (!Number.isFinite(meridian)) return undefined;
  if (base === system) {
    const isDerived = childOf(system, /^DERIVINGCONVERSION$/);
    const isGeocentric = /^cartesian/i.test(childOf(system, /^CS$/)?.values[0] ?? "");
    return isDerived || isGeocentric ? undefined : { ...common, unit: angle };
  }

  const holder = childOf(system, /^CONVERSION$/) ?? system;
  const stated = childOf(holder, /^(PROJECTION|METHOD)$/)?.values[0] ?? "";
  const parameters = parametersOf(holder, angle, factor ?? 1);
  const projection = parameters && projectionOf(trueMethod(stated, system, datum), parameters);
  if (!projection) return undefined;
  const axes = common.axes ?? projection.axes;
  return {
    ...common,
    projection: projString(projection, datum),
    unit: factor ?? 1,
    axes,
    caveat: projection.caveat,
  };
}
