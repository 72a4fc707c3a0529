import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("packages", import.meta.url));

export default defineConfig({
  // Tests run against sources, so that an edit needs no build.
  resolve: {
    alias: [
      { find: /^@manyfaces\/(?!samples$)([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@manyfaces\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
    ],
  },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.{ts,js}", "test/**/*.test.{ts,js}"],
    // The default leaves one core idle, which is half of a small CI machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 120_000,
    hookTimeout: 240_000,
  },
});
