import { ts } from "ts-morph";
import { isAsync } from "./module-level.ts";
import { ancestors, calledName, descendants, functionName, isJsx, isWrapper, unwrapped } from "./syntax.ts";

export type Component = (ts.FunctionDeclaration | ts.FunctionExpression | ts.ArrowFunction) & { body: ts.ConciseBody };

/** Where a text can read the result of `useLng`, and the dependency lists that must then name it. */
export interface HookSite {
  component: Component;
  dependencies: ts.ArrayLiteralExpression[];
}

export interface HookRules {
  /** The file may hold Server Components: only a function that calls a hook already is known not to be one. */
  mayBeServer: boolean;
  references: (name: ts.Node | undefined) => ts.Node[];
}

const HOOK = /^use[A-Z0-9]/;
const DEPENDENCIES_AT = new Map(Object.entries({ useMemo: 1, useCallback: 1, useImperativeHandle: 2 }));

export function hookSiteOf(node: ts.Node, rules: HookRules): HookSite | undefined {
  const chain = ancestors(node);
  // The outermost one: a function inside it may look like a component and still be called in a loop.
  const component = chain.findLast((outer): outer is Component => isComponent(outer, rules));
  if (!component || node.pos < component.body.pos) return undefined;
  const dependencies: ts.ArrayLiteralExpression[] = [];
  for (const outer of chain.slice(0, chain.indexOf(component))) {
    if (ts.isClassLike(outer)) return undefined;
    if (!ts.isFunctionLike(outer) || !ts.isCallExpression(outer.parent)) continue;
    const name = calledName(outer.parent);
    const list = outer.parent.arguments[DEPENDENCIES_AT.get(name) ?? -1];
    if (list && ts.isArrayLiteralExpression(list)) dependencies.push(list);
    // An effect must not run again on a switch. The plain catalog is current whenever it does run.
    else if (list || (HOOK.test(name) && outer.parent.arguments.some(ts.isArrayLiteralExpression))) return undefined;
  }
  return { component, dependencies };
}

function isComponent(node: ts.Node, { mayBeServer, references }: HookRules): boolean {
  if (!ts.isFunctionDeclaration(node) && !ts.isFunctionExpression(node) && !ts.isArrowFunction(node)) return false;
  if (!node.body || node.asteriskToken || isAsync(node)) return false;
  const name = roleName(node);
  if (!HOOK.test(name) && !/^\p{Lu}/u.test(name)) return false;
  const isOwn = (inner: ts.Node): boolean => ts.findAncestor(inner.parent, ts.isFunctionLike) === node;
  const calls = descendants(node.body, ts.isCallExpression);
  if (calls.some((call) => HOOK.test(calledName(call)) && isOwn(call))) return true;
  if (mayBeServer) return false;
  if (HOOK.test(name)) return true;
  const isCalled = references(functionName(node)).some(
    (use) => ts.isCallExpression(use.parent) && (use.parent.expression === use || calledName(use.parent) === "map"),
  );
  const results = ts.isBlock(node.body)
    ? descendants(node.body, ts.isReturnStatement).flatMap((exit) => (isOwn(exit) && exit.expression) || [])
    : [node.body];
  const isFactory = results.map(unwrapped).some((result) => ts.isFunctionLike(result) || ts.isClassLike(result));
  return !isCalled && !isFactory && node.parameters.length <= 2 && descendants(node.body, isJsx).length > 0;
}

/** The name that tells what a function is. What `memo` takes, or a module's default export, counts as capitalised. */
function roleName(fn: ts.SignatureDeclaration): string {
  const holder = ancestors(fn).find((outer) => !isWrapper(outer))!;
  if (/^(memo|forwardRef|observer)$/.test(calledName(holder))) return "Component";
  if (ts.isVariableDeclaration(holder)) return holder.name.getText();
  if (fn.name) return fn.name.getText();
  const isDefault = ts.isFunctionDeclaration(fn) || ts.isExportAssignment(holder);
  return isDefault && /\.[jt]sx$/.test(fn.getSourceFile().fileName) ? "Component" : "";
}
