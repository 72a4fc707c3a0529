import { OUTSIDE } from "@manyfaces/partition/internal";
import type { GeoJsonProperties, Position } from "geojson";
import type { FaceMap } from "../face-map.ts";
import { innerPointOf } from "../inner-point.ts";
import { copyProperties } from "../read/geojson.ts";
import type { QueryPoints } from "../read/points.ts";
import type { LabelProblem } from "../types/report.ts";
import { facesOfPoints, Members } from "./placement.ts";
import type { Fields } from "./statistics.ts";

/** A name that is none of ours, and none of the row's others. */
export function freeName(name: string, ours: ReadonlySet<string>, row: GeoJsonProperties): string {
  let free = name;
  while (ours.has(free) || (free !== name && row && Object.hasOwn(row, free))) free = `label_${free}`;
  return free;
}

export function labelFields(label: GeoJsonProperties, ours: ReadonlySet<string>): Fields {
  const row = copyProperties(label);
  return Object.fromEntries(
    Object.entries(row ?? {}).map(([name, value]) => [freeName(name, ours, row), value]),
  );
}

/** Label points, and the faces that they are in. Of several in one face, the first names it. */
export class Labels {
  readonly rows: readonly GeoJsonProperties[];
  /** Per label: its face, or OUTSIDE. */
  readonly faces: Int32Array;
  readonly members: Members;
  readonly #map: FaceMap;
  readonly #positions: QueryPoints["positions"];

  constructor(map: FaceMap, { positions, properties }: QueryPoints) {
    this.#map = map;
    this.#positions = positions;
    this.rows = properties;
    this.faces = facesOfPoints(map, positions);
    this.members = new Members(this.faces, map.partition.faceCount);
  }

  /** The attributes of the face's label as fields, none of which has one of our names. */
  fieldsOf(face: number, ours: ReadonlySet<string>): Fields {
    return labelFields(this.rows[this.members.of(face)[0]], ours);
  }

  problems(): LabelProblem[] {
    const { partition } = this.#map;
    const problems: LabelProblem[] = [];
    const add = (properties: LabelProblem["properties"], position: Position | null): void => {
      const geometry = position && { type: "Point" as const, coordinates: [position[0], position[1]] };
      problems.push({ type: "Feature", properties, geometry });
    };
    for (let face = 0; face < partition.faceCount; face++) {
      const own = this.members.of(face);
      if (own.length === 1 || this.#map.statusOf(face) !== "face") continue;
      const faceId = partition.idOf(face);
      if (own.length === 0) add({ problem: "no label", faceId }, innerPointOf(partition, face));
      for (const labelIndex of own)
        add({ problem: "several labels", faceId, labelIndex }, this.#positions[labelIndex]);
    }
    for (const labelIndex of this.members.of(OUTSIDE))
      add({ problem: "no face", labelIndex }, this.#positions[labelIndex]);
    return problems;
  }
}
