import proj4 from "proj4";
import { applyShift, caveatAt, type Datum, type Place, resolveDatum, WGS84 } from "./datum.ts";
import type { Description } from "./description.ts";
import { plainName } from "./wkt-tree.ts";

const [TO_RADIANS, TO_DEGREES] = [Math.PI / 180, 180 / Math.PI];

interface Projector {
  forward(place: Place): Place | null;
  inverse(place: Place): Place | null;
}

/** Between the coordinates of a system and radians from Greenwich on its datum. */
class System {
  readonly datum: Datum;
  readonly #projector?: Projector;
  readonly #meridian: number;
  readonly #isSwapped: boolean;
  /** Metres or radians in one unit, negative towards the west or the south. */
  readonly #east: number;
  readonly #north: number;

  constructor({ projection, meridian, unit }: Description, axes: string, datum: Datum) {
    this.datum = datum;
    this.#projector = projection ? (new proj4.Proj(projection) as unknown as Projector) : undefined;
    this.#meridian = meridian * TO_RADIANS;
    // Files put east before north whatever the official order, and keep any other order as it is.
    this.#isSwapped = /^(s.|nw)/.test(axes);
    this.#east = axes.includes("w") ? -unit : unit;
    this.#north = axes.includes("s") ? -unit : unit;
  }

  toPlace(first: number, second: number): Place | null {
    const x = (this.#isSwapped ? second : first) * this.#east;
    const y = (this.#isSwapped ? first : second) * this.#north;
    const place = this.#projector
      ? this.#projector.inverse({ x, y })
      : { x: x * TO_RADIANS, y: y * TO_RADIANS };
    if (place) place.x += this.#meridian;
    return place && Math.abs(place.y) < 1.001 * (Math.PI / 2) ? place : null;
  }

  fromPlace(place: Place): number[] | undefined {
    place.x -= this.#meridian;
    const moved = this.#projector
      ? this.#projector.forward(place)
      : { x: place.x * TO_DEGREES, y: place.y * TO_DEGREES };
    if (!moved) return undefined;
    const [x, y] = [moved.x / this.#east, moved.y / this.#north];
    return this.#isSwapped ? [y, x] : [x, y];
  }
}

/** Esri's WKT has no axes, so the few systems that count westwards or southwards are known by name. */
async function axesOf({ axes, name, projection }: Description, datum: Datum): Promise<string> {
  if (axes || !projection || datum === WGS84) return axes ?? "en";
  const { AXES } = await import("./datums.generated.ts");
  return AXES.split(`\n${plainName(name)} `)[1]?.slice(0, 2) ?? "en";
}

const systems = new WeakMap<Description, System>();

async function systemOf(description: Description): Promise<System> {
  let system = systems.get(description);
  if (!system) {
    const datum = await resolveDatum(description.datum);
    system = new System(description, await axesOf(description, datum), datum);
    systems.set(description, system);
  }
  return system;
}

/**
 * Converts x and y, or gives undefined if they have no place in `to`.
 * @param warn - Hears once of each reason why results may be off by more than 2 m.
 */
export async function converterBetween(from: Description, to: Description, warn?: (message: string) => void) {
  const [source, target] = [await systemOf(from), await systemOf(to)];
  for (const { caveat } of [from, to]) if (caveat) warn?.(caveat);
  const shifted = source.datum.key === target.datum.key ? [] : [source.datum, target.datum];
  const said = new Set<string | undefined>([undefined]);
  const checked = { x: Infinity, y: Infinity };
  function checkAccuracy(place: Place): void {
    // Accuracy changes from region to region, so one look serves for some kilometres around.
    if (Math.abs(place.x - checked.x) + Math.abs(place.y - checked.y) < 0.002) return;
    Object.assign(checked, place);
    for (const datum of shifted) {
      const caveat = caveatAt(datum, place);
      if (!said.has(caveat)) warn?.(caveat as string);
      said.add(caveat);
    }
  }
  return (x: number, y: number): number[] | undefined => {
    try {
      const place = source.toPlace(x, y);
      if (!place || !Number.isFinite(place.x)) return undefined;
      if (shifted.length > 0) {
        if (warn) checkAccuracy(place);
        applyShift(place, source.datum, 1);
        applyShift(place, target.datum, -1);
      }
      const moved = target.fromPlace(place);
      return moved && Number.isFinite(moved[0] + moved[1]) ? moved : undefined;
    } catch {
      // proj4js throws for some places that a projection lacks.
      return undefined;
    }
  };
}
