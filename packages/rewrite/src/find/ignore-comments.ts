import { ts } from "ts-morph";

const COMMENT = /(?:\/\/|\/\*+)[ \t]*lng-ignore(?![\w-])/g;

/** Tells whether a node starts on the line below an `lng-ignore` comment. */
export function ignoreTest(source: ts.SourceFile): (node: ts.Node) => boolean {
  const lineOf = (offset: number): number => source.getLineAndCharacterOfPosition(offset).line;
  const lines = new Set([...source.text.matchAll(COMMENT)].map(({ index }) => lineOf(index) + 1));
  const isBelowComment = (node: ts.Node): boolean => lines.has(lineOf(node.getStart(source)));
  // A formatter may move a long text to the line after its element or its name.
  return (node) => lines.size > 0 && (isBelowComment(node) || (isNamedBy(node.parent) && isBelowComment(node.parent)));
}

function isNamedBy(parent: ts.Node): boolean {
  return ts.isJsxElement(parent) || ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent);
}
