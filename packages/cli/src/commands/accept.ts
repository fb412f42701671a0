import { accept, type AcceptOptions, type AcceptResult } from "@lngkit/commands/accept";
import { hasErrors } from "@lngkit/core";
import { counted } from "../counted.ts";
import type { Outcome } from "../outcome.ts";
import { listed, nothingWritten, pairingLine } from "../summary.ts";

export async function runAccept(options: AcceptOptions): Promise<Outcome> {
  const result = await accept(options);
  return { result, summary: summarize(result) };
}

function summarize({ diagnostics, accepted }: AcceptResult): string[] {
  if (hasErrors(diagnostics)) return [nothingWritten(diagnostics)];
  if (accepted.length === 0) return ["Nothing to accept."];
  const section = (action: string, verb: string, noun: string): string[] => {
    const lines = accepted.filter((item) => item.action === action).map(pairingLine);
    return lines.length > 0 ? [`${verb} ${counted(lines.length, noun)}:`, ...listed(lines)] : [];
  };
  return [...section("applied", "Applied", "suggestion"), ...section("confirmed", "Confirmed", "translation")];
}
