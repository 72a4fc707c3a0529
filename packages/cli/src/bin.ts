#!/usr/bin/env node
import { setFlagsFromString } from "node:v8";
import { run } from "./run.ts";

// Most runs last about a second, and much of that is spent waiting for V8's helper threads. Less ambitious
// compilation makes such a run a tenth shorter, and a long one no longer. V8 complains of a flag that it lacks,
// so versions after Node 24's are left alone.
if (Number.parseInt(process.versions.v8, 10) <= 13) {
  setFlagsFromString(
    "--max-inlined-bytecode-size-cumulative=300 --no-turbo-loop-peeling --no-parallel-scavenge",
  );
  // V8 drops optimised code when the last object of a class that it mentions is gone, as happens after every tile.
  setFlagsFromString("--retain-maps-for-n-gc=1000");
}

// Left to end by itself, the process would wait for an open standard input, and take its heap apart.
run(process.argv.slice(2)).then((code) => process.exit(code));
