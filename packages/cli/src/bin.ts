#!/usr/bin/env node
import { run } from "./run.ts";

process.exitCode = await run(process.argv.slice(2));
// A pipe that is still open for writing would keep the process waiting.
if (process.argv.some((argument) => /(^|=)-$/.test(argument))) process.stdin.destroy();
