import type { ManyFaces } from "@manyfaces/arrangement";
import type { TracedFace } from "./face.ts";

/** Null on a segment. The same face must be the same object. */
type Locate = (x: number, y: number) => TracedFace | null;

/** Locates every point, and lists each face once. */
export function gather(points: Float64Array, locate: Locate): ManyFaces<TracedFace> {
  const indexOf = new Map<TracedFace, number>();
  const faceOf = new Int32Array(points.length / 2);
  for (let i = 0; i < faceOf.length; i++) {
    const face = locate(points[2 * i], points[2 * i + 1]);
    if (!face) {
      faceOf[i] = -1;
      continue;
    }
    faceOf[i] = indexOf.get(face) ?? indexOf.size;
    if (faceOf[i] === indexOf.size) indexOf.set(face, faceOf[i]);
  }
  return { faces: [...indexOf.keys()], faceOf };
}
