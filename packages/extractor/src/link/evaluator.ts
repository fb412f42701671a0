import { LIBRARY, UNRESOLVED } from "../resolve/resolver.ts";
import type { Value } from "../summary/summary.ts";
import { member } from "../summary/values.ts";
import type { Workspace } from "../workspace.ts";
import { exportOf } from "./exports.ts";
import { distinct, stringsOf, UNDEFINED, UNKNOWN, unstable, type Fact } from "./facts.ts";
import { FixedPoint } from "./fixed-point.ts";
import { catalogMember, factsOfHeld, LIBRARY_EXPORTS } from "./library.ts";
import { ObjectFields } from "./object-fields.ts";
import { sumOf } from "./sum.ts";

/** Which imports lead anywhere. */
export interface Gate {
  enters(file: string): boolean;
  /** Whether an import that cannot be resolved might hide a catalog. */
  suspects(importer: string, specifier: string): boolean;
}

const OPEN: Gate = { enters: () => true, suspects: () => false };

/**
 * Follows values across files. It comes as a pair: `references` enters only the files that are known to export a
 * catalog, so that the rest is never parsed, and `constants` enters whatever file a message's text comes from.
 */
export class Evaluator {
  readonly workspace: Workspace;
  readonly references: Evaluator;
  readonly constants: Evaluator;
  readonly fields = new ObjectFields(this);
  readonly memory = new FixedPoint();
  private readonly gate: Gate;

  constructor(workspace: Workspace, gate: Gate, references?: Evaluator) {
    this.workspace = workspace;
    this.gate = gate;
    this.references = references ?? this;
    this.constants = references ? this : new Evaluator(workspace, OPEN, this);
  }

  evaluate(value: Value, file: string): Fact[] {
    switch (value.is) {
      case "binding":
        return this.binding(value.id, file);
      case "member":
        return this.members(this.evaluate(value.of, file), value.name, file);
      case "either":
        return distinct(value.options.flatMap((option) => this.evaluate(option, file)));
      case "call":
        return distinct(
          this.references.evaluate(value.callee, file).flatMap((callee) => this.call(callee, value.args, file)),
        );
      case "module":
        return this.module(value.specifier, file, !!value.required);
      case "own-module":
        return this.required(file);
      case "sum":
        return this === this.constants ? sumOf(value.parts, (part) => this.evaluate(part, file)) : [UNKNOWN];
      case "object":
        return [{ is: "object", value, file }];
      case "function":
        return [{ is: "function", value, file }];
      case "parameter":
        return [{ ...value, file }];
      case "typed":
        return factsOfHeld(value.holds);
      case "spread":
        return this.evaluate(value.of, file);
      default:
        return [value];
    }
  }

  /** The argument at an index, which may come from a `...rest` that is passed on. */
  argument(args: Value[], index: number, file: string): Fact[] {
    const spreadAt = args.findIndex(({ is }) => is === "spread");
    const spread = args[spreadAt];
    if (spread?.is !== "spread" || index < spreadAt)
      return args[index] ? this.evaluate(args[index], file) : [UNDEFINED];
    if (spreadAt < args.length - 1) return [UNKNOWN];
    return this.evaluate(member(spread.of, String(index - spreadAt)), file);
  }

  /** What a member of a fact is. With no name: what any member is. */
  member(fact: Fact, name: string | undefined): Fact[] {
    switch (fact.is) {
      case "catalog":
        return [catalogMember(fact, name)];
      case "object":
        return this.fields.read(fact, name);
      case "module":
        return exportOf(this, fact.file, name);
      case "library":
        return name === "default" ? [fact] : [LIBRARY_EXPORTS.get(name ?? "Lng") ?? UNKNOWN];
      case "api":
        return [fact.name === "manager" && name === "view" ? { is: "api", name } : UNKNOWN];
      case "typed": {
        const inside = fact.holds.filter(({ path }) => name === undefined || path[0] === name);
        return factsOfHeld(inside.map((held) => ({ ...held, path: held.path.slice(1) })));
      }
      case "parameter":
        return [
          fact.rest && /^\d+$/.test(name ?? "")
            ? { ...fact, index: fact.index + Number(name), rest: undefined }
            : UNKNOWN,
        ];
      case "unresolved":
        return [fact.path.length < 4 ? { ...fact, path: [...fact.path, name ?? ""] } : UNKNOWN];
      default:
        return [UNKNOWN];
    }
  }

  /** The names that a computed key can have; `undefined` stands for any. */
  names(name: Value, file: string): (string | undefined)[] {
    const facts = name.is === "constant" ? [name] : this.constants.evaluate(name, file);
    return facts.length === 0
      ? [undefined]
      : facts.map((fact) => (fact.is === "constant" ? String(fact.value) : undefined));
  }

  resultOf({ value, file }: Extract<Fact, { is: "function" }>): Fact[] {
    const { references } = this;
    return references.memory.settle(value, () => references.evaluate(value.returns, file).map(unstable));
  }

  private members(objects: Fact[], name: Value, file: string): Fact[] {
    const [only] = objects;
    if (only && objects.length === 1 && name.is === "constant") return distinct(this.member(only, String(name.value)));
    if (objects.every(({ is }) => is === "unknown")) return objects;
    const names = this.names(name, file);
    return distinct(objects.flatMap((object) => names.flatMap((each) => this.member(object, each))));
  }

  private binding(id: number, file: string): Fact[] {
    const binding = this.workspace.sources.summary(file)?.bindings[id];
    if (!binding) return [UNKNOWN];
    return this.memory.settle(binding, () => {
      const facts = this.evaluate(binding.value, file);
      return binding.changes ? facts.map(unstable) : facts;
    });
  }

  private module(specifier: string, importer: string, required: boolean): Fact[] {
    const target = this.workspace.resolver.resolve(specifier, importer);
    if (target === LIBRARY) return [{ is: "library" }];
    if (target === UNRESOLVED && this.gate.suspects(importer, specifier))
      return [{ is: "unresolved", specifier, path: [] }];
    if (typeof target !== "string" || !this.gate.enters(target)) return [UNKNOWN];
    this.workspace.sources.share(target);
    return required ? this.required(target) : [{ is: "module", file: target }];
  }

  /** What `require` gives: the value of `module.exports` where that is assigned, and the named exports. */
  required(file: string): Fact[] {
    const summary = this.workspace.sources.summary(file);
    if (!summary || summary.wholes.length === 0) return [{ is: "module", file }];
    const wholes = this.memory.settle(summary.wholes, () =>
      summary.wholes.flatMap((whole) => this.evaluate(whole, file)),
    );
    return summary.exports.length > 0 ? [...wholes, { is: "module", file }] : wholes;
  }

  private call(callee: Fact, args: Value[], file: string): Fact[] {
    if (callee.is === "function") return this.resultOf(callee);
    if (callee.is !== "api") return [UNKNOWN];
    switch (callee.name) {
      case "catalog": {
        const namespaces = stringsOf(this.constants.argument(args, 0, file)) ?? [];
        return namespaces.map((namespace) => ({ is: "catalog", namespace, path: [] }));
      }
      case "view":
        return this.argument(args, 0, file).map(unstable);
      case "message":
      case "rich":
        if (this !== this.constants) return [UNKNOWN];
        return [{ is: "descriptor", of: this.argument(args, 0, file), rich: callee.name === "rich" }];
      default:
        return [UNKNOWN];
    }
  }
}
