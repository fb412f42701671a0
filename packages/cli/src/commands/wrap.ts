import { wrap, type WrapOptions, type WrapResult } from "@lngkit/commands/wrap";
import { counted } from "../counted.ts";
import { SHOWN } from "../format-diagnostics.ts";
import type { Outcome } from "../outcome.ts";
import { listed, nothingWritten } from "../summary.ts";

export function runWrap(options: WrapOptions): Outcome {
  const result = wrap(options);
  return { result, summary: summarize(result) };
}

function summarize({ ok, diagnostics, messageCount, changedFiles, diff }: WrapResult): string[] {
  if (!ok) return [nothingWritten(diagnostics)];
  const places = diagnostics.map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`);
  // Of many warnings only the first few are shown, and these are a list of work to do.
  const left = places.length > SHOWN.warning ? [`Left alone (${places.length}):`, ...listed(places, Infinity)] : [];
  if (changedFiles.length === 0) return [...left, "There is nothing to wrap."];
  const work = `${counted(messageCount, "text")} in ${counted(changedFiles.length, "file")}`;
  if (diff === undefined) return [...left, `Wrapped ${work}:`, ...listed(changedFiles), "Next, run lng extract."];
  return [...diff.replaceAll("\t", "  ").split(/\r?\n/), ...left, `Would wrap ${work}. Nothing was written.`];
}
