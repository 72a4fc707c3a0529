import { inspector } from "../workers/connect.ts";
import { inspecting } from "./pinned.ts";
import { cancelJob } from "./solution.ts";
import { clearPointer } from "./tools.ts";

/** Ends everything that the map is waiting for. The pin is looked at again only if the filters have gone back. */
export function cancelWork(): void {
  const before = inspecting.key.peek();
  cancelJob();
  if (inspecting.key.peek() === before) inspecting.giveUp();
  clearPointer();
  inspector.interrupt();
}
