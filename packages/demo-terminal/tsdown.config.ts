import { defineConfig } from "tsdown";

// Node 20 does not run TypeScript. `lngkit` stays outside the bundle, so the app runs on the built package.
export default defineConfig({
  entry: "src/main.ts",
  fixedExtension: false,
  dts: false,
  deps: { alwaysBundle: ["@lngkit/demo-shop"] },
  checks: { pluginTimings: false },
});
