import { plainName } from "./wkt-tree.ts";

/** Parameters by their names in PROJ, in degrees and metres. */
export type Parameters = Record<string, number>;

/** The spellings of EPSG, GDAL and Esri, as `plainName` gives them. */
const PARAMETER_NAMES: [string, RegExp][] = [
  ["x_0", /^(falseeasting|eastingat(falseorigin|projectioncent(re|er)))$/],
  ["y_0", /^(falsenorthing|northingat(falseorigin|projectioncent(re|er)))$/],
  ["lon_0", /^(centralmeridian|longitude((natural|false)?origin|(projection)?cent(re|er)))$/],
  ["lat_0", /^latitude((natural|false)?origin|(projection)?cent(re|er))$/],
  ["lat_1", /^((pseudo)?standardparallel1|latitude(1st|pseudo)?standardparallel)$/],
  ["lat_2", /^(standardparallel2|latitude2ndstandardparallel)$/],
  ["k_0", /^(scalefactor.*|ellipsoidscalingfactor)$/],
  ["alpha", /^(azimuth.*|colatitudeconeaxis)$/],
  ["gamma", /^(rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation)$/],
  ["h_0", /^(height|projectionplaneoriginheight)$/],
  ["x_scale", /^xscale$/],
  ["y_scale", /^yscale$/],
  ["sphere_type", /^auxiliaryspheretype$/],
];

export const parameterKey = (name: string): string | undefined =>
  PARAMETER_NAMES.find(([, pattern]) => pattern.test(plainName(name)))?.[0];

export function kindOfParameter(key: string): "length" | "scale" | "angle" {
  return /^[xyh]_0$/.test(key) ? "length" : /^l|^alpha|^gamma/.test(key) ? "angle" : "scale";
}

/** A projection as proj4js takes it. */
export interface Projection {
  /** What follows `+proj=`. */
  readonly name: string;
  readonly parameters: Parameters;
  /** Where the method itself has axes other than east and north: the first letters of their directions. */
  readonly axes?: string;
  /** Whether it takes the ellipsoid for a sphere of its semi-major axis, or of its area. */
  readonly sphere?: "major" | "authalic";
  /** What a user should know before converting. */
  readonly caveat?: string;
}

type Method = (parameters: Parameters, name: string) => Projection | undefined;

const plain =
  (name: string): Method =>
  (parameters) => ({ name, parameters });

/** A method whose standard parallel is where the scale is true. */
const cylinder =
  (name: string): Method =>
  ({ lat_1, ...rest }, method) => {
    const parallel = lat_1 ?? (method === "behrmann" ? 30 : 0);
    return { name, parameters: parallel || name === "cea" ? { ...rest, lat_ts: parallel } : rest };
  };

function transverseMercator({ k_0 = 1, x_0 = 0, y_0 = 0, ...rest }: Parameters, name: string): Projection {
  // Esri turns the map by a negative scale.
  const sign = k_0 < 0 || name.includes("south") ? -1 : 1;
  const parameters = { ...rest, k_0: Math.abs(k_0), x_0: sign * x_0, y_0: sign * y_0 };
  return { name: "tmerc", parameters, axes: sign < 0 ? "ws" : undefined };
}

/** The Belgian grid of 1972 turns its cone by 29.2985 seconds of arc; this is the longitude that does the same. */
const BELGIAN_TURN = 29.2985 / 3600 / 0.7716421928;
const BELGIAN_CAVEAT =
  "the Belgian conic projection is computed as EPSG defines it; data that PROJ projected is then off by 750 m";

function conformalConic(given: Parameters, name: string): Projection {
  const { lat_0 = 0, lat_1 = lat_0, lat_2 = lat_1, lon_0 = 0, x_0 = 0 } = given;
  const isWest = name.includes("west");
  // proj4js takes a parallel of 0 for one that is not given.
  const [first, second] = [lat_1 || 1e-14, lat_2 || 1e-14];
  const meridian = name.includes("belgium") ? lon_0 + BELGIAN_TURN : lon_0;
  const parameters = { ...given, lat_1: first, lat_2: second, lon_0: meridian, x_0: isWest ? -x_0 : x_0 };
  const caveat = meridian === lon_0 ? undefined : BELGIAN_CAVEAT;
  return { name: "lcc", parameters, axes: isWest ? "wn" : undefined, caveat };
}

