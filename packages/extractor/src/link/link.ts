import type { Use } from "../summary/summary.ts";
import { isCarrier } from "./contents.ts";
import type { Evaluator } from "./evaluator.ts";
import { Findings } from "./findings.ts";
import { linkCall, noteReads } from "./link-call.ts";
import { linkEscape } from "./link-escape.ts";
import { LinkedFile } from "./linked-file.ts";
import type { Reach } from "./reach.ts";
import { TextCalls } from "./text-calls.ts";

/** Joins the summaries: every use in every file that can reach a catalog becomes a message, a problem or a handover. */
export function link(evaluator: Evaluator, reach: Reach): Findings {
  const calls = new TextCalls(evaluator);
  const all = new Findings();
  for (const name of [...reach.followed.keys()].sort()) {
    const isCollected = reach.collected.has(name);
    all.add(
      reach.remember(name, `links ${isCollected}`, () => {
        const findings = new Findings();
        const file = new LinkedFile({ evaluator, calls, findings, providedNames: reach.providedNames }, name);
        for (const use of file.uses) if (use.kind === "type" || isCollected) linkUse(file, use);
        return findings.lists();
      }),
    );
  }
  return all;
}

function linkUse(file: LinkedFile, use: Use): void {
  switch (use.kind) {
    case "call":
      return linkCall(file, use);
    case "escape":
      return linkEscape(file, use);
    case "read":
      return noteReads(file, use, file.evaluate(use.value));
    case "type": {
      const contents = file.contents(file.evaluate(use.value));
      const isTyped = contents.some(
        ({ fact }) => isCarrier(fact) || (fact.is === "api" && /^catalog$/i.test(fact.name)),
      );
      if (isTyped) file.linking.findings.typeUsers.push(file.name);
    }
  }
}
