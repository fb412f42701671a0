import path from "node:path";
import { getCompilerOptionsFromTsConfig, Project, ts, type SourceFile } from "ts-morph";
import type { Ending } from "./layout.ts";

export const TSCONFIGS = ["tsconfig.app.json", "tsconfig.lib.json", "tsconfig.json", "jsconfig.json"];

/** Strict whatever the project says: otherwise a type would hide that a value may be null. */
const OPTIONS: ts.CompilerOptions = {
  allowJs: true,
  allowImportingTsExtensions: true,
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  noEmit: true,
  noUncheckedIndexedAccess: true,
  strict: true,
  strictNullChecks: true,
  target: ts.ScriptTarget.ESNext,
};

export interface TypedSources {
  sources: Map<string, SourceFile>;
  checker: ts.TypeChecker;
  /** How the tsconfig wants a relative import to end. */
  ending: Ending;
}

/** Loads the files that share a tsconfig, with the types of what they import. */
export function loadTyped(root: string, tsconfig: string | undefined, texts: Map<string, string>): TypedSources {
  const own = tsconfig ? optionsOf(path.join(root, tsconfig)) : {};
  const project = new Project({ compilerOptions: { ...own, ...OPTIONS } });
  const sources = new Map(
    [...texts].map(([file, text]) => [
      file,
      project.createSourceFile(path.join(root, file), text, { overwrite: true }),
    ]),
  );
  const isNode = /^Node(Next|16|18|20)$/.test(ts.ModuleKind[own.module ?? ts.ModuleKind.Preserve]);
  const allowsTs = own.allowImportingTsExtensions ?? own.rewriteRelativeImportExtensions;
  return {
    sources,
    checker: project.getTypeChecker().compilerObject,
    ending: isNode ? (allowsTs ? "ts" : "js") : "none",
  };
}

/** Without its tsconfig, fewer of a file's types are known, and its values are treated with more care. */
function optionsOf(tsconfig: string): ts.CompilerOptions {
  try {
    return getCompilerOptionsFromTsConfig(tsconfig).options;
  } catch {
    return {};
  }
}
