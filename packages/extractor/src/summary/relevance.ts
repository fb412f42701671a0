import { ownersOfParameters } from "./forwarding.ts";
import type { Value } from "./summary.ts";
import type { Walk } from "./walk.ts";

/** Tells which values of a file can hold something that came from a followed import, or from a type. */
export class Relevance {
  private readonly variables = new Set<number>();
  /** The functions that pass a parameter to a relevant function. */
  private readonly forwarders = new Set<number>();
  private readonly follows: (specifier: string) => boolean;

  constructor(walk: Walk, follows: (specifier: string) => boolean) {
    this.follows = follows;
    let variables = walk.scopes.variables;
    let calls = walk.uses.filter((use) => use.kind === "call");
    // A name can be used above its declaration, so this repeats until nothing is added.
    for (let known = -1; known !== this.variables.size + this.forwarders.size;) {
      known = this.variables.size + this.forwarders.size;
      variables = variables.filter(({ id, values }) => !(values.some(this.holds) && this.variables.add(id)));
      calls = calls.filter((call) => {
        if (!this.holds(call.value)) return true;
        call.forwards = ownersOfParameters(call.args, walk.scopes.variables);
        for (const owner of call.forwards) this.forwarders.add(owner);
        return false;
      });
    }
  }

  readonly holds = (value: Value): boolean => {
    switch (value.is) {
      case "binding":
        return this.variables.has(value.id);
      case "module":
        return this.follows(value.specifier);
      case "own-module":
      case "typed":
        return true;
      case "member":
      case "spread":
        return this.holds(value.of);
      case "call":
        return this.holds(value.callee);
      case "either":
        return value.options.some(this.holds);
      case "object":
        return value.members.some((field) => this.holds(field.value));
      case "function":
        return this.forwarders.has(value.start) || this.holds(value.returns);
      default:
        return false;
    }
  };
}
