import type { LineFace } from "../face/line-face.ts";

/** Faces that were dear to find, the last used first. Each costs O(log n) to try. */
export class RecentFaces {
  /** How many faces the last `find` tried. */
  tried = 0;
  private readonly faces: LineFace[] = [];
  private readonly capacity: number;

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  add(face: LineFace): void {
    if (this.faces.unshift(face) > this.capacity) this.faces.pop();
  }

  find(x: number, y: number): LineFace | undefined {
    const { faces } = this;
    const at = faces.findIndex((face) => face.holds(x, y));
    this.tried = at < 0 ? faces.length : at + 1;
    if (at > 0) faces.unshift(...faces.splice(at, 1));
    return at < 0 ? undefined : faces[0];
  }
}
