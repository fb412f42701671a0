import { contentsOf, RESULT, type Content } from "./contents.ts";
import type { Evaluator } from "./evaluator.ts";
import type { TextCalls } from "./text-calls.ts";

/**
 * The names under which a file exports a catalog or a `text` function, which may be none, or `null` if it exports
 * nothing of lngkit's at all.
 */
export function provisionOf(evaluator: Evaluator, calls: TextCalls, file: string): string[] | null {
  const contents = contentsOf(evaluator, calls, [{ is: "module", file }]).filter(isProvided);
  if (contents.length === 0 && !hasSuspectStar(evaluator, file)) return null;
  return contents.flatMap(({ path: [name = "default", ...rest], fact }) =>
    name !== "default" && rest.length === 0 && fact.is !== "api" && fact.is !== "unresolved" ? name : [],
  );
}

function hasSuspectStar(evaluator: Evaluator, file: string): boolean {
  const stars = evaluator.workspace.sources.summary(file)?.stars ?? [];
  return stars.some((star) => evaluator.evaluate(star, file).some(({ is }) => is === "module" || is === "unresolved"));
}

/** A function that returns a translated text provides nothing, and neither does any object built on a missing import. */
function isProvided({ path, fact }: Content): boolean {
  if (fact.is === "unresolved") return path.length === 1 && fact.path.length <= 1;
  return fact.is !== "catalog" || fact.path.length === 0 || !path.includes(RESULT);
}
