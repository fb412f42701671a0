import { defineConfig } from "vitest/config";

const endToEnd = "{packages/*,tools}/test/**/*.e2e.test.ts";
const browser = "{packages/*,tools}/test/**/*.browser.test.ts";
const globalSetup = "tools/fresh-build.js";

export default defineConfig({
  test: {
    // Many tests start real processes; the limits only end one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // There `lng` adds annotations to its output. The tests of those set the variable themselves.
    env: { GITHUB_ACTIONS: "" },
    projects: [
      {
        extends: true,
        test: { name: "source", include: ["{packages/*,tools}/test/**/*.test.{ts,tsx}"], exclude: [endToEnd, browser] },
      },
      // These run what is in dist/. Vitest runs their set-up only when one of them is selected.
      { extends: true, test: { name: "e2e", include: [endToEnd], globalSetup } },
      {
        extends: true,
        test: { name: "browser", include: [browser], globalSetup, expect: { poll: { timeout: 30_000 } } },
      },
    ],
  },
});
