import path from "node:path";
import { CHECKOUT } from "@lngkit/test-kit";
import ts from "typescript";
import { expect, test } from "vitest";

test("the compiler refuses the lines of types/usage.tsx that are marked as mistakes, and no others", () => {
  const { config } = ts.readConfigFile(path.join(CHECKOUT, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, CHECKOUT);
  const file = path.join(import.meta.dirname, "types/usage.tsx");
  const program = ts.createProgram([file], { ...options, types: [] });
  const source = program.getSourceFile(file);
  expect(source.text).toContain("@ts-expect-error");
  // A mark on a line with no mistake is itself reported.
  const faults = program.getSemanticDiagnostics(source);
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"))).toEqual([]);
});
