import { UNDECLARED_SPECIFIER, type Reference, type Value } from "./summary.ts";
import { member, UNKNOWN } from "./values.ts";

export interface Variable {
  id: number;
  name: string;
  values: Value[];
  /** It is assigned after its declaration. */
  reassigned: boolean;
  /** A member of it is assigned or deleted. */
  mutated: boolean;
  /** It is a `require` function that `createRequire` made. */
  requires: boolean;
}

class Scope {
  variables: Map<string, Variable> | undefined;
  readonly parent: Scope | undefined;
  /** Where a `var` lands. */
  readonly hoisting: Scope;

  constructor(parent: Scope | undefined, hoists: boolean) {
    this.parent = parent;
    this.hoisting = hoists || !parent ? this : parent.hoisting;
  }

  find(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.parent?.find(name);
  }
}

/** The variables of a file. Declarations hoist, so names are bound only once the whole file is walked. */
export class Scopes {
  /** By id. The first stands for every global. */
  readonly variables: Variable[] = [];
  private current = new Scope(undefined, true);
  private readonly unbound: [Reference, string, Scope][] = [];

  constructor() {
    this.anonymous().values.push(UNKNOWN);
  }

  enter(hoists = false): void {
    this.current = new Scope(this.current, hoists);
  }

  leave(): void {
    this.current = this.current.parent ?? this.current;
  }

  declare(name: string, hoisted = false): Variable {
    const variables = ((hoisted ? this.current.hoisting : this.current).variables ??= new Map<string, Variable>());
    const variable = variables.get(name) ?? this.anonymous(name);
    variables.set(name, variable);
    return variable;
  }

  /** A variable that no scope holds, such as the `this` of an object. */
  anonymous(name = ""): Variable {
    const id = this.variables.length;
    const variable = { id, name, values: [], reassigned: false, mutated: false, requires: false };
    this.variables.push(variable);
    return variable;
  }

  /** The variable of that name among those declared so far. */
  find(name: string): Variable | undefined {
    return this.current.find(name);
  }

  reference(name: string): Reference {
    const reference: Reference = { is: "binding", id: GLOBAL };
    this.unbound.push([reference, name, this.current]);
    return reference;
  }

  bindReferences(): void {
    const undeclared = this.anonymous();
    undeclared.values.push(member({ is: "module", specifier: UNDECLARED_SPECIFIER }, "Lng"));
    for (const [reference, name, scope] of this.unbound) {
      reference.id = scope.find(name)?.id ?? (name === "Lng" ? undeclared.id : GLOBAL);
    }
  }
}

const GLOBAL = 0;

export function referenceTo({ id }: Variable): Reference {
  return { is: "binding", id };
}
