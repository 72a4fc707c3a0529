import { type Browser, chromium } from "playwright-core";
import { describe } from "vitest";
import { findChromium, NO_CHROMIUM } from "../../scripts/find-chromium.mjs";

const executablePath = findChromium();

/** A `describe` for tests that need a browser. Without one they are left out loudly; in CI they fail. */
export function describeInChromium(name: string, tests: () => void): void {
  if (!executablePath) {
    if (process.env.CI) throw new Error(NO_CHROMIUM);
    process.stderr.write(`\n${NO_CHROMIUM} (${name})\n\n`);
  }
  describe.runIf(executablePath)(name, tests);
}

/** Starts a headless Chromium that makes no requests of its own. The caller closes it. */
export function launchChromium(): Promise<Browser> {
  if (!executablePath) throw new Error(NO_CHROMIUM);
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
    ],
  });
}
