import type { Geometry } from "geojson";
import { CURVES_WARNING } from "../curves.ts";
import { makeFeature } from "../geometry.ts";
import { chooseLayer } from "../input/files.ts";
import { BATCH_SIZE, type Reading } from "../reading.ts";
import { Drawing, type Entity } from "./drawing.ts";
import { flattener, hasCurves } from "./junctions.ts";

/** A drawing's layers share one plane, so all are read unless some are named. */
function onLayers(entities: Entity[], asked: string | undefined): Entity[] {
  if (asked === undefined) return entities;
  const names = [...new Set(entities.map(({ layer }) => layer))];
  const wanted = names.includes(asked) ? [asked] : asked.split(",");
  const chosen = new Set(wanted.map((name) => chooseLayer(names, [], name.trim()).toUpperCase()));
  return entities.filter(({ layer }) => chosen.has(layer.toUpperCase()));
}

function propertiesOf({ type, layer, handle, block, tag, shape }: Entity): Record<string, string> {
  const text = typeof shape === "string" ? undefined : shape.text;
  const all = { Layer: layer, Entity: type, Handle: handle, Block: block, Tag: tag, Text: text };
  return Object.fromEntries(
    Object.entries(all).filter((entry): entry is [string, string] => entry[1] !== undefined),
  );
}

export async function* readDxf(reading: Reading): AsyncGenerator<void> {
  reading.unit = "line";
  const everything = (await Drawing.read(reading)).placed();
  const flatten = flattener(
    everything.flatMap(({ shape }) => (typeof shape === "string" || shape.isPoint ? [] : shape.paths)),
  );
  for (const [index, entity] of onLayers(everything, reading.options.layer).entries()) {
    const { shape, line } = entity;
    if (typeof shape === "string") {
      reading.skip(shape, line);
      continue;
    }
    if (!reading.wantsPoints && shape.paths.some(hasCurves)) reading.warn(CURVES_WARNING);
    const lines = shape.paths.map(flatten);
    const geometry: Geometry = shape.isPoint
      ? { type: "Point", coordinates: lines[0][0] }
      : lines.length === 1
        ? { type: "LineString", coordinates: lines[0] }
        : { type: "MultiLineString", coordinates: lines };
    // The lines of a drawing are not rows of points that lack a place.
    if (reading.wantsPoints && !shape.isPoint) reading.skip("not a point", line);
    else reading.add(makeFeature(geometry, propertiesOf(entity)), line);
    if (index % BATCH_SIZE === 0) yield;
  }
}
