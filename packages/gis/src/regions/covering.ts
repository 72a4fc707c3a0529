import { sequence } from "@manyfaces/arrangement/internal";
import {
  type Box,
  boxOf,
  coversOf,
  innerPointOf,
  LINE,
  type Lines,
  LinesBuilder,
  type Lists,
  listAt,
  type Partition,
  type Paths,
} from "@manyfaces/partition/internal";
import { streetOf } from "../blocks/streets.ts";
import { buildMap, type FaceMap } from "../face-map.ts";
import type { MapContext, Network } from "../network.ts";
import { flatLinesOf } from "../read/antimeridian.ts";

/** The rings, cut at 180°, with their paths as sources. One that goes round the world is closed along its pole. */
function ringsOf(paths: Paths, planar: boolean, box: Box): Lines {
  const { kinds } = paths;
  const { coordinates, spans, sources } = flatLinesOf(paths, sequence(kinds.length), planar, box);
  const builder = new LinesBuilder(coordinates);
  for (let line = 0, east = 0, north = 0; line < sources.length; line++) {
    const [first, end, ring] = [spans[2 * line], spans[2 * line + 1], sources[line]];
    if (kinds[ring] === LINE) continue;
    builder.addSpan(first, end, ring);
    const step = end > first ? coordinates[2 * end - 2] - coordinates[2 * first] : 0;
    east += step;
    north += step && step * (coordinates[2 * end - 1] + coordinates[2 * first + 1]);
    if (sources[line + 1] === ring) continue;
    const [x, y] = [180 * Math.sign(east), north * east < 0 ? -90 : 90];
    if (!planar && Math.abs(east) > 180) builder.add([x, y, -x, y], ring);
    east = north = 0;
  }
  return builder.finish();
}

/** The pieces into which some polygons cut the plane, however thin, and the features that cover each. */
export class Covering {
  readonly map: FaceMap;
  /** The flat map, in which 180° cuts pieces. Its sources are the numbers of the paths. */
  readonly pieces: Partition;
  /** Per piece: the features, ascending. */
  readonly covers: Lists;

  constructor({ paths, planar, box }: Pick<Network, "paths" | "planar" | "box">) {
    const context: MapContext = {
      options: { tolerance: 0 },
      planar,
      limit: undefined,
      idOf: (path) => path,
      attributesOf: () => null,
      streetOf: () => streetOf(null),
    };
    const rings = ringsOf(paths, planar, box);
    const reach = rings.coordinates.length === paths.coordinates.length ? box : boxOf(rings.coordinates);
    this.map = buildMap(context, rings, reach, { keepsSlivers: true });
    this.pieces = this.map.built.partition;
    this.covers = coversOf(this.pieces, paths);
  }

  /**
   * The features that cover a face of a map that has these polygons among its lines. Such a map has merged its
   * slivers, whose edges winding numbers need, so the face takes the list of the piece that its middle lies in.
   */
  of(partition: Partition, face: number): Int32Array {
    const piece = this.pieces.locate(...innerPointOf(partition, face));
    return piece < 0 ? new Int32Array(0) : listAt(this.covers, piece);
  }
}
