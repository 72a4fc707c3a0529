import { sequence } from "@manyfaces/arrangement/internal";
import type { Paths } from "@manyfaces/partition";
import { attributesOf, boxOfPaths, concatPaths, OUTSIDE, relabel } from "@manyfaces/partition/internal";
import type { GeoJsonProperties } from "geojson";
import { type Lists, listAt } from "../operations/cover.ts";
import { checkOptions, refuse, shown, warnOfMisspelling } from "../options.ts";
import { copyProperties, idOf } from "../read/geojson.ts";
import type { FaceCollection } from "../types/faces.ts";
import type { Linework } from "../types/input.ts";
import type { OverlayOptions, OverlayProperties } from "../types/regions.ts";
import { Covering } from "./covering.ts";
import { hasRings, Regions, readPolygons } from "./polygons.ts";

interface Layer {
  readonly name: string;
  readonly paths: Paths;
  /** The number of its first feature among those of all layers. */
  readonly first: number;
  readonly rows: readonly GeoJsonProperties[];
}

const MODES = ["union", "intersection", "difference"];

function checkOverlay(inputs: readonly Linework[], options: OverlayOptions): readonly string[] {
  if (!Array.isArray(inputs) || inputs.length === 0)
    refuse("layers", inputs, "an array of one or more layers");
  if (typeof options !== "object" || options === null) refuse("options", options, "an object");
  const { planar, onReport, mode = "union", shares = false } = options;
  const { names = inputs.map((_, i) => (i < 26 ? String.fromCharCode(97 + i) : `layer${i + 1}`)) } = options;
  warnOfMisspelling(options, ["planar", "mode", "names", "shares", "onReport"]);
  checkOptions({ planar, onReport: onReport as undefined });
  if (!MODES.includes(mode)) refuse("mode", mode, MODES.map(shown).join(", "));
  if (typeof shares !== "boolean") refuse("shares", shares, "true or false");
  const areTexts = Array.isArray(names) && names.every((name) => typeof name === "string");
  if (!areTexts || names.length !== inputs.length || new Set(names).size < names.length)
    refuse("names", names, "a different name for each layer");
  return names;
}

/** Per layer: pairs of an attribute and its name in the result. A name that is not a layer's alone gets its prefix. */
function columnsOf(layers: readonly Layer[], ours: readonly string[]): [string, string][][] {
  const keys = layers.map(({ rows }) => {
    const own = new Set<string>();
    for (const row of rows) for (const key in row) own.add(key);
    return [...own];
  });
  const taken = new Set<string>();
  const clashing = new Set<string>();
  for (const key of [...ours, ...keys.flat()]) (taken.has(key) ? clashing : taken).add(key);
  return layers.map(({ name: prefix }, layer) =>
    keys[layer].map((key) => {
      let name = key;
      if (clashing.has(key)) while (taken.has(name)) name = `${prefix}_${name}`;
      taken.add(name);
      return [key, name];
    }),
  );
}

/**
 * Gives one label to all the wanted pieces that the same features cover. Labels are in order of those features, and
 * `samples` has one piece for each.
 */
function groupPieces({ offsets, values }: Lists, isWanted: (piece: number) => boolean) {
  const compare = (a: number, b: number): number => {
    let [i, j] = [offsets[a], offsets[b]];
    for (; i < offsets[a + 1] && j < offsets[b + 1]; i++, j++)
      if (values[i] !== values[j]) return values[i] - values[j];
    return offsets[a + 1] - i - (offsets[b + 1] - j);
  };
  const labels = new Int32Array(offsets.length - 1).fill(OUTSIDE);
  const samples: number[] = [];
  for (const piece of sequence(labels.length).filter(isWanted).sort(compare)) {
    if (samples.length === 0 || compare(piece, samples[samples.length - 1]) !== 0) samples.push(piece);
    labels[piece] = samples.length - 1;
  }
  return { labels, samples };
}

/** Per feature: the area that it covers. */
function coveredAreas({ pieces, covers }: Covering, count: number): Float64Array {
  const areas = new Float64Array(count);
  for (let piece = 0; piece < pieces.faceCount; piece++)
    for (let at = covers.offsets[piece]; at < covers.offsets[piece + 1]; at++)
      areas[covers.values[at]] += pieces.columns.areas[piece];
  return areas;
}

