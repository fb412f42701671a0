import type { Constant, FunctionValue, ObjectValue, Parameter, Typed } from "../summary/summary.ts";

/** One thing that an expression can be, with its imports followed. An expression has a list of them. */
export type Fact =
  | { is: "unknown" }
  | { is: "undefined" }
  | Constant
  | Typed
  | (Parameter & { file: string })
  | ObjectFact
  | FunctionFact
  | { is: "module"; file: string }
  | { is: "library" }
  | { is: "api"; name: ApiName }
  | CatalogFact
  | TextFact
  | { is: "descriptor"; of: Fact[]; rich: boolean }
  | { is: "unresolved"; specifier: string; path: string[] };

export type ApiName = "catalog" | "Catalog" | "message" | "rich" | "manager" | "view";

export interface ObjectFact {
  is: "object";
  value: ObjectValue;
  file: string;
  /** It may have changed, or be one of many, so its members are no constants. */
  unstable?: true;
}

export interface FunctionFact {
  is: "function";
  value: FunctionValue;
  file: string;
}

/** A catalog, or a member of it. The namespace is `null` where it is not known. */
export interface CatalogFact {
  is: "catalog";
  namespace: string | null;
  path: string[];
}

export interface TextFact {
  is: "text";
  namespace: string | null;
  rich: boolean;
}

export const UNKNOWN: Fact = { is: "unknown" };
export const UNDEFINED: Fact = { is: "undefined" };

/** In a catalog path: a member whose name is not known. No real member can have this name. */
export const ANY_MEMBER = "$any";

/** What remains true of a fact that came out of a call or a variable that changes: references do, constants do not. */
export function unstable(fact: Fact): Fact {
  if (fact.is === "object") return { ...fact, unstable: true };
  return ["constant", "undefined", "parameter", "descriptor"].includes(fact.is) ? UNKNOWN : fact;
}

export function distinct(facts: Fact[]): Fact[] {
  return facts.length < 2 ? facts : [...new Map(facts.map((fact) => [identify(fact), fact])).values()];
}

function identify(fact: Fact): string {
  if (fact.is === "descriptor") return `descriptor ${fact.rich} ${fact.of.map(identify).join()}`;
  return JSON.stringify(fact.is === "object" || fact.is === "function" ? { ...fact, value: fact.value.start } : fact);
}

/** The texts that the facts are, or `undefined` if one of them is anything else. */
export function stringsOf(facts: Fact[]): string[] | undefined {
  const strings = facts.flatMap((fact) => (fact.is === "constant" && typeof fact.value === "string" ? fact.value : []));
  return strings.length > 0 && strings.length === facts.length ? strings : undefined;
}
