import { CommanderError } from "commander";
import { ClosedPipe, DataError, EXIT, UsageError } from "./errors.ts";
import { makeProgram } from "./program.ts";
import { Terminal } from "./terminal.ts";

/** `gis` and the packages below it refuse bad input with a RangeError. The engine's own are not the user's fault. */
const isRefusal = (error: unknown): error is RangeError =>
  error instanceof RangeError && !/^(Maximum call stack|Invalid |Offset is outside)/.test(error.message);

/** Told by its name, so that `--help` and `--version` need not load `formats`. */
const isFormatError = (error: unknown): error is Error =>
  error instanceof Error && error.name === "FormatError";

function report(error: unknown, terminal: Terminal): number {
  if (error instanceof ClosedPipe) return EXIT.ok;
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.badUsage;
  if (error instanceof UsageError || error instanceof DataError || isFormatError(error) || isRefusal(error)) {
    terminal.fail(error.message);
    return error instanceof UsageError ? EXIT.badUsage : EXIT.badData;
  }
  terminal.fail("this is a bug in manyfaces; please report it with the lines below");
  process.stderr.write(`${error instanceof Error ? error.stack : error}\n`);
  return EXIT.bug;
}

/**
 * Runs the `manyfaces` command on this process's standard streams, and waits until they have taken all it wrote.
 * @param argv - The arguments after the command's name.
 * @returns The exit code: 0, or 1 for bad data, 2 for bad usage and 70 for a bug.
 */
export async function run(argv: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  // A write that fails says so to its own callback.
  const ignore = (): void => {};
  const streams = [process.stdout, process.stderr];
  for (const stream of streams) stream.on("error", ignore);
  try {
    await makeProgram(terminal).parseAsync(argv, { from: "user" });
    return EXIT.ok;
  } catch (error) {
    return report(error, terminal);
  } finally {
    await Promise.all(streams.map((stream) => new Promise((flushed) => stream.write("", flushed))));
    await new Promise(setImmediate);
    for (const stream of streams) stream.off("error", ignore);
  }
}
