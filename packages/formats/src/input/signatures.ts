import { hasBytes } from "./bytes.ts";

/** How WKT begins. */
export const WKT_START =
  /^\s*(SRID=\d+;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)\s*(ZM|Z|M)?\s*(\(|EMPTY\b)/i;

export const SPREADSHEET = "this is a spreadsheet or another office document; save it as CSV";

export const isFlatGeobuf = (head: Uint8Array): boolean => hasBytes(head, "fgb") && hasBytes(head, "fgb", 4);
