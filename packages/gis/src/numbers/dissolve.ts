import { OUTSIDE } from "@manyfaces/partition/internal";
import type { FaceMap } from "../face-map.ts";
import { isBlank } from "./statistics.ts";

/** A map whose faces are regions, each of all the faces that had one value. */
export interface Dissolved {
  readonly map: FaceMap;
  /** Per face of the first map: its region, or OUTSIDE if the options leave it out. */
  readonly regionOf: Int32Array;
  /** Per region. Null for the region of the faces that had none. */
  readonly values: readonly unknown[];
}

/** Values are equal if their JSON is. Regions are in order of their first faces. */
export function dissolve(map: FaceMap, valueOfFace: (face: number) => unknown): Dissolved {
  const regionOf = new Int32Array(map.partition.faceCount).fill(OUTSIDE);
  const regions = new Map<string, number>();
  const values: unknown[] = [];
  for (let face = 0; face < regionOf.length; face++) {
    if (map.statusOf(face) !== "face") continue;
    const own = valueOfFace(face);
    const value = isBlank(own) ? null : own;
    const key = typeof value === "bigint" ? `${value}` : JSON.stringify(value);
    if (!regions.has(key)) regions.set(key, values.push(value) - 1);
    regionOf[face] = regions.get(key) as number;
  }
  return { map: map.joined(regionOf, values.length), regionOf, values };
}
