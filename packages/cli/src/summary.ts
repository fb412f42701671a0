import type { ExtractResult } from "@lngkit/commands/extract";
import { formsOf, type Diagnostic, type Message } from "@lngkit/core";
import { counted } from "./counted.ts";

export function nothingWritten(diagnostics: Diagnostic[]): string {
  return `${counted(diagnostics.filter(({ level }) => level === "error").length, "error")}. Nothing was written.`;
}

/** The first items, indented, and the number of the rest. */
export function listed(items: string[], limit = 20): string[] {
  const rest = items.length > limit ? [`and ${items.length - limit} more`] : [];
  return [...items.slice(0, limit), ...rest].map((item) => `  ${item}`);
}

export function pairingLine(pairing: ExtractResult["suggestions"][number]): string {
  const { language, namespace, key, source, translation } = pairing;
  return `${language} ${namespace}:${key}  ${quoted(source)} -> ${quoted(translation)}`;
}

function quoted(message: Message): string {
  return JSON.stringify(formsOf(message).at(-1)?.[1]);
}
