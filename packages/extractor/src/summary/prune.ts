import { Relevance } from "./relevance.ts";
import type { Summary, Use, Value } from "./summary.ts";
import { either, UNKNOWN } from "./values.ts";
import type { Walk } from "./walk.ts";

/** Keeps of a walk the uses that can concern a catalog, the exports, and the variables that those reach. */
export function prune(walk: Walk, follows: (specifier: string) => boolean): Summary {
  const relevance = new Relevance(walk, follows);
  const reached = new Set<number>();

  function keep(value: Value): Value {
    switch (value.is) {
      case "binding":
        reached.add(value.id);
        return value;
      case "sum":
        return { is: "sum", parts: value.parts.map(keep) };
      case "either":
        return either(value.options.map(keep));
      case "member":
        return { is: "member", of: keep(value.of), name: keep(value.name) };
      case "spread":
        return { is: "spread", of: keep(value.of) };
      case "object":
        return {
          ...value,
          members: value.members.map((field) => ({
            ...field,
            name: field.name && keep(field.name),
            value: keep(field.value),
          })),
        };
      case "call":
        return relevance.holds(value)
          ? { is: "call", callee: keep(value.callee), args: value.args.map(keep) }
          : UNKNOWN;
      case "function":
        return relevance.holds(value) ? { ...value, returns: keepRelevant(value.returns) } : UNKNOWN;
      default:
        return value;
    }
  }

  function keepRelevant(value: Value): Value {
    return relevance.holds(value) ? keep(value) : UNKNOWN;
  }

  function keepUse(use: Use): Use {
    const value = keep(use.value);
    if (use.kind === "call") return { ...use, value, args: use.args.map(keep) };
    return use.kind === "escape" && use.into ? { ...use, value, into: keepRelevant(use.into) } : { ...use, value };
  }

  const summary: Summary = {
    bindings: {},
    exports: walk.exports.map(([name, value]) => [name, keep(value)]),
    stars: walk.stars,
    wholes: walk.wholes.map(keep),
    commonJs: walk.commonJs,
    uses: walk.uses.filter((use) => relevance.holds(use.value)).map(keepUse),
  };
  for (const id of reached) {
    const variable = walk.scopes.variables[id];
    if (!variable) continue;
    summary.bindings[id] = { value: keep(either(variable.values)), changes: variable.reassigned || variable.mutated };
  }
  return summary;
}
