import type { WriteSettings } from "../types.ts";

export const layerOf = ({ layer }: WriteSettings): string => layer?.replace(/\p{Cc}/gu, "_") || "features";

export const HEIGHTS_WARNING = "heights are left out; GeoPackage, FlatGeobuf and GeoParquet keep them";
