import { PIECES, SYSTEMS } from "./systems.generated.ts";

/** Web Mercator, as it was known before EPSG gave it a code. */
const GOOGLE = "900913";

function rowOf(key: string): string[] | undefined {
  const start = SYSTEMS.indexOf(`\n${key}|`) + 1;
  return start > 0 ? SYSTEMS.slice(start, SYSTEMS.indexOf("\n", start)).split("|") : undefined;
}

function wktOfKey(key: string): string | undefined {
  const row = rowOf(key);
  if (!row || row.length === 2) return row && wktOfKey(row[1]);
  const [, name, head, tail, values] = row;
  const pieces = PIECES.slice(1).split("\n");
  const fillers = [name, ...values.split(" ")];
  const body = (pieces[Number(head)] + pieces[Number(tail)]).replace(/%/g, () => fillers.shift() ?? "");
  const [authority, number] = key.startsWith("E") ? ["ESRI", key.slice(1)] : ["EPSG", key];
  const isWkt1 = /^\w{4}CS\[/.test(body);
  return `${body},${isWkt1 ? `AUTHORITY["${authority}","${number}"]` : `ID["${authority}",${number}]`}]`;
}

/** The WKT of the horizontal part of a system such as "EPSG:27700". Files often give one authority's number as the other's. */
export function wktOfCode(code: string): string | undefined {
  const [authority, number] = code.split(":");
  const keys =
    authority === "ESRI" ? [`E${number}`, number] : [number === GOOGLE ? "3857" : number, `E${number}`];
  return wktOfKey(keys[0]) ?? wktOfKey(keys[1]);
}
