import type { KeyedMessage } from "@lngkit/core";
import { needsValues } from "./catalog-tree.ts";
import { ANY_MEMBER } from "./facts.ts";
import type { Findings, MemberRead, Problem } from "./findings.ts";

const MESSAGE =
  "This runs on import, before a language is loaded, and keeps that text for good. Read it inside a function or a getter.";

/** The places at which a message is turned into a string at module level. */
export function frozenProblems({ frozen, reads }: Findings, messages: KeyedMessage[]): Problem[] {
  const early = reads.filter(({ atImport }) => atImport);
  const byKey = new Map(
    early.length > 0 ? messages.map(({ namespace, key, message }) => [`${namespace}:${key}`, message]) : [],
  );
  const givesText = ({ namespace, path, called }: MemberRead): boolean =>
    path.some((_, index) => {
      const message = byKey.get(`${namespace}:${path.slice(0, index + 1).join(".")}`);
      return message && !path.includes(ANY_MEMBER) && needsValues(message) === (called && index === path.length - 1);
    });
  return [...frozen, ...early.filter(givesText)].map(({ file, start }) => {
    return { level: "warning", code: "frozen-at-import", file, start, message: MESSAGE };
  });
}
