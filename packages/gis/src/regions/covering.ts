import { sequence } from "@manyfaces/arrangement/internal";
import type { Partition, Paths } from "@manyfaces/partition";
import { type Box, boxOf, HOLE, LINE, type Lines, LinesBuilder } from "@manyfaces/partition/internal";
import { streetOf } from "../blocks/streets.ts";
import type { MapContext } from "../context.ts";
import { FaceMap } from "../face-map.ts";
import { innerPointOf } from "../inner-point.ts";
import type { Network } from "../network.ts";
import { coversOf, type Lists, listAt } from "../operations/cover.ts";
import { flatLinesOf } from "../read/antimeridian.ts";

/**
 * Closes each ring that goes round the world along the nearer pole. If a shell and its hole both do, the polygon is
 * the band between them, so they take the pole that lies beyond the hole.
 */
function closeAtPoles(
  builder: LinesBuilder,
  { coordinates: xy, spans, sources }: Lines,
  kinds: Uint8Array,
): void {
  /** Per ring: how far east it goes in all, and the integral of its latitude along that way. */
  const [easts, moments] = [new Float64Array(kinds.length), new Float64Array(kinds.length)];
  for (let line = 0; line < sources.length; line++) {
    const [first, last] = [2 * spans[2 * line], 2 * spans[2 * line + 1] - 2];
    if (last <= first || kinds[sources[line]] === LINE) continue;
    easts[sources[line]] += xy[last] - xy[first];
    moments[sources[line]] += ((xy[last] - xy[first]) * (xy[last + 1] + xy[first + 1])) / 2;
  }
  for (let shell = 0, end = 1; shell < kinds.length; shell = end++) {
    while (kinds[end] === HOLE) end++;
    const polar: number[] = [];
    for (let ring = shell; ring < end; ring++) if (Math.abs(easts[ring]) > 180) polar.push(ring);
    const [outer, inner] = polar.map((ring) => moments[ring] / easts[ring]);
    const y = (inner === undefined ? outer : inner - outer) < 0 ? -90 : 90;
    for (const ring of polar)
      builder.add([180 * Math.sign(easts[ring]), y, -180 * Math.sign(easts[ring]), y], ring);
  }
}

/** The rings, cut at 180°, with their paths as sources. */
function ringsOf(paths: Paths, planar: boolean, box: Box): Lines {
  const { kinds } = paths;
  const lines = flatLinesOf(paths, sequence(kinds.length), planar, box);
  const { coordinates, spans, sources } = lines;
  const builder = new LinesBuilder(coordinates);
  for (let line = 0; line < sources.length; line++)
    if (kinds[sources[line]] !== LINE) builder.addSpan(spans[2 * line], spans[2 * line + 1], sources[line]);
  if (!planar) closeAtPoles(builder, lines, kinds);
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
    this.map = FaceMap.build(context, rings, reach, { keepsSlivers: true });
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
