import { buildMap, type FaceMap, type MapOptions } from "../face-map.ts";
import type { Network } from "../network.ts";
import { oddFaces } from "../operations/even-odd.ts";
import { shownAttributes } from "../read/linework.ts";
import type { PolygonizeOptions } from "../types.ts";
import { Covering } from "./covering.ts";

/** The map of a whole network, with what `evenOdd` and `coveredBy` ask for. Both are counted in from the outside. */
export function buildWholeMap(network: Network, options: PolygonizeOptions, settings?: MapOptions): FaceMap {
  const map = buildMap(network, network.lines, network.box, settings);
  if (options.evenOdd) {
    // Later stages drop edges, across which no count can be kept.
    const first = map.first;
    const isEven = new Uint8Array(first.partition.faceCount);
    for (const [piece, isOdd] of oddFaces(first.built.partition).entries())
      if (!isOdd) isEven[first.faceOfPiece(piece)] = 1;
    for (let face = 0; face < map.partition.faceCount; face++)
      if (isEven[map.firstCoreOf(face)]) map.leaveOut(face);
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
