import { oddFaces } from "@manyfaces/partition/internal";
import { buildMap, type FaceMap, type MapOptions } from "../face-map.ts";
import type { Network } from "../network.ts";
import { shownAttributes } from "../read/linework.ts";
import type { PolygonizeOptions } from "../types.ts";
import { Covering } from "./covering.ts";

/** The map of a whole network, with what `evenOdd` and `coveredBy` ask for. Both are counted in from the outside. */
export function buildWholeMap(network: Network, options: PolygonizeOptions, settings?: MapOptions): FaceMap {
  const map = buildMap(network, network.lines, network.box, settings);
  if (options.evenOdd) {
    for (const [piece, isOdd] of oddFaces(map.built.partition).entries())
      if (!isOdd) map.leaveOut(map.faceOfPiece(piece));
  }
  if (options.coveredBy) {
    const covering = new Covering(network);
    const lineProperties = options.coverProperties;
    map.coversOf = (face) =>
      Array.from(covering.of(map.partition, face), (key) => {
        const properties = shownAttributes(network.attributesOf(key), { lineProperties });
        return properties ? { id: network.idOf(key), properties } : { id: network.idOf(key) };
      });
  }
  return map;
}
