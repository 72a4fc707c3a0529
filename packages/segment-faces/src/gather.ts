import type { ManyFaces } from "@manyfaces/arrangement/internal";
import type { TracedFace } from "./face.ts";

/** In `faceOf`, where the unbounded face is not asked for: the point is in it. */
export const IN_UNBOUNDED_FACE = -2;

/** Null on a segment; undefined for IN_UNBOUNDED_FACE. The same face must be the same object. */
export type Locate = (x: number, y: number) => TracedFace | null | undefined;

/** Locates every point, and lists each face once. */
export function gather(points: Float64Array, locate: Locate): ManyFaces<TracedFace> {
  const indexOf = new Map<TracedFace, number>();
  const faceOf = new Int32Array(points.length / 2);
  for (let i = 0; i < faceOf.length; i++) {
    const face = locate(points[2 * i], points[2 * i + 1]);
    if (!face) {
      faceOf[i] = face === null ? -1 : IN_UNBOUNDED_FACE;
      continue;
    }
    faceOf[i] = indexOf.get(face) ?? indexOf.size;
    if (faceOf[i] === indexOf.size) indexOf.set(face, faceOf[i]);
  }
  return { faces: [...indexOf.keys()], faceOf };
}
