import { asObject, type JsonObject } from "./lenient-json.ts";

/**
 * The targets of a request in a map with `*` patterns: tsconfig's `paths`, or a manifest's `exports` or `imports`.
 * Every condition is given, since any of them may lead to the source.
 */
export function targetsIn(map: JsonObject, request: string): string[] {
  if (Object.hasOwn(map, request)) return leavesOf(map[request]);
  let best: { prefix: string; targets: string[] } | undefined;
  for (const [pattern, target] of Object.entries(map)) {
    const [prefix = "", suffix] = pattern.split("*");
    if (suffix === undefined || (best && best.prefix.length >= prefix.length)) continue;
    if (request.length < pattern.length - 1 || !request.startsWith(prefix) || !request.endsWith(suffix)) continue;
    const middle = request.slice(prefix.length, request.length - suffix.length);
    best = { prefix, targets: leavesOf(target).map((leaf) => leaf.replaceAll("*", () => middle)) };
  }
  return best?.targets ?? [];
}

function leavesOf(target: unknown): string[] {
  const leaves = typeof target === "string" ? [target] : Object.values(asObject(target)).flatMap(leavesOf);
  const isDeclaration = (leaf: string): number => Number(/\.d\.[cm]?ts$/.test(leaf));
  return leaves.sort((a, b) => isDeclaration(a) - isDeclaration(b));
}
