// Answers questions about single places. A search for gaps can be long, so the page gives it a copy of its own.
import { expose } from "comlink";
import type { Feature, GeoJsonProperties, Geometry, MultiPolygon, Polygon, Position } from "geojson";
import { boundingExtent } from "ol/extent.js";
import { boxesMeeting, holds, pathsOf } from "../shared/geometry.ts";
import type { Scene, Source } from "../shared/model.ts";
import { type NearLine, nearestLine } from "../shared/nearest-line.ts";
import { isLeftOut, nameOf } from "../shared/roads.ts";
import { keepingLast, readStored } from "../shared/stored.ts";
import { describeFace, type FaceDetails } from "./describe-face.ts";
import { EditedLookup } from "./edited-lookup.ts";
import { optionsFor } from "./options.ts";

export interface Preview {
  readonly geometry: Polygon | MultiPolygon;
  readonly area: number;
}

export interface Gap {
  readonly coordinates: Position[];
  readonly width: number;
  /** Of the face that closing it helps to make. */
  readonly area: number;
}

export type Finding =
  | { readonly at: "face"; readonly face: FaceDetails; readonly polygons: GeoJsonProperties[] }
  | { readonly at: "line"; readonly names: string[]; readonly sides: Geometry[] }
  | { readonly at: "outside" };

const open = keepingLast(async (source: Source) => {
  const features = await readStored(source);
  const boxes = new Float64Array(4 * features.length);
  for (const [i, { geometry }] of features.entries())
    boxes.set(boundingExtent(pathsOf(geometry).flat()), 4 * i);
  return { features, boxes };
});

let current: { key: string; edited: EditedLookup } | undefined;

async function lookupFor(scene: Scene): Promise<EditedLookup> {
  const { features } = await open(scene.source);
  const options = await optionsFor(scene);
  const key = JSON.stringify([scene.source.key, scene.rules]);
  if (current?.key !== key) current = { key, edited: new EditedLookup(features, options) };
  current.edited.follow(scene.edits);
  return current.edited;
}

/** The lines in use that may come within `reach` of a point, each with its index. */
async function linesNear(scene: Scene, [x, y]: Position, reach: Position): Promise<[number, Feature][]> {
  const { features, boxes } = await open(scene.source);
  const near = boxesMeeting(boxes, [x - reach[0], y - reach[1], x + reach[0], y + reach[1]]);
  return [...new Set([...scene.edits.keys(), ...near])].flatMap((index): [number, Feature][] => {
    const line = scene.edits.has(index) ? scene.edits.get(index) : features[index];
    return line && !isLeftOut(line, scene.rules) ? [[index, line]] : [];
  });
}

const inspector = {
  /** Builds the lookup ahead of the first question. */
  async prepare(scene: Scene): Promise<void> {
    await lookupFor(scene);
  },

  async preview(scene: Scene, point: Position): Promise<Preview | null> {
    const face = (await lookupFor(scene)).lookup.faceAt(point);
    return face && { geometry: face.geometry, area: face.properties.area };
  },

  async inspect(scene: Scene, point: Position): Promise<Finding> {
    const edited = await lookupFor(scene);
    const found = edited.lookup.locate(point);
    if (found.at === "face") {
      const polygons = (await linesNear(scene, point, [0, 0])).filter(([, line]) =>
        holds(line.geometry, point),
      );
      return {
        at: "face",
        face: describeFace(found.face, (index) => edited.lineAt(index)),
        polygons: polygons.map(([, line]) => line.properties),
      };
    }
    if (found.at !== "line") return { at: "outside" };
    const lines = found.lines.flatMap((id) => edited.lineAt(Number(id)) ?? []);
    const names = new Set(lines.flatMap((line) => nameOf(line) ?? []));
    return { at: "line", names: [...names], sides: found.faces.map((face) => face.geometry) };
  },

  async findGaps(scene: Scene, point: Position, maxWidth: number): Promise<Gap[]> {
    const { features } = (await lookupFor(scene)).lookup.leaks(point, { maxWidth });
    return features.map(({ geometry, properties: { width, area } }) => ({
      coordinates: geometry.coordinates,
      width,
      area,
    }));
  },

  async lineNear(scene: Scene, point: Position, reach: Position, except?: number): Promise<NearLine | null> {
    const lines = (await linesNear(scene, point, reach)).filter(([index]) => index !== except);
    return nearestLine(lines, point, reach);
  },
};

export type Inspector = typeof inspector;
expose(inspector);
