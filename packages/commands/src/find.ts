import path from "node:path";
import { compareText, hasErrors, type Diagnostic } from "@lngkit/core";
import { isScript, listFiles } from "@lngkit/extractor";
import { loadConfig, projectPath } from "@lngkit/project";
import { pathTest } from "./chosen-paths.ts";
import { baselineOf, beyondBaseline, DEFAULT_BASELINE, readBaseline, sizeOf, writeBaseline } from "./find-baseline.ts";
import { findInFile } from "./find-in-file.ts";
import { withoutMembers } from "./find-members.ts";

export interface FindOptions {
  /** The project's folder. By default, the working directory. */
  cwd?: string;
  /** Files and folders. By default, the whole project. */
  paths?: string[];
  baseline?: string;
  updateBaseline?: boolean;
}

export interface FindResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  fileCount: number;
  /** Component files, such as `.vue`. */
  unsearchedFiles: string[];
  /** Of the searched files: how many findings it `accepted`, and how many of its entries are `gone` from the code. */
  baseline?: { file: string; accepted: number; gone: number; updated: boolean };
}

/** Lists the hard-coded text that the baseline does not hold, or writes it all to the baseline. */
export async function find(options: FindOptions): Promise<FindResult> {
  const { cwd = ".", paths = [], baseline, updateBaseline = false } = options;
  const config = loadConfig(cwd);
  const { root } = config;
  const isChosen = pathTest(root, paths);
  const file = projectPath(root, path.resolve(root, baseline ?? DEFAULT_BASELINE));
  const known = readBaseline(root, file, { required: baseline !== undefined && !updateBaseline });

  const sources = listFiles(config).sources.filter(isChosen).sort(compareText);
  const scripts = sources.filter(isScript);
  const searches = scripts.map((script) => findInFile(root, script));
  const candidates = searches.flatMap((search) => search.texts);
  const texts = await withoutMembers(config, candidates);
  const failures = searches.flatMap((search) => search.failures);
  const counts = { fileCount: scripts.length, unsearchedFiles: sources.filter((source) => !isScript(source)) };
  const entries = [...(known ?? [])];

  if (updateBaseline) {
    if (failures.length > 0) return { ok: false, diagnostics: failures, ...counts };
    writeBaseline(root, file, new Map([...entries.filter(([source]) => !isChosen(source)), ...baselineOf(texts)]));
    return { ok: true, diagnostics: [], ...counts, baseline: { file, accepted: texts.length, gone: 0, updated: true } };
  }
  const fresh = beyondBaseline(texts, known ?? new Map());
  const diagnostics = [...fresh.map(({ diagnostic }) => diagnostic), ...failures];
  const accepted = texts.length - fresh.length;
  const wasSearched = (source: string): boolean => isChosen(source) && !failures.some((each) => each.file === source);
  const gone = sizeOf(new Map(entries.filter(([source]) => wasSearched(source)))) - accepted;
  const compared = known && { baseline: { file, accepted, gone, updated: false } };
  return { ok: !hasErrors(diagnostics), diagnostics, ...counts, ...compared };
}
