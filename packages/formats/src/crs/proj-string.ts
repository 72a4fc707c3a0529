import proj4 from "proj4";
import { authalicRadius, type Description } from "./description.ts";

/** PROJ's own names for datums, where they are not EPSG's. */
const DATUM_NAMES: Record<string, string> = { potsdam: "DHDN", hermannskogel: "MGI", ire65: "TM65" };

/** What proj4js works out from a definition, beyond what it declares. */
interface Parsed {
  a: number;
  b: number;
  to_meter?: number;
  from_greenwich?: number;
  datum_params?: (string | number)[];
}

/** Undefined if it cannot be computed with. */
export function describeProjString(text: string): Description | undefined {
  const option = (key: string) => new RegExp(`\\+${key}=(\\S+)`).exec(text)?.[1];
  // proj4js gives no result at all if it lacks a grid.
  const projection = text.replace(/\+(nadgrids|geoidgrids|axis)=\S+|\+R_A\b/g, "");
  let parsed: InstanceType<typeof proj4.Proj> & Parsed;
  try {
    parsed = new proj4.Proj(projection) as typeof parsed;
  } catch {
    return undefined;
  }
  const { a, b, to_meter = 1, from_greenwich = 0 } = parsed;
  // It also takes a name that it does not know for the default.
  const isMisread = (option("units") && option("units") !== "m" && to_meter === 1) || option("f");
  const isUnsupported = option("proj") === "geocent" || (option("proj") === "gnom" && a !== b);
  if (isMisread || isUnsupported || !Number.isFinite(a + b + from_greenwich)) return undefined;
  const stated = option("datum") ?? "";
  const name = option("nadgrids") === "@null" ? "WGS 84" : (DATUM_NAMES[stated] ?? stated);
  const isGeographic = parsed.names.includes("longlat");
  const sphere = /\+R_A\b/.test(text) ? ` +R=${authalicRadius(a, b)}` : "";
  return {
    name: text,
    datum: { names: [name], a, b, shift: name === "WGS 84" ? undefined : parsed.datum_params?.map(Number) },
    meridian: (from_greenwich * 180) / Math.PI,
    projection: isGeographic ? undefined : projection + sphere,
    unit: isGeographic ? 1 : to_meter,
    axes: option("axis")?.slice(0, 2),
  };
}
