import { Scopes } from "./scope.ts";
import type { Call, Reference, Span, TypedSpans, Use, Value } from "./summary.ts";
import { isInert, UNKNOWN } from "./values.ts";

/** The function whose body is being walked. */
export interface Frame {
  returns: Value[];
  /** No binding leads to the function, as with an instance method, so what it returns escapes. */
  detached: boolean;
}

/** The state of one walk over a file's syntax tree, and all that it has found. */
export class Walk {
  readonly scopes = new Scopes();
  readonly uses: Use[] = [];
  readonly exports: [string, Value][] = [];
  readonly stars: Value[] = [];
  readonly wholes: Value[] = [];
  readonly typed: TypedSpans | undefined;
  readonly isTypeScript: boolean;
  commonJs = false;
  frame: Frame | undefined;
  /** The value of `this`, and of `super`. */
  self: Value = UNKNOWN;
  /** After a top-level `await`, a language may have been loaded. */
  awaited = false;
  private readonly assignments: [Reference, Value, Span][] = [];
  private readonly mutations: Value[] = [];

  constructor(isTypeScript: boolean, typed: TypedSpans | undefined) {
    this.isTypeScript = isTypeScript;
    this.typed = typed;
  }

  get atImport(): boolean {
    return !this.frame && !this.awaited;
  }

  escape(value: Value, { start, end }: Span, into?: Value): void {
    if (!isInert(value)) this.uses.push({ kind: "escape", value, start, end, into });
  }

  read(value: Value, { start, end }: Span): void {
    if (!isInert(value)) this.uses.push({ kind: "read", value, start, end, atImport: this.atImport });
  }

  call(callee: Value, args: Value[], { start, end }: Span, first?: Span, dropsResult = false): void {
    if (isInert(callee)) return;
    const firstArgument = first && { start: first.start, end: first.end };
    const { atImport } = this;
    const call: Call = { kind: "call", value: callee, args, start, end, firstArgument, forwards: [], atImport };
    if (dropsResult) call.dropsResult = true;
    this.uses.push(call);
  }

  assign(name: string, value: Value, span: Span): void {
    this.assignments.push([this.scopes.reference(name), value, span]);
  }

  mutate(object: Value): void {
    this.mutations.push(object);
  }

  /** Binds every name, and applies the writes that had to wait for that. */
  finish(): void {
    this.scopes.bindReferences();
    for (const [{ id }, value, span] of this.assignments) {
      const variable = this.scopes.variables[id];
      if (!variable?.name) {
        this.escape(value, span);
      } else {
        variable.values.push(value);
        variable.reassigned = true;
      }
    }
    for (const object of this.mutations) this.markMutated(object);
  }

  private markMutated(value: Value): void {
    if (value.is === "member") this.markMutated(value.of);
    if (value.is === "either") for (const option of value.options) this.markMutated(option);
    const variable = value.is === "binding" ? this.scopes.variables[value.id] : undefined;
    if (!variable || variable.mutated) return;
    variable.mutated = true;
    for (const alias of variable.values) this.markMutated(alias);
  }
}
