import type { Check, Format, ProviderFactory, Reader } from "@lngkit/core";

/** The exports of a snap-in's module. */
export interface Contracts {
  reader: Reader;
  format: Format;
  provider: ProviderFactory;
  check: Check;
}

export type Kind = keyof Contracts;

interface Rule {
  expected: string;
  holds(value: unknown): boolean;
}

const matches = (pattern: RegExp, value: unknown): boolean => typeof value === "string" && pattern.test(value);

const METHOD: Rule = { expected: "a function", holds: (value) => typeof value === "function" };
const NAME: Rule = { expected: "a name with no spaces", holds: (value) => matches(/^\S+$/, value) };
const EXTENSIONS: Rule = {
  expected: 'a list of extensions with their dots, such as [".vue"]',
  holds: (value) => Array.isArray(value) && value.length > 0 && value.every((one) => matches(/^(\.[\w+-]+)+$/, one)),
};

function optional(...choices: unknown[]): Rule {
  return {
    expected: choices.map((choice) => JSON.stringify(choice)).join(" or "),
    holds: (value) => value === undefined || choices.includes(value),
  };
}

const MEMBERS: Record<Kind, Record<string, Rule>> = {
  reader: { extensions: EXTENSIONS, read: METHOD },
  format: { name: NAME, extensions: EXTENSIONS, multilingual: optional(true, false), parse: METHOD, serialize: METHOD },
  provider: {},
  check: { code: NAME, level: optional("error", "warning"), run: METHOD },
};

export const KINDS = Object.keys(MEMBERS) as Kind[];

/** How an export falls short of its contract, if it does. */
export function breachOf(kind: Kind, exported: unknown): string | undefined {
  if (exported === undefined || exported === null) return `its module has no export named "${kind}"`;
  if (kind === "provider" && !METHOD.holds(exported)) return "provider must be a function that makes the provider";
  const breaches = Object.entries(MEMBERS[kind])
    .filter(([member, rule]) => !rule.holds((exported as Record<string, unknown>)[member]))
    .map(([member, { expected }]) => `${kind}.${member} must be ${expected}`);
  return breaches.join("; ") || undefined;
}
