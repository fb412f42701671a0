import { ts, type Node, type SourceFile } from "ts-morph";
import type { Finding } from "../finding.ts";
import { catalogText } from "./catalog-text.ts";
import { ignoreTest } from "./ignore-comments.ts";
import { placeOf } from "./place.ts";
import { isStringExpression, shownText, varyingParts } from "./shown-text.ts";
import { readsAsText } from "./wording.ts";

/** The text in a file that people will see and that bypasses the catalog, in source order. It goes by syntax alone. */
export function findText(file: SourceFile): Finding[] {
  const source = file.compilerNode;
  const inCatalog = catalogText(source);
  const isIgnored = ignoreTest(source);
  const findings: Finding[] = [];

  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node))) return;
    if (!ts.isJsxText(node) && !isStringExpression(node)) return ts.forEachChild(node, visit);
    if (inCatalog.has(node)) return;
    const text = shownText(node);
    if (/\p{L}/u.test(text) && readsAsText(text, placeOf(node)) && !isIgnored(node)) {
      findings.push({ node: wrapped(file, node), text });
    }
    varyingParts(node).forEach(visit);
  }

  visit(source);
  return findings;
}

/** ts-morph's nodes are costly, so only those on the way to a finding are made. */
function wrapped(file: SourceFile, node: ts.Node): Node {
  if (ts.isSourceFile(node)) return file;
  const child = wrapped(file, node.parent).forEachChild((each) => (each.compilerNode === node ? each : undefined));
  if (!child) throw new Error(`A node is missing from its parent in ${file.getFilePath()}.`);
  return child;
}
