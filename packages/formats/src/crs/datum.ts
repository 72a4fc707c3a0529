import type { StatedDatum } from "./description.ts";
import { plainName } from "./wkt-tree.ts";

/** A position in radians, which the functions here change in place. */
export interface Place {
  x: number;
  y: number;
}

/** One way from a datum to WGS 84. */
export interface Shift {
  /** Where it holds: west, south, east and north in degrees. */
  readonly area: readonly number[];
  /** In metres. */
  readonly accuracy: number;
  /** Those of TOWGS84: metres, seconds of arc and parts per million. */
  readonly values: readonly number[];
  /** The file that it needs in place of values. */
  readonly grid?: string;
}

export interface Datum {
  readonly name: string;
  /** Equal for two datums only if no shift lies between them. */
  readonly key: string;
  readonly a: number;
  readonly b: number;
  /** The best first. Empty if none is known. */
  readonly shifts: readonly Shift[];
  readonly grids: readonly Shift[];
}

const EARTH = [-180, -90, 180, 90];
const UNKNOWN_ACCURACY = 999;
const DEGREE = Math.PI / 180;

export const WGS84: Datum = {
  name: "WGS 84",
  key: "6326",
  a: 6378137,
  b: 6356752.314245179,
  shifts: [{ area: EARTH, accuracy: 0, values: [] }],
  grids: [],
};

const WGS84_NAME =
  /^(wgs(19)?84|worldgeodeticsystem1984|wgs1984majorauxiliarysphere|popularvisualisationdatum)$/;

function shiftsOf(text = ""): Shift[] {
  return (text ? text.split(";") : []).map((shift) => {
    const words = shift.split(" ");
    const numbers = words.map(Number);
    const values = numbers.slice(5);
    return { area: numbers.slice(0, 4), accuracy: numbers[4], values, grid: words[5] };
  });
}

/** By its code, by any of its names, or by the start of one, as some programs cut names short. */
async function listedDatum({ code, names, a, b }: StatedDatum): Promise<string[] | undefined> {
  const rows = (await import("./datums.generated.ts")).DATUMS.split("\n")
    .map((row) => row.split("|"))
    .filter(([, , axes = ""]) => {
      const [listedA, listedB] = axes.split(" ").map(Number);
      return Math.abs(listedA - a) + Math.abs(listedB - b) < 2;
    });
  const named = (name: string) => rows.find((row) => row[1].split(" ").includes(name));
  const [own, system] = names.map(plainName);
  const begun = own.length < 16 ? [] : rows.filter((row) => ` ${row[1]}`.includes(` ${own}`));
  const coded = rows.find((row) => row[0] === code);
  return coded ?? named(own) ?? named(system) ?? (begun.length === 1 ? begun[0] : undefined);
}

/** A shift that the definition gives is used as it stands. Otherwise the shifts are those that EPSG and Esri list. */
export async function resolveDatum(stated: StatedDatum): Promise<Datum> {
  const { a, b, shift, names } = stated;
  const isNull = !shift?.some(Boolean);
  if (isNull && WGS84_NAME.test(plainName(names[0]))) return WGS84;
  const row = await listedDatum(stated);
  const name = names.findLast(Boolean)?.replace(/^GCS_/, "") ?? "a datum without a name";
  const datum = { name, key: row?.[1] ?? `${plainName(names[0])} ${a}`, a, b, grids: shiftsOf(row?.[4]) };
  const shifts = shiftsOf(row?.[3]);
  // Zeros stand for "not known" as often as for "none".
  if (!shift || (isNull && row)) return { ...datum, shifts };
  const twin = shifts.find(({ values }) => values.every((value, i) => Math.abs(value - shift[i]) < 0.01));
  const accuracy = twin?.accuracy ?? (row ? UNKNOWN_ACCURACY : 0);
  return { ...datum, key: `${shift} ${a}`, shifts: [{ area: EARTH, accuracy, values: shift }] };
}

/** Roughly how many degrees a place lies outside the area of a shift. */
function distance({ area }: Shift, { x, y }: Place): number {
  const width = area[2] - area[0] + (area[2] < area[0] ? 360 : 0);
  const east = (((x / DEGREE - area[0]) % 360) + 360) % 360;
  const across = east <= width ? 0 : Math.min(east - width, 360 - east);
  return across + Math.max(0, area[1] - y / DEGREE, y / DEGREE - area[3]);
}

