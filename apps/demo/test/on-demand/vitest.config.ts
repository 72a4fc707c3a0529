import { defineConfig } from "vitest/config";
import workspace from "../../../../vitest.config.ts";

// These need a second browser or a second build, so `npm test` leaves them to commands of their own.
export default defineConfig({
  resolve: workspace.resolve,
  test: { ...workspace.test, include: ["apps/demo/test/on-demand/*.check.ts"] },
});
