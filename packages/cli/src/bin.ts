#!/usr/bin/env node
import { run } from "./run.ts";

// Left to end by itself, the process would wait for an open standard input, and take its heap apart.
run(process.argv.slice(2)).then((code) => process.exit(code));
