import { CHECKOUT } from "@lngkit/test-kit";
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

// Nx's rule passes everything when it finds no project graph, so only a refusal shows that it is at work.
test("ESLint refuses imports that point away from core, and relative ones into another package", () => {
  const input = ['import "@lngkit/core";', 'import "@lngkit/project";', 'import "../../core/src/index.ts";'].join("\n");
  const args = [
    "node_modules/eslint/bin/eslint.js",
    "--no-color",
    "--stdin",
    "--stdin-filename",
    "packages/runtime/src/probe.js",
  ];
  expect(() => execFileSync(process.execPath, args, { cwd: CHECKOUT, input, encoding: "utf8" })).toThrow(
    expect.objectContaining({
      stdout: expect.stringMatching(/probe.js\n +2:1 .*layer:runtime.*\n +3:1 .*relative/),
    }),
  );
});
