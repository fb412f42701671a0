// Two ways to find a program's messages that share no code with the extractor. Each gives a set of `namespace:text`.
import path from "node:path";
import vm from "node:vm";
import { rolldown } from "rolldown";
import { Project, SyntaxKind, ts } from "ts-morph";

/** Bundles and runs `main.ts`, with a runtime that records what it is asked to show. */
export async function messagesShown(root) {
  const shown = new Set();
  const catalog = (namespace) => {
    const text = (message) => String(shown.add(`${namespace}:${message.text ?? message}`));
    return { text, rich: text };
  };
  const h = (tag, props) => (typeof tag === "function" && tag !== h ? tag(props) : tag);
  const externals = {
    lngkit: { catalog, Lng: catalog("translation") },
    "preact/compat": { h, useCallback: (callback) => callback },
  };
  const bundle = await rolldown({
    cwd: root,
    input: "main.ts",
    tsconfig: path.join(root, "tsconfig.json"),
    external: Object.keys(externals),
    treeshake: false,
    logLevel: "silent",
  });
  const { output } = await bundle.generate({ format: "cjs", codeSplitting: false, strictExecutionOrder: true });
  await bundle.close();
  const exports = {};
  vm.runInNewContext(output[0].code, { exports, console, require: (name) => externals[name] });
  await exports.main();
  return shown;
}

const LIBRARY = `declare module "lngkit" {
  type Show<Name> = (message: string | { text: string; note?: string }) => { shownBy: Name };
  export function catalog<Name extends string>(name: Name): { text: Show<Name>; rich: Show<Name> };
  export const Lng: ReturnType<typeof catalog<"translation">>;
}`;

/** Asks the type checker, over the whole program, for each call of a catalog's function with a literal type. */
export function messagesTyped(root) {
  const project = new Project({
    tsConfigFilePath: path.join(root, "tsconfig.json"),
    compilerOptions: {
      allowJs: true,
      strict: true,
      lib: ["lib.es2020.d.ts"],
      types: [],
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    },
  });
  project.createSourceFile(path.join(root, "lngkit.d.ts"), LIBRARY);
  const typed = new Set();
  for (const call of project.getSourceFiles().flatMap((file) => file.getDescendantsOfKind(SyntaxKind.CallExpression))) {
    const [signature] = call.getExpression().getType().getNonNullableType().getCallSignatures();
    if (!signature?.getDeclaration()?.getSourceFile().isDeclarationFile()) continue;
    const namespace = signature.getReturnType().getProperty("shownBy")?.getTypeAtLocation(call).getLiteralValue();
    const argument = namespace && call.getArguments()[0].getType();
    for (const type of !argument ? [] : argument.isUnion() ? argument.getUnionTypes() : [argument]) {
      if (type.isStringLiteral()) typed.add(`${namespace}:${type.getLiteralValue()}`);
    }
  }
  return typed;
}
