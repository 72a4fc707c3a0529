export { formatWkb, parseExtendedWkb, parseWkb } from "./well-known/wkb.ts";
export { endOfBrackets, formatWkt, parseWkt } from "./well-known/wkt.ts";
