/**
 * Numbered stretches of curves, each between the walls through two vertices. A stretch's end lies on
 * its curve, unless it is on or beyond a wall of the region at hand.
 */
export class Stretches {
  length = 0;
  private readonly fields: Int32Array;

  constructor(
    readonly curves: Float64Array,
    capacity: number,
  ) {
    this.fields = new Int32Array(5 * capacity);
  }

  push(curve: number, startA: number, startB: number, endA: number, endB: number): void {
    const { fields } = this;
    const at = 5 * this.length++;
    fields[at] = curve;
    fields[at + 1] = startA;
    fields[at + 2] = startB;
    fields[at + 3] = endA;
    fields[at + 4] = endB;
  }

  curve(stretch: number): number {
    return this.fields[5 * stretch];
  }

  startA(stretch: number): number {
    return this.fields[5 * stretch + 1];
  }

  startB(stretch: number): number {
    return this.fields[5 * stretch + 2];
  }

  endA(stretch: number): number {
    return this.fields[5 * stretch + 3];
  }

  endB(stretch: number): number {
    return this.fields[5 * stretch + 4];
  }
}
