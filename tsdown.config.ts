import { defineConfig, type UserConfig } from "tsdown";
import { runtimeBuild } from "./tools/runtime-build.js";

// The workspaces are bundled in. The root package's dependencies stay outside, and no other may slip in.
// Without `eager`, no declarations are made for a workspace that is reached through node_modules.
const shared: UserConfig = {
  dts: { eager: true },
  fixedExtension: false,
  deps: { onlyBundle: [] },
  checks: { pluginTimings: false },
  logLevel: "warn",
};

// Two builds, so that the runtime never shares a chunk with code that needs Node.
export default defineConfig([
  {
    ...shared,
    entry: {
      index: "packages/runtime/src/index.ts",
      node: "packages/runtime/src/node/index.ts",
      react: "packages/react/src/index.ts",
    },
    ...runtimeBuild,
  },
  {
    ...shared,
    entry: {
      tools: "packages/commands/src/index.ts",
      lng: "packages/cli/src/lng.ts",
      vite: "packages/vite/src/index.ts",
      nx: "packages/nx/src/index.ts",
      "nx-executors": "packages/nx/src/executors.ts",
    },
    platform: "node",
  },
]);
