import type { Variable } from "./scope.ts";
import type { Value } from "./summary.ts";

/** The functions whose parameters these arguments pass on as they are: alone, in a branch, or in a descriptor. */
export function ownersOfParameters(args: Value[], variables: Variable[]): number[] {
  const owners = new Set<number>();
  const seen = new Set<number>();
  const visit = (value: Value): void => {
    switch (value.is) {
      case "parameter":
        return void owners.add(value.owner);
      case "binding":
        if (seen.has(value.id)) return;
        seen.add(value.id);
        return variables[value.id]?.values.forEach(visit);
      case "either":
        return value.options.forEach(visit);
      case "object":
        return value.members.forEach((field) => visit(field.value));
      case "call":
        return value.args.forEach(visit);
      case "spread":
      case "member":
        return visit(value.of);
    }
  };
  args.forEach(visit);
  return [...owners];
}
