import type { Evaluator } from "./evaluator.ts";
import { exportNames } from "./exports.ts";
import { ANY_MEMBER, type CatalogFact, type Fact, type TextFact } from "./facts.ts";
import { factOfHeld, LIBRARY_EXPORTS } from "./library.ts";
import type { TextCalls } from "./text-calls.ts";

/** In a path: the result of calling a function. */
export const RESULT = "$result";
/** In a path: no step at all, since the members of a spread become members of what holds it. */
export const SPREAD = "$spread";

const MAX_REPEATS = 10_000;

/** A fact of interest inside a value, and the members that lead to it. */
export interface Content {
  path: string[];
  fact: Fact;
  /** Only a type says that it is there. */
  byType?: true;
}

/** Everything of lngkit's that a value holds, at any depth, and every import that could not be resolved. */
export function contentsOf(evaluator: Evaluator, calls: TextCalls, facts: Fact[]): Content[] {
  const contents: Content[] = [];
  const within = new Set<unknown>();
  const empty = new Set<unknown>();

  function visit(fact: Fact, path: string[]): void {
    for (const held of fact.is === "typed" ? fact.holds : []) {
      contents.push({ path: [...path, ...held.path], fact: factOfHeld(held), byType: true });
    }
    if (["catalog", "text", "api", "unresolved"].includes(fact.is) || calls.isForwarder(fact))
      contents.push({ path, fact });
    const container =
      fact.is === "module" ? fact.file : fact.is === "library" ? fact.is : "value" in fact && fact.value;
    if (fact.is === "constant" || !container || within.has(container) || empty.has(container)) return;
    const before = contents.length;
    within.add(container);
    for (const [name, inner] of partsOf(evaluator, fact)) for (const each of inner) visit(each, [...path, name]);
    // Shared parts are listed under each of their paths, but not without end.
    if (contents.length < MAX_REPEATS) within.delete(container);
    if (contents.length === before) empty.add(container);
  }

  for (const fact of facts) visit(fact, []);
  return contents;
}

function partsOf(evaluator: Evaluator, fact: Fact): [string, Fact[]][] {
  switch (fact.is) {
    case "function":
      return [[RESULT, evaluator.resultOf(fact)]];
    case "module":
      return exportNames(evaluator, fact.file).map((name) => [name, evaluator.member(fact, name)]);
    case "library":
      return [...LIBRARY_EXPORTS].map(([name, exported]) => [name, [exported]]);
    case "object": {
      const { named, loose } = evaluator.fields.of(fact);
      const fields = [...named, ...loose.map((field) => [ANY_MEMBER, field] as const)];
      return fields.flatMap(([name, field]): [string, Fact[]][] => {
        const facts = evaluator.fields.factsOf(field);
        if (field.member.value.is !== "spread") return [[name, facts]];
        return facts.some((each) => each.is === "object" && each.value === fact.value) ? [] : [[SPREAD, facts]];
      });
    }
    default:
      return [];
  }
}

/** Whether messages can be written with it: a whole catalog, or its `text` or `rich`. */
export function isCarrier(fact: Fact): fact is CatalogFact | TextFact {
  return fact.is === "text" || (fact.is === "catalog" && fact.path.length === 0);
}
