import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { afterAll } from "vitest";
import { root } from "../../scripts/processes.mjs";

/** A user's environment: without what npm and pnpm set for the script that runs the tests. */
export const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_)?prefix)|INIT_CWD|NODE_(PATH|ENV)|GIT_(DIR|INDEX|WORK))/.test(
        name,
      ),
  ),
);

/** Runs a program in a folder and gives its standard output. A failure's message holds all that it printed. */
export async function runIn(cwd: string, program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

/** An empty folder outside the checkout, deleted after the file's tests. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "manyfaces-test-")));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

const NOT_SOURCE = [".git", ".turbo", "node_modules", "dist", "out", "coverage"];

/** Makes a git repository whose one commit is the checkout as it is now, uncommitted work included. */
export async function commitCopy(folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  cpSync(root, folder, {
    recursive: true,
    filter: (path) => path === root || !NOT_SOURCE.includes(basename(path)),
  });
  await runIn(folder, "git", "init", "--quiet", "--initial-branch=main");
  const settings = {
    "user.name": "test",
    "user.email": "test@example.org",
    "commit.gpgsign": "false",
    "tag.gpgsign": "false",
  };
  for (const [name, value] of Object.entries(settings)) await runIn(folder, "git", "config", name, value);
  await commitAll(folder, "Copy");
}

export async function commitAll(folder: string, message: string): Promise<void> {
  await runIn(folder, "git", "add", "--all");
  await runIn(folder, "git", "commit", "--no-verify", "-qm", message);
}