/** As in PROJ, the best shift whose area holds the place. Failing that, the nearest. */
function shiftAt({ shifts }: Datum, place: Place): Shift | undefined {
  let best = shifts[0];
  for (let i = 0, least = Infinity; shifts.length > 1 && i < shifts.length && least > 0; i++) {
    const gap = distance(shifts[i], place);
    if (gap < least) [best, least] = [shifts[i], gap];
  }
  return best;
}

/** What a user should know before trusting the shift at a place to 2 m, if anything. */
export function caveatAt(datum: Datum, place: Place): string | undefined {
  const shift = shiftAt(datum, place);
  const start = `converting between ${datum.name} and WGS 84 may be off by`;
  const grid = datum.grids.find((other) => distance(other, place) === 0);
  const isBetter = grid && grid.accuracy < (shift?.accuracy ?? Infinity);
  const remedy = isBetter ? `; PROJ does better with the grid ${grid.grid}` : "";
  if (!shift) {
    const isModern = Math.abs(datum.a - WGS84.a) + Math.abs(datum.b - WGS84.b) < 1;
    const error = isModern ? "2 m, or more if the datum is a local one" : "hundreds of metres";
    return `${start} ${error}, as no shift between them is known${remedy}`;
  }
  // An area is a box around a country, and a system is used a little way beyond it.
  if (distance(shift, place) > 0.1)
    return `${start} tens of metres, as no shift is known for this place${remedy}`;
  if (shift.accuracy === UNKNOWN_ACCURACY)
    return `${start} several metres, as the shift states no accuracy${remedy}`;
  return shift.accuracy > 2 || isBetter
    ? `${start} about ${Math.max(1, Math.round(shift.accuracy))} m${remedy}`
    : undefined;
}

/** Helmert's shift of a place on the ellipsoid, from the datum to WGS 84 if `sign` is 1, and back if it is -1. */
export function applyShift(place: Place, datum: Datum, sign: number): void {
  const values = shiftAt(datum, place)?.values;
  if (!values || (!values.some(Boolean) && Math.abs(datum.a - WGS84.a) + Math.abs(datum.b - WGS84.b) < 0.01))
    return;
  const from = sign > 0 ? datum : WGS84;
  const { a, b } = sign > 0 ? WGS84 : datum;
  const [cos, sin] = [Math.cos(place.y), Math.sin(place.y)];
  const normal = 1 / Math.sqrt((from.a * cos) ** 2 + (from.b * sin) ** 2);
  const x = from.a ** 2 * normal * cos * Math.cos(place.x);
  const y = from.a ** 2 * normal * cos * Math.sin(place.x);
  const z = from.b ** 2 * normal * sin;

  const [tx, ty, tz, rx = 0, ry = 0, rz = 0, ppm = 0] = values;
  const second = DEGREE / 3600;
  let [movedX, movedY, movedZ] = [x, y, z];
  // The way back subtracts the displacement at the place that is sought, so it takes a second step.
  for (let steps = sign > 0 ? 1 : 2; steps > 0; steps--) {
    const dx = tx + second * (ry * movedZ - rz * movedY) + 1e-6 * ppm * movedX;
    const dy = ty + second * (rz * movedX - rx * movedZ) + 1e-6 * ppm * movedY;
    const dz = tz + second * (rx * movedY - ry * movedX) + 1e-6 * ppm * movedZ;
    [movedX, movedY, movedZ] = [x + sign * dx, y + sign * dy, z + sign * dz];
  }

  // Bowring's formula, which needs no second step this near the ellipsoid.
  const radius = Math.sqrt(movedX * movedX + movedY * movedY);
  const reduced = Math.atan2(movedZ * a, radius * b);
  const focal = a * a - b * b;
  place.x = Math.atan2(movedY, movedX);
  place.y = Math.atan2(
    movedZ + (focal / b) * Math.sin(reduced) ** 3,
    radius - (focal / a) * Math.cos(reduced) ** 3,
  );
}
