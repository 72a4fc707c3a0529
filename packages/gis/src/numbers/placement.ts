import { Groups } from "@manyfaces/arrangement/internal";
import { OUTSIDE } from "@manyfaces/partition/internal";
import type { Position } from "geojson";
import type { FaceMap, Place } from "../face-map.ts";
import { onMap } from "../locate.ts";

/** Some numbered items, sorted into the faces of a map. */
export class Members {
  readonly #groups: Groups;

  /** @param faceOf - Per item: its face, or OUTSIDE. */
  constructor(faceOf: Int32Array, faceCount: number) {
    const pairs = new Int32Array(2 * faceOf.length);
    for (let item = 0; item < faceOf.length; item++) {
      pairs[2 * item] = faceOf[item] + 1;
      pairs[2 * item + 1] = item;
    }
    this.#groups = Groups.of(pairs, faceCount + 1);
  }

  /** Ascending. OUTSIDE gives the items in no face. */
  of(face: number): Int32Array {
    const { starts, values } = this.#groups;
    return values.subarray(starts[face + 1], starts[face + 2]);
  }
}

/** Per point: the face that holds it, or OUTSIDE if it is on a line or in no face that the options let through. */
export function facesOfPoints(
  map: FaceMap,
  positions: readonly (Position | null)[],
  onPlace?: (place: Place | undefined, point: number[]) => void,
): Int32Array {
  return Int32Array.from(positions, (position) => {
    const point = position && onMap(map.context, position);
    const place = point ? map.placeOf(...point) : undefined;
    onPlace?.(place, point ?? []);
    return place && !place.sources && map.statusOf(place.faces[0]) === "face" ? place.faces[0] : OUTSIDE;
  });
}
