import { runPipedTiles } from "@manyfaces/tiles/internal";
import { deliver } from "../output/deliver.ts";
import type { Terminal } from "../terminal.ts";

/** What a cluster's executors run. */
export function tile(planPath: string, terminal: Terminal): Promise<void> {
  const target = { name: "standard output", format: "csv", kind: "stdout", path: "" } as const;
  return deliver([target], () => runPipedTiles(planPath, process.stdin), terminal);
}
