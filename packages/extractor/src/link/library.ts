import { DEFAULT_NAMESPACE } from "@lngkit/core";
import type { Held } from "../summary/summary.ts";
import { ANY_MEMBER, type CatalogFact, type Fact } from "./facts.ts";

/** What lngkit exports that bears on messages. `useLng` gives a view of its argument, as `manager.view` does. */
export const LIBRARY_EXPORTS = new Map<string, Fact>([
  ["Lng", { is: "catalog", namespace: DEFAULT_NAMESPACE, path: [] }],
  ["catalog", { is: "api", name: "catalog" }],
  ["Catalog", { is: "api", name: "Catalog" }],
  ["message", { is: "api", name: "message" }],
  ["rich", { is: "api", name: "rich" }],
  ["manager", { is: "api", name: "manager" }],
  ["useLng", { is: "api", name: "view" }],
]);

const MAX_PATH = 64;

export function catalogMember(catalog: CatalogFact, name: string | undefined): Fact {
  const { namespace, path } = catalog;
  if (path.length === 0 && (name === "text" || name === "rich"))
    return { is: "text", namespace, rich: name === "rich" };
  if (path.at(-1) === ANY_MEMBER || path.length >= MAX_PATH) return catalog;
  return { is: "catalog", namespace, path: [...path, name ?? ANY_MEMBER] };
}

export function factOfHeld({ what, namespace }: Held): Fact {
  return what === "catalog" ? { is: "catalog", namespace, path: [] } : { is: "text", namespace, rich: what === "rich" };
}

export function factsOfHeld(holds: Held[]): Fact[] {
  const deeper = holds.filter(({ path }) => path.length > 0);
  const facts = holds.filter(({ path }) => path.length === 0).map(factOfHeld);
  return deeper.length > 0 ? [...facts, { is: "typed", holds: deeper }] : facts;
}
