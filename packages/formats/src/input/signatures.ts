import { hasBytes } from "./bytes.ts";

/** How WKT begins. */
export const WKT_START =
  /^\s*(SRID=\d+;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(ZM|Z|M)?\s*(\(|EMPTY\b)/i;

export const SPREADSHEET = "this is a spreadsheet or another office document; save it as CSV";

export const isFlatGeobuf = (head: Uint8Array): boolean => hasBytes(head, "fgb") && hasBytes(head, "fgb", 4);

/** The byte after the magic ones tells it from a table whose first column has that name. */
export const isParquet = (head: Uint8Array): boolean =>
  hasBytes(head, "PAR1") && !/[ -~\t\r\n]/.test(String.fromCharCode(head[4]));

/** How DXF begins, after any comments. */
export const DXF_START = /^\s*(999[ \t]*\r?\n[^\r\n]*\r?\n[ \t]*)*0[ \t]*[\r\n]+SECTION\s/;
