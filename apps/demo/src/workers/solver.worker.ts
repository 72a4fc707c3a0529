// Runs whole jobs. It keeps nothing that cannot be read again, so ending the worker is a clean way to cancel.

import type { FaceFeature, PointFaceProperties } from "@manyfaces/gis";
import type { Paths } from "@manyfaces/partition";
import { expose } from "comlink";
import type { FaceNames } from "../paint/face-names.ts";
import { toMap } from "../shared/geometry.ts";
import { type Frame, IN_FACE, type Job, ON_LINE, OUTSIDE, UNUSABLE } from "../shared/model.ts";
import { pathsOnMap } from "../shared/paths.ts";
import { byPercents, type OnShare, partOf } from "../shared/share.ts";
import { distinctColors } from "./distinct-colors.ts";
import { exportJob } from "./export.ts";
import type { Mistake } from "./locations.ts";
import { type Counts, findFaces, inputsOf, labelsOf } from "./run-job.ts";

export interface Solution {
  readonly faces: Paths;
  readonly areas: Float64Array;
  readonly pointCounts: Float64Array;
  readonly sums: { readonly column: string; readonly values: Float64Array } | null;
  readonly names: FaceNames | null;
  readonly distinctColors: Uint8Array;
  /** x y per point, in map coordinates; NaN for an unusable row. */
  readonly points: Float64Array;
  /** IN_FACE, ON_LINE, OUTSIDE or UNUSABLE per point. */
  readonly places: Uint8Array;
  readonly mistake: Mistake | null;
  readonly warnings: readonly string[];
  readonly milliseconds: number;
  readonly counts: Counts;
}

export interface Trial {
  readonly faces: number;
  readonly milliseconds: number;
  readonly counts: Counts;
  /** The faces and each point's place, as JSON: two algorithms agree if these bytes are equal. */
  readonly answer: Blob;
}

const PLACE_CODES = { face: IN_FACE, line: ON_LINE, outside: OUTSIDE, sliver: OUTSIDE, unusable: UNUSABLE };

async function run(job: Job, onShare: OnShare) {
  const inputs = await inputsOf(job, partOf(onShare, 0, 0.1));
  const { label } = job;
  // The map needs only the one attribute, and under this name it clashes with none of the library's.
  const naming = label && {
    labels: labelsOf(label, inputs).map((row) => ({
      ...row,
      properties: { name: row.properties?.[label.column] },
    })),
    measures: ["label"] as const,
  };
  return { ...inputs, ...findFaces(job, inputs, partOf(onShare, 0.1, 0.95), naming ?? {}) };
}

const fieldOf = ({ properties }: FaceFeature, name: string): unknown => Reflect.get(properties, name);

function namesOf(faces: FaceFeature[], frame: Frame): FaceNames {
  const places = faces.flatMap(({ properties: { labelX = 0, labelY = 0 } }) =>
    toMap([labelX, labelY], frame),
  );
  return {
    texts: faces.map((face) => String(fieldOf(face, "name") ?? "")),
    places: Float64Array.from(places),
  };
}

const solver = {
  async solve(job: Job, onShare: OnShare): Promise<Solution> {
    const { faces, places, points, mistake, warnings, milliseconds, counts } = await run(
      job,
      byPercents(onShare),
    );
    const { source } = job.scene;
    const perFace = (read: (face: FaceFeature) => unknown) =>
      Float64Array.from(faces, (face) => Number(read(face) ?? 0));
    return {
      faces: pathsOnMap(faces, source),
      areas: perFace(({ properties }) => properties.area),
      pointCounts: perFace(
        ({ properties }) => properties.pointCount ?? (properties as PointFaceProperties).pointIndices.length,
      ),
      sums:
        job.sum === null
          ? null
          : { column: job.sum, values: perFace((face) => fieldOf(face, `${job.sum}_sum`)) },
      names: job.label && namesOf(faces, source),
      distinctColors: distinctColors(faces),
      points: Float64Array.from(
        points.flatMap(({ geometry }) => (geometry ? toMap(geometry.coordinates, source) : [NaN, NaN])),
      ),
      places: Uint8Array.from(places, ({ at }) => PLACE_CODES[at]),
      mistake,
      warnings,
      milliseconds,
      counts,
    };
  },

  async trial(job: Job, onShare: OnShare): Promise<Trial> {
    const { faces, places, milliseconds, counts } = await run(job, byPercents(onShare));
    const answer = new Blob([...faces.map((face) => JSON.stringify(face)), JSON.stringify(places)]);
    return { faces: faces.length, milliseconds, counts, answer };
  },

  async sameAnswer(first: Blob, second: Blob): Promise<boolean> {
    return first.size === second.size && (await first.text()) === (await second.text());
  },

  exportJob,
};

export type Solver = typeof solver;
expose(solver);