function obliqueMercator(
  { lon_0 = 0, alpha = 90, gamma = alpha, ...rest }: Parameters,
  name: string,
): Projection {
  const isFromCentre = /center|variantb|swiss|^oblique/.test(name);
  return isFromCentre && alpha === 90 && gamma === 90
    ? { name: "somerc", parameters: { ...rest, lon_0 } }
    : { name: isFromCentre ? "omerc" : "omerc +no_uoff", parameters: { ...rest, lonc: lon_0, alpha, gamma } };
}

function polarStereographic({ lat_0, lat_1 = lat_0, ...rest }: Parameters, name: string): Projection {
  const pole = lat_1 < 0 || name.includes("south") ? -90 : 90;
  return { name: "stere", parameters: { ...rest, lat_0: pole, lat_ts: lat_1 ?? pole } };
}

/** Esri gives the axes of Krovak's projection as a turn and two scales. */
function krovak(
  { gamma, x_scale, y_scale, ...parameters }: Parameters,
  name: string,
): Projection | undefined {
  const turns: Record<string, string> = { "0 1 1": "sw", "90 -1 1": "en", "90 1 -1": "ws" };
  const axes =
    gamma === undefined ? (name.includes("north") ? "en" : "sw") : turns[`${gamma} ${x_scale} ${y_scale}`];
  return axes ? { name: name.includes("modified") ? "mod_krovak" : "krovak", parameters, axes } : undefined;
}

const METHODS: [RegExp, Method][] = [
  [/^(transversemercator(southorientated|3d|complex)?|gausskruger)$/, transverseMercator],
  [
    /^lambert(conformalconic|conicconformal)([12]sp)?(belgium|michigan|variantb|westorientated)?$/,
    conformalConic,
  ],
  [/^(hotine|swiss)?oblique(mercator|cylindrical)(azimuth.*|variant[ab])?$|^rectifiedskew/, obliqueMercator],
  [/^(polarstereographic(variant[ab])?|stereographic(north|south)pole)$/, polarStereographic],
  [/^krovak(modified)?(northorientated)?$/, krovak],
  [/^mercator([12]sp|variant[ab])?$/, cylinder("merc")],
  [
    /^(popularvisuali[sz]ationpseudomercator|mercatorauxiliarysphere)$/,
    ({ sphere_type, lat_1, ...parameters }) =>
      sphere_type || lat_1 ? undefined : { name: "merc", parameters, sphere: "major" },
  ],
  [/^((lambert)?cylindricalequalarea|behrmann)$/, cylinder("cea")],
  [/^(equirectangular|equidistantcylindrical|platecarree)$/, cylinder("eqc")],
  [/^(oblique|double)stereographic$/, plain("sterea")],
  [/^stereographic$/, plain("stere")],
  [/^albers((conic)?equalarea)?$/, plain("aea")],
  [/^cassini(soldner)?$/, plain("cass")],
  [/^hyperboliccassinisoldner$/, plain("cass +hyperbolic")],
  [/^lambertazimuthalequalarea$/, plain("laea")],
  [/^(modified)?azimuthalequidistant$/, plain("aeqd")],
  [/^guamprojection$/, plain("aeqd +guam")],
  [/^(american)?polyconic$/, plain("poly")],
  [/^(colombiaurban|igacplanocartesiano)$/, plain("col_urban")],
  [/^labordeobliquemercator$/, plain("labrd")],
  [/^(local|(local)?orthographic)$/, plain("ortho")],
  [/^newzealandmapgrid$/, plain("nzmg")],
  [/^equidistantconic$/, plain("eqdc")],
  [/^equalearth$/, plain("eqearth")],
  [/^millercylindrical$/, (parameters) => ({ name: "mill", parameters, sphere: "authalic" })],
  [/^sinusoidal$/, plain("sinu")],
  [/^mollweide$/, plain("moll")],
  [/^robinson$/, plain("robin")],
  [/^eckertvi$/, plain("eck6")],
  [/^vandergrinteni?$/, (parameters) => ({ name: "vandg", parameters, sphere: "authalic" })],
  [/^bonne$/, ({ lat_0, lat_1 = lat_0, ...rest }) => ({ name: "bonne", parameters: { ...rest, lat_1 } })],
];

/** Undefined for a method that cannot be computed with. */
export function projectionOf(method: string, parameters: Parameters): Projection | undefined {
  const name = plainName(method).replace(/spherical$/, "");
  const projection = METHODS.find(([pattern]) => pattern.test(name))?.[1](parameters, name);
  // PROJ makes no difference between the two forms of the equidistant cylinder.
  if (!projection || name === plainName(method) || projection.name === "eqc") return projection;
  return { ...projection, sphere: name.includes("equalarea") ? "authalic" : "major" };
}
