import { isInlineKey } from "@lngkit/core";
import { ANY_MEMBER } from "./facts.ts";
import type { Findings, Problem } from "./findings.ts";

/**
 * The catalog members that no code reads. Reading a group, as in `Lng.Status[code]`, counts for all that is in it. So does
 * handing a catalog on: a type that shows only some of its members is not followed.
 */
export function unusedMembers({ occurrences, reads, handovers }: Findings): Problem[] {
  const read = new Set(
    reads.map(({ namespace, path }) => `${namespace}:${path.filter((name) => name !== ANY_MEMBER).join(".")}`),
  );
  for (const { fact } of handovers.flatMap(({ contents }) => contents))
    if (fact.is === "catalog") read.add(`${fact.namespace}:`);
  // `Lng.Title.length` reads `Title` too.
  const passedThrough = new Set([...read].flatMap(groupsOf));
  const isUsed = (id: string): boolean => passedThrough.has(id) || [id, ...groupsOf(id)].some((each) => read.has(each));
  return occurrences
    .filter(({ namespace, key }) => !isInlineKey(key) && !isUsed(`${namespace}:${key}`))
    .map(({ file, start, key }) => {
      const message = `No code reads ${key}. Remove it, and its translations go to the archive.`;
      return { level: "warning", code: "unused-message", file, start, message };
    });
}

/** `shop:A.B.C` is in `shop:`, `shop:A` and `shop:A.B`. */
function groupsOf(id: string): string[] {
  return [...id.matchAll(/[:.]/g)].map(({ 0: separator, index }) => id.slice(0, separator === ":" ? index + 1 : index));
}
