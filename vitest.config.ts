import { defineConfig } from "vitest/config";

const endToEnd = "{packages/*,tools}/test/**/*.e2e.test.ts";

export default defineConfig({
  test: {
    // Many tests start real processes; the limit only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: "source", include: ["{packages/*,tools}/test/**/*.test.{ts,tsx}"], exclude: [endToEnd] },
      },
      // These run what is in dist/. Vitest runs their set-up only when one of them is selected.
      { extends: true, test: { name: "e2e", include: [endToEnd], globalSetup: "tools/fresh-build.js" } },
    ],
  },
});
