import type { Geometry } from "geojson";
import type { Topology } from "topojson-specification";
import { namedCrs, sameCrs, unstatedCrs } from "../crs.ts";
import { FormatError, reasonOf } from "../errors.ts";
import { textOf } from "../input/text.ts";
import { makeFeature, type Reading } from "../reading.ts";
import type { AnyFeature } from "../types.ts";
import { type JsonPiece, JsonSplitter } from "./json-splitter.ts";

/** What is looked at before a parsed value is trusted. */
interface Parsed {
  type?: unknown;
  features?: unknown;
  geometry?: unknown;
  properties?: unknown;
  credit?: unknown;
  crs?: { properties?: { name?: unknown; code?: unknown } } | null;
}

function parse({ text, line }: JsonPiece): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const reason = reasonOf(error);
    const position = /at position (\d+)/.exec(reason);
    // Where the engine gives no position, it quotes the text around the fault.
    const excerpt = /"(.+)"(?:\.\.\.)? is not valid/s.exec((error as Error).message);
    const at = position ? Number(position[1]) : text.indexOf(excerpt?.[1] ?? "") + 10;
    const faultLine = line + text.slice(0, at).split("\n").length - 1;
    throw new FormatError(
      `broken JSON near line ${faultLine}: ${reason.replace(/ (in JSON )?at position.*/, "")}`,
    );
  }
}

function toFeature(value: Parsed | null): AnyFeature {
  if (typeof value?.type !== "string") throw new FormatError('this is not GeoJSON: it has no "type"');
  if (value.type !== "Feature") return makeFeature(value as Geometry);
  value.geometry ??= null;
  value.properties ??= {};
  if (typeof value.properties !== "object") throw new FormatError("its properties are not an object");
  return value as AnyFeature;
}

async function readMembers(reading: Reading, { credit, crs }: Parsed): Promise<void> {
  if (typeof credit === "string") reading.credit = credit;
  if (!crs) return;
  const stated = await namedCrs(String(crs.properties?.name ?? crs.properties?.code ?? JSON.stringify(crs)));
  if (reading.stated !== unstatedCrs && !sameCrs(stated, reading.stated)) {
    throw new FormatError(`the file mixes two coordinate systems, ${reading.stated.name} and ${stated.name}`);
  }
  reading.stated = stated;
}

/** GeoJSON of any length, one value or one to a line, and TopoJSON. */
export async function* readGeoJson(reading: Reading): AsyncGenerator<void> {
  const splitter = new JsonSplitter();
  let count = 0;
  const add = (value: Parsed | null): void => {
    count++;
    reading.add(
      reading.at(count, () => toFeature(value)),
      count,
    );
  };
  reading.impliesLonLat = true;
  for await (const text of textOf(reading)) {
    for (const piece of splitter.push(text)) {
      if (piece.kind === "items") {
        for (const item of parse(piece) as Parsed[]) add(item);
        continue;
      }
      const value = parse(piece) as Parsed;
      if (value.crs || value.credit) await readMembers(reading, value);
      if (piece.kind === "head" || Array.isArray(value)) continue;
      if (value.type === "Topology") {
        reading.format = "TopoJSON";
        const { topologyFeatures } = await import("./topojson.ts");
        for (const feature of topologyFeatures(reading, value as Topology)) add(feature);
      } else if (Array.isArray(value.features)) for (const item of value.features) add(item);
      else if (value.type === "FeatureCollection")
        throw new FormatError('the collection has no "features" list');
      else add(value);
    }
    yield;
  }
  splitter.finish();
}
