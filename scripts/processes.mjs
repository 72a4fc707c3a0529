import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** Where npm was called, which is what the user's relative paths mean. */
export const callerFolder = process.env.INIT_CWD ?? process.cwd();

/** For set-up, which leaves standard input and output to the command after it, and speaks only if it fails. */
export const quietly = { stdio: ["ignore", "pipe", "pipe"] };

const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const env = { ...process.env, TURBO_TELEMETRY_DISABLED: "1", npm_config_update_notifier: "false" };
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** Runs a program in the root folder, passing signals on. A failure rejects with its `exitCode`. */
export function run(program, args, options) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, { cwd: root, env, stdio: "inherit", ...options });
    const printed = [];
    for (const stream of [child.stdout, child.stderr]) stream?.on("data", (bytes) => printed.push(bytes));
    const passOn = (signal) => child.kill(signal);
    for (const signal of STOP_SIGNALS) process.on(signal, passOn);
    child.on("error", (error) => reject(new Error(`cannot run ${program}: ${error.message}`)));
    child.on("close", (code, stoppedBy) => {
      for (const signal of STOP_SIGNALS) process.off(signal, passOn);
      const exitCode = code ?? 128 + constants.signals[stoppedBy];
      if (exitCode === 0) return resolve();
      process.stderr.write(Buffer.concat(printed));
      reject(Object.assign(new Error(`${program} failed`), { exitCode }));
    });
  });
}

/** Runs the pinned pnpm through npx, so that nothing has to be installed globally. */
export function pnpm(args, options) {
  const all = ["--yes", "--prefer-offline", packageManager, ...args];
  if (process.platform !== "win32") return run("npx", all, options);
  // On Windows npx is a batch file, which only a shell can start.
  return run(`npx ${all.map((arg) => `"${arg}"`).join(" ")}`, [], { ...options, shell: true });
}
