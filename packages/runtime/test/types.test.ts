import fs from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url)).replaceAll("\\", "/");

test("the compiler refuses exactly the lines of types/usage.ts that are marked as mistakes", () => {
  const file = pathOf("types/usage.ts");
  const lines = fs.readFileSync(file, "utf8").split("\n");
  const marked = lines.filter((_, index) => lines[index - 1]?.includes("@ts-expect-error"));

  const { config } = ts.readConfigFile(pathOf("../../../tsconfig.base.json"), ts.sys.readFile);
  const options = { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ".").options, types: [] };
  const host = ts.createCompilerHost(options);
  // With the marks taken out, a compiler that checked nothing could not pass.
  host.readFile = (name) =>
    name === file ? lines.join("\n").replaceAll("@ts-expect-error", "") : ts.sys.readFile(name);
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  const refused = ts
    .getPreEmitDiagnostics(program, source)
    .map(({ start }) => source.getLineAndCharacterOfPosition(start).line);

  expect(marked).not.toEqual([]);
  expect([...new Set(refused)].map((line) => lines[line])).toEqual(marked);
});
