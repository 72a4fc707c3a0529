import { defineConfig } from "vitest/config";

// The rehearsal installs and builds a copy of the checkout twice, so `npm test` leaves it to a command of its own.
export default defineConfig({
  test: { include: ["test/on-demand/*.check.ts"], testTimeout: 900_000, hookTimeout: 900_000, bail: 1 },
});
