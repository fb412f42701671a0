import type { Evaluator } from "./evaluator.ts";
import { UNKNOWN, unstable, type Fact } from "./facts.ts";
import { LIBRARY_EXPORTS } from "./library.ts";

/** What a module exports under a name. With no name: under any. */
export function exportOf(evaluator: Evaluator, file: string, name: string | undefined): Fact[] {
  if (name === undefined) {
    return exportNames(evaluator, file).flatMap((each) => exportOf(evaluator, file, each).map(unstable));
  }
  return evaluator.memory.settle(`${file}\0${name}`, () => {
    const guesses: Fact[] = [];
    return findExport(evaluator, file, name, new Set(), guesses) ?? (guesses.length > 0 ? guesses : [UNKNOWN]);
  });
}

/** `guesses` gathers what the name would be if it came from an `export *` that cannot be resolved. */
function findExport(
  evaluator: Evaluator,
  file: string,
  name: string,
  seen: Set<string>,
  guesses: Fact[],
): Fact[] | undefined {
  const summary = evaluator.workspace.sources.summary(file);
  if (!summary || seen.has(file)) return undefined;
  seen.add(file);
  const own = summary.exports.filter(([exported]) => exported === name);
  if (own.length > 0) {
    const facts = own.flatMap(([, value]) => evaluator.evaluate(value, file));
    // The default import of CommonJS is `exports.default` to some bundlers, and `exports` itself to Node.
    const isAmbiguous = name === "default" && summary.commonJs && evaluator === evaluator.references;
    return isAmbiguous ? [...facts, ...evaluator.required(file)] : facts;
  }
  if (name === "default") return summary.commonJs ? evaluator.required(file) : undefined;

  for (const source of [...summary.wholes, ...summary.stars]) {
    for (const fact of evaluator.evaluate(source, file)) {
      if (fact.is === "unresolved") guesses.push(...evaluator.member(fact, name));
      const found =
        fact.is === "module"
          ? findExport(evaluator, fact.file, name, seen, guesses)
          : memberIfAny(evaluator, fact, name);
      if (found) return found;
    }
  }
  return undefined;
}

function memberIfAny(evaluator: Evaluator, fact: Fact, name: string): Fact[] | undefined {
  const facts = evaluator.member(fact, name);
  return facts.some(({ is }) => is !== "unknown" && is !== "undefined" && is !== "unresolved") ? facts : undefined;
}

export function exportNames(evaluator: Evaluator, file: string, seen = new Set<string>()): string[] {
  const summary = evaluator.workspace.sources.summary(file);
  if (!summary || seen.has(file)) return [];
  seen.add(file);
  const names = summary.exports.map(([name]) => name);
  if (summary.wholes.length > 0) names.push("default");
  for (const fact of [...summary.wholes, ...summary.stars].flatMap((source) => evaluator.evaluate(source, file))) {
    if (fact.is === "module")
      names.push(...exportNames(evaluator, fact.file, seen).filter((name) => name !== "default"));
    if (fact.is === "library") names.push(...LIBRARY_EXPORTS.keys());
    if (fact.is === "object") names.push(...evaluator.fields.of(fact).named.keys());
  }
  return [...new Set(names)];
}
