import { ts } from "ts-morph";
import { ancestors, calledName, functionName, isWrapper } from "./syntax.ts";

const CALLS_AT_ONCE = /^(map|flatMap|forEach|filter|reduce|from|find|some|every|sort|toSorted)$/;

type References = (name: ts.Node | undefined) => ts.Node[];

/** Whether code runs on import: at module level, or in a function that the module calls there. */
export function runsOnImport(node: ts.Node, references: References, seen = new Set<ts.Node>()): boolean {
  const owner = ancestors(node).find((outer) => ts.isFunctionLike(outer) || isInstanceField(outer));
  if (!owner) return true;
  if (!ts.isFunctionLike(owner) || seen.has(owner)) return false;
  seen.add(owner);
  // `main()` at the foot of a script is the program itself, which can start the manager first.
  const keptCalls = references(functionName(owner)).filter(
    (name) => isCalled(name) && !ts.isExpressionStatement(name.parent.parent) && !isAsync(owner),
  );
  const calls = isCalled(owner) && !isAsync(owner) ? [owner] : keptCalls;
  return calls.some((call) => runsOnImport(call, references, seen));
}

export function isAsync(fn: ts.SignatureDeclaration): boolean {
  return (ts.getCombinedModifierFlags(fn) & ts.ModifierFlags.Async) !== 0;
}

function isCalled(node: ts.Node): boolean {
  const { parent } = node;
  if (isWrapper(parent)) return isCalled(parent);
  return ts.isCallExpression(parent) && (parent.expression === node || CALLS_AT_ONCE.test(calledName(parent)));
}

function isInstanceField(node: ts.Node): boolean {
  return ts.isPropertyDeclaration(node) && !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Static);
}
