// Cloning nested arrays for a worker blocks the page many times longer than copying them into one buffer.
import { withRoom } from "@manyfaces/arrangement/internal";
import type { Geometry } from "geojson";
import type { AnyFeature } from "../read/geojson.ts";

/** Features, with the geometry of those marked in `packed` moved into `numbers`. */
export interface Batch {
  readonly features: AnyFeature[];
  readonly packed: boolean[];
  readonly numbers: Float64Array<ArrayBuffer>;
}

/** The geometry types that are packed, and how many arrays lie around each of their positions. */
const TYPES = ["LineString", "MultiLineString", "Polygon", "MultiPolygon"];
const DEPTHS = [1, 2, 2, 3];
const COLLECTION = -1;

/** Collects a batch. What is not well-formed linework travels as it is, for the lookup to judge. */
export class BatchWriter {
  readonly #features: AnyFeature[] = [];
  readonly #packed: boolean[] = [];
  #numbers = new Float64Array(1024);
  #length = 0;

  add(feature: AnyFeature | null): void {
    const start = this.#length;
    const isPacked = this.#writeGeometry(feature?.geometry);
    if (!isPacked) this.#length = start;
    this.#packed.push(isPacked);
    this.#features.push((isPacked ? { ...feature, geometry: null } : feature) as AnyFeature);
  }

  /** How many numbers have been written, which is about twice the vertices. */
  get numberCount(): number {
    return this.#length;
  }

  get featureCount(): number {
    return this.#features.length;
  }

  finish(): Batch {
    return { features: this.#features, packed: this.#packed, numbers: this.#numbers };
  }

  #write(value: unknown): boolean {
    if (typeof value !== "number") return false;
    if (this.#length === this.#numbers.length) this.#numbers = withRoom(this.#numbers, this.#length + 1);
    this.#numbers[this.#length++] = value;
    return true;
  }

  #writeGeometry(geometry: Geometry | null | undefined): boolean {
    if (geometry?.type !== "GeometryCollection") return this.#writeMember(geometry);
    this.#write(COLLECTION);
    return this.#writeList(geometry.geometries, (member) => this.#writeMember(member as Geometry));
  }

  #writeMember(geometry: Geometry | null | undefined): boolean {
    const type = TYPES.indexOf(geometry?.type ?? "");
    if (!geometry || type < 0 || !("coordinates" in geometry)) return false;
    return this.#write(type) && this.#writeCoordinates(geometry.coordinates, DEPTHS[type]);
  }

  #writeCoordinates(value: unknown, depth: number): boolean {
    if (depth > 0) return this.#writeList(value, (item) => this.#writeCoordinates(item, depth - 1));
    return Array.isArray(value) && this.#write(value[0]) && this.#write(value[1]);
  }

  #writeList(list: unknown, writeItem: (item: unknown) => boolean): boolean {
    if (!Array.isArray(list)) return false;
    this.#write(list.length);
    for (const item of list) if (!writeItem(item)) return false;
    return true;
  }
}

/** The features of a batch, one at a time, with x and y only. */
export function* readBatch({ features, packed, numbers }: Batch): Generator<AnyFeature> {
  let at = 0;
  const list = <T>(readItem: () => T) => {
    const items: T[] = [];
    for (let left = numbers[at++]; left > 0; left--) items.push(readItem());
    return items;
  };
  const coordinates = (depth: number): unknown =>
    depth > 0 ? list(() => coordinates(depth - 1)) : [numbers[at++], numbers[at++]];
  const geometry = (): Geometry => {
    const type = numbers[at++];
    if (type === COLLECTION) return { type: "GeometryCollection", geometries: list(geometry) };
    return { type: TYPES[type], coordinates: coordinates(DEPTHS[type]) } as Geometry;
  };
  for (const [i, feature] of features.entries())
    yield packed[i] ? { ...feature, geometry: geometry() } : feature;
}
