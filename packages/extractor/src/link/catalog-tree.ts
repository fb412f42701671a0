import { isMemberName, isNamespace, messageProblem, tokenize, type Message } from "@lngkit/core";
import type { Call } from "../summary/summary.ts";
import type { Evaluator } from "./evaluator.ts";
import { stringsOf, type Fact, type ObjectFact } from "./facts.ts";
import type { Findings, Place } from "./findings.ts";
import type { Field } from "./object-fields.ts";
import { readMessages } from "./read-message.ts";

const MAX_DEPTH = 64;
const MAX_MEMBERS = 500_000;

/** Collects the messages of `catalog(namespace, tree)`, as the runtime's reflection would find them. */
export function declareCatalog({ constants }: Evaluator, findings: Findings, call: Call, file: string): void {
  const place = { file, start: call.firstArgument?.start ?? call.start, anchor: call.start };
  const [namespace, ...others] = stringsOf(constants.argument(call.args, 0, file)) ?? [];
  if (namespace === undefined || others.length > 0) {
    return findings.error(
      "invalid-catalog",
      place,
      'The namespace must be one constant text, as in catalog("shop", …).',
    );
  }
  if (!isNamespace(namespace)) {
    const message = `The namespace ${JSON.stringify(namespace)} cannot name a file. Use ASCII letters, digits, "-" and "_".`;
    return findings.error("invalid-catalog", place, message);
  }
  findings.namespaces.push({ ...place, namespace });
  const [tree, ...alternatives] = constants.argument(call.args, 1, file);
  if (tree?.is === "undefined" && alternatives.length === 0) return;
  if (tree?.is !== "object" || alternatives.length > 0) {
    return findings.error(
      "invalid-catalog",
      place,
      "The tree must be one object, array or class, written out in the code.",
    );
  }
  new TreeReader(constants, findings, namespace).readBranch(tree, [], place);
}

class TreeReader {
  private readonly evaluator: Evaluator;
  private readonly findings: Findings;
  private readonly namespace: string;
  private readonly ancestors = new Set<ObjectFact["value"]>();
  private members = 0;

  constructor(evaluator: Evaluator, findings: Findings, namespace: string) {
    this.evaluator = evaluator;
    this.findings = findings;
    this.namespace = namespace;
  }

  readBranch(branch: ObjectFact, path: string[], place: Place): void {
    const name = path.join(".") || "The tree";
    if (this.ancestors.has(branch.value)) return this.refuse(place, `${name} contains itself. Remove the cycle.`);
    if (path.length >= MAX_DEPTH)
      return this.refuse(place, `The tree is nested deeper than ${MAX_DEPTH} levels. Flatten it.`);
    if (branch.unstable) {
      return this.refuse(
        place,
        `${name} is made or changed while the program runs. Write it out, in a const that nothing assigns to.`,
      );
    }
    const { named, loose } = this.evaluator.fields.of(branch);
    for (const field of loose) {
      this.refuse(
        placeOf(field),
        "The members that this adds are not constant. Write them out, or spread a const object.",
      );
    }
    this.ancestors.add(branch.value);
    for (const [key, field] of named) {
      if (++this.members === MAX_MEMBERS)
        this.refuse(place, `The tree has over ${MAX_MEMBERS} members. Split it into parts.`);
      if (this.members < MAX_MEMBERS && !field.member.hidden)
        this.readMember(field, [...path, key], isMemberName(key, path.length === 0));
    }
    this.ancestors.delete(branch.value);
  }

  private readMember(field: Field, path: string[], isValidName: boolean): void {
    const place = placeOf(field);
    if (!isValidName) {
      const rule = 'A name has no "." or ":" and no leading "$", and text, rich and then are taken at the root';
      return this.refuse(place, `A member cannot be called ${JSON.stringify(path.at(-1))}. ${rule}. Rename it.`);
    }
    const [fact, ...others] = this.evaluator.fields.factsOf(field);
    if (others.length > 0)
      return this.refuse(place, `${path.join(".")} has more than one possible value. Give each its own member.`);
    if (fact?.is === "object") return this.readBranch(fact, path, place);
    if (fact?.is === "descriptor" || (fact?.is === "constant" && typeof fact.value === "string")) {
      return this.readLeaf(fact, field, path.join("."));
    }
    this.refuse(
      place,
      `${path.join(".")} must be a constant string, message(…), rich(…), or an object, array or class of those.`,
    );
  }

  private readLeaf(fact: Fact, field: Field, key: string): void {
    const place = placeOf(field);
    const [reading, ...others] = readMessages(this.evaluator, [fact]);
    if (reading?.is === "invalid") return this.findings.error("invalid-message", place, reading.problem);
    if (reading?.is !== "message" || others.length > 0) {
      return this.findings.error(
        "dynamic-message",
        place,
        `${key} must be one constant message. Put what varies in a {{placeholder}}.`,
      );
    }
    const problem = messageProblem(reading.message);
    if (problem) return this.findings.error("invalid-message", place, problem);
    if (field.member.widened && fact.is === "constant" && needsValues(reading.message)) {
      const fix = "Make the field `static readonly`, add `as const` to the object, or wrap the text in message()";
      this.refuse(
        place,
        `TypeScript widens ${key} to string, though it reads as a function of its placeholders. ${fix}.`,
      );
    }
    this.findings.occurrences.push({ ...place, namespace: this.namespace, key, message: reading.message });
  }

  private refuse(place: Place, message: string): void {
    this.findings.error("invalid-catalog", place, message);
  }
}

function placeOf({ file, member }: Field): Place {
  return { file, start: member.start };
}

/** Whether a catalog member reads as a function. */
export function needsValues({ text, rich }: Message): boolean {
  return text === undefined || tokenize(text, rich).some((token) => typeof token !== "string");
}
