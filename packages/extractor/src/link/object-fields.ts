import type { Member, ObjectValue } from "../summary/summary.ts";
import type { Evaluator } from "./evaluator.ts";
import { UNDEFINED, UNKNOWN, unstable, type Fact, type ObjectFact } from "./facts.ts";

export interface Field {
  member: Member;
  file: string;
}

export interface Fields {
  named: Map<string, Field>;
  /** Members whose name is not known, and spreads of what is not one known object. */
  loose: Field[];
  /** The names that no loose field comes after, and so cannot be overridden. */
  settled: Set<string>;
}

/** The members of object literals, with spreads, computed names and parent classes worked out. */
export class ObjectFields {
  private readonly evaluator: Evaluator;
  private readonly known = new Map<ObjectValue, Fields>();

  constructor(evaluator: Evaluator) {
    this.evaluator = evaluator;
  }

  of({ value, file }: ObjectFact): Fields {
    let fields = this.known.get(value);
    if (!fields) {
      this.known.set(value, (fields = { named: new Map(), loose: [], settled: new Set() }));
      for (const member of value.members) this.add(fields, { member, file }, !!value.array);
    }
    return fields;
  }

  factsOf({ member, file }: Field): Fact[] {
    return this.evaluator.memory.settle(member, () => this.evaluator.evaluate(member.value, file));
  }

  read(object: ObjectFact, name: string | undefined): Fact[] {
    const { named, loose, settled } = this.of(object);
    const maybe = (): Fact[] => [
      UNKNOWN,
      ...loose.flatMap((field) => this.readLoose(field, object.value.array ? undefined : name)),
    ];
    if (name === undefined)
      return [...maybe(), ...[...named.values()].flatMap((field) => this.factsOf(field))].map(unstable);
    if (object.value.array && !/^\d+$/.test(name)) return [UNKNOWN];
    const field = named.get(name);
    const facts = field ? this.factsOf(field) : [UNDEFINED];
    if (loose.length > 0 && !settled.has(name)) return [...facts, ...maybe()].map(unstable);
    return object.unstable ? facts.map(unstable) : facts;
  }

  private readLoose(field: Field, name: string | undefined): Fact[] {
    const facts = this.factsOf(field);
    if (field.member.value.is !== "spread") return facts;
    // A spread of a variable that is reassigned can lead back to this very object.
    return this.evaluator.memory.settle(`${field.file}\0${field.member.start}\0${name}`, () =>
      facts.flatMap((fact) => this.evaluator.member(fact, name)),
    );
  }

  private add(fields: Fields, field: Field, inArray: boolean): void {
    const place = (name: string | undefined, placed: Field): void => {
      if (inArray) name = fields.loose.length === 0 && !field.member.name ? String(fields.named.size) : undefined;
      if (name === undefined) return addLoose(fields, placed);
      fields.named.set(name, placed);
      fields.settled.add(name);
    };
    const { member, file } = field;
    if (member.value.is !== "spread") {
      const names = member.name ? this.evaluator.names(member.name, file) : [];
      return place(names.length === 1 ? names[0] : undefined, field);
    }
    const [only, ...others] = this.evaluator.evaluate(member.value, file);
    const spread = only?.is === "object" && !only.unstable && others.length === 0 ? this.of(only) : undefined;
    if (!spread || spread === fields || spread.loose.length > 0) return addLoose(fields, field);
    for (const [name, inner] of spread.named) place(name, inner);
  }
}

function addLoose(fields: Fields, field: Field): void {
  fields.loose.push(field);
  fields.settled.clear();
}
