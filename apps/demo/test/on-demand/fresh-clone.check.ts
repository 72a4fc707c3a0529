import { spawn } from "node:child_process";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../../../test/support/chromium.ts";
import { commitCopy, env, runIn, scratchFolder } from "../../../../test/support/scratch.ts";
import { Visitor } from "../support/visitor.ts";

const scratch = scratchFolder();

/** Starts the command, and gives the address that it prints. */
function serve(folder: string): Promise<string> {
  // In a process group of its own, so that the server under npm and pnpm ends with it.
  const demo = spawn("npm", ["run", "demo"], { cwd: folder, env, detached: true });
  onTestFinished(() => void (demo.exitCode === null && process.kill(-demo.pid)));
  return new Promise((resolve, reject) => {
    let printed = "";
    for (const stream of [demo.stdout, demo.stderr]) {
      stream.on("data", (text) => {
        printed += text;
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(printed));
        if (address) resolve(address[0]);
      });
    }
    demo.on("exit", () => reject(new Error(`npm run demo ended:\n${printed}`)));
  });
}

test("in a fresh clone, npm run demo alone serves a map with faces", async () => {
  await commitCopy(join(scratch, "origin"));
  await runIn(scratch, "git", "clone", "--quiet", "origin", "clone");
  const url = await serve(join(scratch, "clone"));
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const visitor = await Visitor.arrive(browser, url);
  expect(await visitor.settled()).toBeGreaterThan(100);
  expect([visitor.errors, visitor.foreignRequests]).toEqual([[], []]);
}, 900_000);
