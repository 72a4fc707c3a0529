import { SegmentFaceIndex } from "@manyfaces/face-index";
import type { NumberOptions } from "@manyfaces/gis";
import { type Face, segmentFaces } from "@manyfaces/segment-faces";
import { SEGMENT_ALGORITHMS } from "../flags.ts";
import type { LoadedMap } from "../input/map.ts";
import type { Place } from "../input/points.ts";
import type { Job } from "../job.ts";
import { type FaceFinder, type Located, locateInMemory } from "./locate.ts";
import { frameOf, Study } from "./study.ts";

function finderOf({ flags }: Job, study: Study): FaceFinder {
  const algorithm = SEGMENT_ALGORITHMS.find((name) => name === flags.algorithm);
  const options = { ...study.options, seed: flags.seed };
  if (algorithm !== "implicit")
    return (curves, places) => segmentFaces(curves, places, { ...options, algorithm });
  return (curves, places) => {
    const index = new SegmentFaceIndex(curves, { ...options, algorithm });
    const faces: Face[] = [];
    const numbers = new Map<string, number>();
    const faceOf = Int32Array.from(places, (place) => {
      const face = index.faceAt(place);
      if (!face) return -1;
      if (!numbers.has(face.key)) numbers.set(face.key, faces.push(face) - 1);
      return numbers.get(face.key) as number;
    });
    return { faces, faceOf };
  };
}

/** Faces of segments by the algorithm that the flags name, with its counts and its cutting. */
export function locateByAlgorithm(
  job: Job,
  map: LoadedMap,
  places: readonly Place[],
  numbers: NumberOptions,
): Located {
  const study = new Study(job);
  const located = locateInMemory(job, map, places, numbers, finderOf(job, study));
  study.printCounts();
  return { ...located, cells: study.cells(frameOf(map, places)) };
}
