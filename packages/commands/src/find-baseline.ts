import path from "node:path";
import { compareText, DiagnosticError, FILE_START, invalidFile } from "@lngkit/core";
import { readJsonFile } from "@lngkit/project";
import type { FoundText } from "./find-in-file.ts";
import { writeAtomically } from "./write-atomically.ts";

export const DEFAULT_BASELINE = "lngkit.baseline.json";
const VERSION = 1;

/** For each file, how often each text is accepted in it. */
export type Baseline = Map<string, Map<string, number>>;

export function baselineOf(texts: FoundText[]): Baseline {
  const baseline: Baseline = new Map();
  for (const found of texts) tally(baseline, found);
  return baseline;
}

/** Nothing tells repeats of one text in a file apart, so the last ones count as new. */
export function beyondBaseline(texts: FoundText[], baseline: Baseline): FoundText[] {
  const seen: Baseline = new Map();
  return texts.filter((found) => tally(seen, found) > (baseline.get(found.diagnostic.file)?.get(found.text) ?? 0));
}

export function sizeOf(baseline: Baseline): number {
  return [...baseline.values()].flatMap((counts) => [...counts.values()]).reduce((sum, count) => sum + count, 0);
}

function tally(baseline: Baseline, { text, diagnostic: { file } }: FoundText): number {
  const counts = baseline.get(file) ?? new Map<string, number>();
  const count = (counts.get(text) ?? 0) + 1;
  baseline.set(file, counts.set(text, count));
  return count;
}

export function readBaseline(root: string, file: string, { required }: { required: boolean }): Baseline | undefined {
  const json = readJsonFile(root, file);
  if (!json && required) throw invalidFile(file, "There is no such baseline. Write it with --update-baseline.");
  if (!json) return undefined;
  const refusal = (...members: string[]): DiagnosticError => {
    const message = "This is no valid baseline. Restore it, or delete it and run lng find --update-baseline.";
    return invalidFile(file, message, json.positionOf(...members));
  };
  const entriesOf = (value: unknown, ...members: string[]): [string, unknown][] => {
    if (typeof value !== "object" || value === null || Array.isArray(value)) throw refusal(...members);
    return Object.entries(value);
  };
  const { version, files } = Object.fromEntries(entriesOf(json.value));
  if (typeof version === "number" && version > VERSION) {
    throw invalidFile(file, "The baseline is from a newer lngkit. Update lngkit.", json.positionOf("version"));
  }
  if (version !== VERSION) throw refusal("version");
  const baseline: Baseline = new Map();
  for (const [source, texts] of entriesOf(files, "files")) {
    const counts = new Map<string, number>();
    for (const [text, count] of entriesOf(texts, "files", source)) {
      if (typeof count !== "number" || !Number.isInteger(count) || count < 0) throw refusal("files", source, text);
      counts.set(text, count);
    }
    baseline.set(source, counts);
  }
  return baseline;
}

export function writeBaseline(root: string, file: string, baseline: Baseline): void {
  const files = sorted([...baseline].map(([source, counts]) => [source, sorted([...counts])]));
  try {
    writeAtomically(path.resolve(root, file), `${JSON.stringify({ version: VERSION, files }, null, 2)}\n`);
  } catch (error) {
    const message = `The baseline cannot be written (${(error as NodeJS.ErrnoException).code}). Check its folder.`;
    throw new DiagnosticError({ level: "error", code: "write-failed", file, ...FILE_START, message });
  }
}

function sorted<T>(entries: [string, T][]): Record<string, T> {
  return Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b)));
}
