import type { Box } from "./box.ts";
import type { Paths } from "./paths.ts";
import { kernel } from "./runner.ts";

/**
 * The box of the vertices that the paths use. It starts with NaN if a number is not finite.
 * The kernel measures it, because JavaScript would spend longer warming up than the kernel does on all of it.
 */
export function boxOfPaths({ coordinates, offsets }: Paths): Box {
  const used = coordinates.subarray(2 * offsets[0], 2 * offsets[offsets.length - 1]);
  return [...kernel.run([used], (functions) => functions.measureBox())[0]] as Box;
}
