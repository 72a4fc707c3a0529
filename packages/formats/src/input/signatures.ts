import { hasBytes } from "./bytes.ts";

/** How WKT begins, perhaps behind the SRID of PostGIS or the URI of GeoSPARQL. */
export const WKT_START =
  /^\s*(SRID=\d+;\s*|<(https?|urn):[^<>\s]+>\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|CIRCULARSTRING|(COMPOUND|MULTI)CURVE|CURVEPOLYGON|(MULTI|POLYHEDRAL)SURFACE|TIN|TRIANGLE)\s*(ZM|Z|M)?\s*(\(|EMPTY\b)/i;

/** How WKB begins in hexadecimal, as databases export it: a byte order, a type, and at least one position. */
export const HEX_WKB_START =
  /^\s*(\\x|0x)?(01[\da-f]{2}0[\da-f]00[02468ace]0|00[02468ace]0000[\da-f]{3})[\da-f]{32}/i;

export const SPREADSHEET = "this is a spreadsheet or another office document; save it as CSV";

export const isFlatGeobuf = (head: Uint8Array): boolean => hasBytes(head, "fgb") && hasBytes(head, "fgb", 4);

/** The byte after the magic ones tells it from a table whose first column has that name. */
export const isParquet = (head: Uint8Array): boolean =>
  hasBytes(head, "PAR1") && !/[ -~\t\r\n]/.test(String.fromCharCode(head[4]));

/** How DXF begins, after any comments. */
export const DXF_START = /^\s*(999[ \t]*\r?\n[^\r\n]*\r?\n[ \t]*)*0[ \t]*[\r\n]+SECTION\s/;