function readLayers(inputs: readonly Linework[], names: readonly string[], given: boolean | undefined) {
  let [next, planar] = [0, false];
  const layers = inputs.map((input, i): Layer => {
    const { paths, planar: own } = readPolygons(input, `layer ${shown(names[i])}`, given);
    const rows = Array.from({ length: paths.featureCount }, (_, feature) => attributesOf(paths, feature));
    planar ||= own;
    next += paths.featureCount;
    return { name: names[i], paths, first: next - paths.featureCount, rows };
  });
  const paths = concatPaths(layers.map((layer) => ({ ...layer.paths, attributes: undefined })));
  const layerOf = new Int32Array(next);
  for (const [i, { first, rows }] of layers.entries()) layerOf.fill(i, first, first + rows.length);
  return { layers, layerOf, paths, planar };
}

/** As `overlay`, but as columns. */
export function overlayRegions(inputs: readonly Linework[], options: OverlayOptions): Regions {
  const { layers, layerOf, paths, planar } = readLayers(
    inputs,
    checkOverlay(inputs, options),
    options.planar,
  );
  const { mode = "union", shares, onReport } = options;
  const covering = new Covering({ paths, planar, box: boxOfPaths(paths) });
  const { offsets, values } = covering.covers;
  const layersOver = (piece: number): number => {
    let count = 0;
    for (let at = offsets[piece]; at < offsets[piece + 1]; at++)
      if (at === offsets[piece] || layerOf[values[at]] !== layerOf[values[at - 1]]) count++;
    return count;
  };
  const { labels, samples } = groupPieces(covering.covers, (piece) =>
    mode === "difference"
      ? layersOver(piece) === 1 && layerOf[values[offsets[piece]]] === 0
      : layersOver(piece) >= (mode === "union" ? 1 : layers.length),
  );
  const { partition } = relabel(covering.pieces, labels, samples.length, false);
  const wholes = coveredAreas(covering, paths.featureCount);
  const shownLayers = mode === "difference" ? layers.slice(0, 1) : layers;
  const shareNames = shares ? shownLayers.map(({ name }) => `${name}_share`) : [];
  const columns = columnsOf(shownLayers, ["area", "coveredBy", ...shareNames]);

  function propertiesOf(face: number): OverlayProperties {
    const area = partition.columns.areas[face];
    const parents = Array.from(listAt(covering.covers, samples[face]));
    const shareOf = (feature: number): number => (area < wholes[feature] ? area / wholes[feature] : 1);
    const entries: [string, unknown][] = [];
    for (const [i, { first, rows }] of shownLayers.entries()) {
      const parent = parents.find((feature) => layerOf[feature] === i);
      const row = parent === undefined ? null : rows[parent - first];
      for (const [key, name] of columns[i])
        entries.push([name, row && Object.hasOwn(row, key) ? row[key] : null]);
      if (shares) entries.push([shareNames[i], parent === undefined ? null : shareOf(parent)]);
    }
    const coveredBy = parents.map((feature) => {
      const layer = layers[layerOf[feature]];
      const cover = { layer: layer.name, id: idOf(layer.paths, feature - layer.first) };
      return shares ? { ...cover, share: shareOf(feature) } : cover;
    });
    entries.push(["area", area], ["coveredBy", coveredBy]);
    return Object.fromEntries(entries) as OverlayProperties;
  }

  const isPolygon = onReport && hasRings(paths);
  onReport?.({
    planar,
    overlapsWithinLayers: samples.filter((piece) => offsets[piece + 1] - offsets[piece] > layersOver(piece))
      .length,
    withoutArea: wholes.filter((area, feature) => area === 0 && isPolygon?.[feature]).length,
    notPolygons: isPolygon?.filter((has) => !has).length ?? 0,
  });
  return new Regions(partition, samples.length, (face) => ({
    id: partition.idOf(face),
    properties: propertiesOf(face),
  }));
}

/**
 * Cuts layers of polygons by each other, exactly. Each feature is all the ground that the same polygons cover, and has
 * their properties; null for a layer that does not cover it, and the first polygon's where a layer overlaps itself.
 * A ring holds what it winds round, in either direction, so no polygon is refused. Inputs stay unchanged.
 * @throws RangeError naming the feature or option that makes no sense.
 */
export function overlay(
  layers: readonly Linework[],
  options: OverlayOptions = {},
): FaceCollection<OverlayProperties> {
  const regions = overlayRegions(layers, options);
  const features = Array.from({ length: regions.count }, (_, face) => regions.feature(face));
  for (const feature of features) feature.properties = copyProperties(feature.properties);
  return { type: "FeatureCollection", features } as FaceCollection<OverlayProperties>;
}
