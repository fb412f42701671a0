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
export function link(evaluator: Evaluator, { followed, collected, providedNames }: Reach): Findings {
  const linking = { evaluator, calls: new TextCalls(evaluator), findings: new Findings(), providedNames };
  for (const name of [...followed.keys()].sort()) {
    const file = new LinkedFile(linking, name);
    for (const use of file.uses) if (use.kind === "type" || collected.has(name)) linkUse(file, use);
  }
  return linking.findings;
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
      if (isTyped) file.linking.findings.typeUsers.add(file.name);
    }
  }
}
