import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{core,host,cli,electron,renderer,tools}/**/*.test.ts"],
    maxWorkers: "100%",
    setupFiles: ["core/testing/seed.ts"],
    // Only a guard against hangs: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
