import { csvLine, inBatches } from "@manyfaces/formats/internal";
import type { Adjacency } from "@manyfaces/gis";
import type { Target } from "./targets.ts";

function rowOf({ faces, length, lines }: Adjacency): string {
  const names = new Set(lines.map(({ properties }) => String(properties?.name ?? "").trim()));
  names.delete("");
  return csvLine([...faces, length, [...names].sort().join("; "), lines.map(({ id }) => id).join("; ")]);
}

/** CSV with one row for each pair of neighbours. As in a table of points, a file starts with a byte order mark. */
export function* adjacencyTable(pairs: readonly Adjacency[], target: Target): Generator<string> {
  yield (target.kind === "file" ? "\ufeff" : "") +
    csvLine(["face_id", "neighbor_id", "length", "streets", "line_ids"]);
  for (const batch of inBatches(pairs)) yield batch.map(rowOf).join("");
}
