import fs from "node:fs";
import js from "@eslint/js";
import nx from "@nx/eslint-plugin";
import { defineConfig, globalIgnores } from "eslint/config";
import { createProjectGraphAsync } from "nx/src/devkit-exports.js";
import globals from "globals";
import typescript from "typescript-eslint";
import freshBuild from "./tools/fresh-build.js";

// nx.json names the built plug-in.
if (!fs.existsSync(new URL("dist/nx.js", import.meta.url))) freshBuild();

// Without a cached project graph, Nx's rule checks nothing and lets the run pass.
process.env.NX_ISOLATE_PLUGINS ??= "false";
await createProjectGraphAsync();

/** What each layer may import. A package names its layer in the `nx.tags` of its package.json. */
const LAYERS = {
  core: [],
  runtime: ["core"],
  project: ["core"],
  "snap-ins": ["core", "project"],
  engine: ["core", "project"],
  commands: ["core", "project", "snap-ins", "engine"],
  cli: ["core", "commands"],
  "task-runner": ["project", "cli"],
  view: ["runtime"],
  bundler: ["core", "project", "engine", "commands"],
  demo: ["demo"],
  testing: [],
};

const depConstraints = Object.entries(LAYERS).map(([layer, below]) => ({
  sourceTag: `layer:${layer}`,
  onlyDependOnLibsWithTags: below.map((name) => `layer:${name}`),
}));

const boundaries = (...allow) => [
  "error",
  { depConstraints, allow: ["^(\\.\\./)+(package|schema)\\.json$", "#jsonc", ...allow] },
];

export default defineConfig(
  globalIgnores(["**/dist/", ".nx/"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { "@nx": nx },
    rules: {
      "@nx/enforce-module-boundaries": boundaries(),
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true, argsIgnorePattern: "^_" }],
    },
  },
  {
    files: ["{examples,packages,tools}/*/src/**/*.{ts,tsx}"],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/await-thenable": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-floating-promises": "error",
      "@typescript-eslint/no-misused-promises": "error",
    },
  },
  {
    // The one part of the runtime that reads the config. It is loaded lazily, and only in Node.
    files: ["packages/runtime/src/node/configured-options.ts"],
    rules: { "@nx/enforce-module-boundaries": boundaries("@lngkit/project", "@lngkit/snap-ins/provider") },
  },
  {
    // A test may use any package, through its entry.
    files: ["**/test/**"],
    rules: { "@nx/enforce-module-boundaries": boundaries("@lngkit/**") },
  },
);
