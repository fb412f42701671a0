import { FORMS, type Message } from "@lngkit/core";
import type { Evaluator } from "./evaluator.ts";
import type { Fact, ObjectFact } from "./facts.ts";

/** One way in which a message's expression can turn out. */
export type Reading =
  | { is: "message"; message: Message }
  | { is: "dynamic" }
  | { is: "invalid"; problem: string }
  /** It depends on a parameter, so the callers of that function settle it. */
  | { is: "open"; file: string; owner: number };

/** Replaces a parameter by what a caller passed for it, and leaves any other fact as it is. */
export type Substitute = (fact: Fact) => Fact[];

const DYNAMIC: Reading = { is: "dynamic" };
const TEXT_FIELDS: readonly string[] = [...FORMS, "context", "note"];
const MAX_COMBINATIONS = 1024;

/** The messages that a text, a descriptor or a `message()` can be. */
export function readMessages(
  evaluator: Evaluator,
  facts: Fact[],
  substitute: Substitute = (fact) => [fact],
): Reading[] {
  if (facts.length === 0) return [DYNAMIC];
  return facts.flatMap(substitute).flatMap((fact): Reading[] => {
    if (fact.is === "constant" && typeof fact.value === "string")
      return [{ is: "message", message: { text: fact.value } }];
    if (fact.is === "parameter") return [openReading(fact)];
    if (fact.is === "object" && !fact.value.array) return readDescriptor(evaluator, fact, substitute);
    if (fact.is === "descriptor")
      return readMessages(evaluator, fact.of, substitute).map((each) => asRich(each, fact.rich));
    return [DYNAMIC];
  });
}

export function asRich(reading: Reading, rich: boolean): Reading {
  return rich && reading.is === "message" ? { is: "message", message: { ...reading.message, rich } } : reading;
}

function openReading({ file, owner, rest }: Extract<Fact, { is: "parameter" }>): Reading {
  return rest ? DYNAMIC : { is: "open", file, owner };
}

function readDescriptor({ constants }: Evaluator, descriptor: ObjectFact, substitute: Substitute): Reading[] {
  const { named, loose } = constants.fields.of(descriptor);
  if (descriptor.unstable || loose.length > 0) return [DYNAMIC];
  const others: Reading[] = [];
  let messages: Message[] = [{}];
  for (const [name, field] of named) {
    if (name !== "ordinal" && !TEXT_FIELDS.includes(name)) {
      return [
        { is: "invalid", problem: `A message has no field "${name}". It has ${TEXT_FIELDS.join(", ")} and ordinal.` },
      ];
    }
    const facts = constants.fields.factsOf(field);
    if (facts.length === 0) return [DYNAMIC];
    const values: unknown[] = [];
    for (const fact of facts.flatMap((each) => substituteField(each, substitute))) {
      if (fact.is === "undefined") values.push(undefined);
      else if (fact.is === "constant" && typeof fact.value === (name === "ordinal" ? "boolean" : "string"))
        values.push(fact.value);
      else others.push(fact.is === "parameter" ? openReading(fact) : DYNAMIC);
    }
    // Where a parameter leaves no value, the other fields are still read: they may hold parameters too.
    messages = messages.flatMap((message) => values.map((value) => ({ ...message, [name]: value })));
    if (messages.length > MAX_COMBINATIONS) return [DYNAMIC];
  }
  return [...messages.map((message): Reading => ({ is: "message", message })), ...others];
}

/** An argument that a caller leaves out leaves its field out. */
function substituteField(fact: Fact, substitute: Substitute): Fact[] {
  const facts = substitute(fact);
  return facts.length > 0 ? facts : [{ is: "undefined" }];
}
