import { FaceLookup, type FaceOptions } from "@manyfaces/gis";
import type { Feature } from "geojson";
import type { Edits } from "../shared/model.ts";
import { toPaths } from "../shared/paths.ts";

/** A `FaceLookup` that follows a scene's edits, undone ones too, without a rebuild. A line's id is its index. */
export class EditedLookup {
  readonly lookup: FaceLookup;
  readonly #features: readonly Feature[];
  /** The lookup never reuses a key, so a line that comes back gets a new one. */
  readonly #keys = new Map<number, number>();
  #edits: Edits = new Map();

  constructor(features: readonly Feature[], options: FaceOptions) {
    this.#features = features;
    const numbered = { ...toPaths(features), ids: undefined };
    this.lookup = new FaceLookup(numbered, { ...options, innerEdges: true, connectors: true });
  }

  lineAt(index: number, edits = this.#edits): Feature | null {
    return (edits.has(index) ? edits.get(index) : this.#features[index]) ?? null;
  }

  follow(edits: Edits): void {
    for (const index of new Set([...this.#edits.keys(), ...edits.keys()])) {
      const before = this.lineAt(index);
      const after = this.lineAt(index, edits);
      // Edits arrive as copies, so identity says nothing.
      if (JSON.stringify(before) === JSON.stringify(after)) continue;
      if (before) this.lookup.remove(this.#keys.get(index) ?? index);
      if (after) this.#keys.set(index, this.lookup.add({ ...after, id: index }).key);
    }
    this.#edits = edits;
  }
}
