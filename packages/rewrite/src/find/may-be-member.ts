import { ts } from "ts-morph";
import type { Finding } from "../finding.ts";

/** Whether a finding stands where another file could take it into a catalog's tree: in data at module level. */
export function mayBeMember({ node }: Finding): boolean {
  const isOutOfReach = (each: ts.Node): boolean =>
    ts.isFunctionLike(each) || ts.isJsxAttribute(each) || ts.isJsxElement(each) || ts.isJsxFragment(each);
  return !ts.findAncestor(node.compilerNode, isOutOfReach);
}
