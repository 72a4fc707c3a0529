// Preloaded into a command that is measured as a whole process.
import { writeSync } from "node:fs";
import { peakMiB } from "./measurement.ts";

process.on("exit", () => writeSync(1, `\n${JSON.stringify({ peakMiB: peakMiB() })}\n`));
