import type { Piece, Range, ScriptWriter } from "./script-writer.ts";

/** What is needed of a node of a script, which Babel and Acorn give alike. */
export interface ScriptNode extends Range {
  type: string;
  name?: string;
  kind?: string;
  declare?: boolean;
  id?: ScriptNode | null;
  local?: ScriptNode;
  init?: ScriptNode | null;
  callee?: ScriptNode;
  expression?: ScriptNode;
  arguments?: ScriptNode[];
  declaration?: ScriptNode | null;
  declarations?: ScriptNode[];
  specifiers?: ScriptNode[];
}

const declared = (node: ScriptNode): ScriptNode => node.declaration ?? node;
const isType = (node: ScriptNode): boolean => /^TS(Interface|TypeAlias)Declaration$/.test(declared(node).type);
const isForModule = (node: ScriptNode): boolean =>
  /^(Import|TSImportEquals|TSModule)Declaration$/.test(declared(node).type) || !!declared(node).declare;

/**
 * Writes the code that runs for each instance as a function, whose names may shadow the module's, and leaves that open.
 * Imports move out of it. Types stand on both sides, as they may be exported and may also mention its variables.
 */
export function openInstance(
  writer: ScriptWriter,
  statements: ScriptNode[],
  generics: string | undefined,
  rewrite: (statement: ScriptNode) => Piece,
): void {
  const withComments = (node: ScriptNode, index: number): Piece => {
    const before = writer.source.slice(statements[index - 1]?.end ?? 0, node.start);
    // JSDoc gives types. The text before the first statement also holds markup.
    return index > 0 ? before : before.slice(before.lastIndexOf("<script")).replace(/^<script(?:"[^"]*"|[^>])*>/, "");
  };
  statements.forEach((node, index) => {
    if (isForModule(node)) writer.write(withComments(node, index), node, "\n;");
    else if (isType(node)) writer.write(node, "\n;");
  });
  writer.deferred = true;
  const parameters = generics && writer.language.startsWith("ts") ? `<${generics}>` : "";
  writer.write(`async function __lngInstance${parameters}() {\n`);
  statements.forEach((node, index) => {
    if (isForModule(node) || (node.type.startsWith("Export") && !node.declaration)) return;
    writer.write(withComments(node, index), rewrite(declared(node)), "\n;");
  });
}
