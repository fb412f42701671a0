import path from "node:path";
import { compareDiagnostics, type Diagnostic } from "@lngkit/core";
import { isScript, listFiles } from "@lngkit/extractor";
import { loadConfig, projectPath } from "@lngkit/project";
import { planWrap } from "@lngkit/rewrite";
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { pathTest } from "./chosen-paths.ts";
import { isFinding } from "./finding.ts";
import { SourceTexts } from "./source-texts.ts";

export interface WrapOptions {
  cwd?: string;
  /** Files and folders; by default, the whole project. */
  paths?: string[];
  toCatalog?: boolean;
  catalog?: string;
  dryRun?: boolean;
}

export interface WrapResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  messageCount: number;
  changedFiles: string[];
  /** The changes of a dry run, as a unified diff. */
  diff?: string;
}

/** Rewrites hard-coded text to messages. It throws only where it cannot run. */
export function wrap({ cwd = ".", paths = [], toCatalog = false, catalog, dryRun }: WrapOptions = {}): WrapResult {
  const config = loadConfig(cwd);
  const { root } = config;
  const relative = (given: string): string => projectPath(root, path.resolve(root, given));
  try {
    const files = listFiles(config).sources.filter(isScript);
    const selected = new Set(files.filter(pathTest(root, paths)));
    const sources = new SourceTexts(root, files);
    const { texts } = sources;
    const plan = planWrap({ root, texts, selected, toCatalog, catalog: catalog && relative(catalog) });
    if (!dryRun) sources.replace(plan.changes);
    const patchOf = ([file, text]: [string, string]): string =>
      createTwoFilesPatch(`a/${file}`, `b/${file}`, texts.get(file)!, text, undefined, undefined, {
        context: 3,
        headerOptions: FILE_HEADERS_ONLY,
      });
    return {
      ok: true,
      diagnostics: [...sources.unread.filter(({ file }) => selected.has(file)), ...plan.diagnostics].sort(
        compareDiagnostics,
      ),
      messageCount: plan.messageCount,
      changedFiles: [...plan.changes.keys()].sort(),
      ...(dryRun && { diff: [...plan.changes].map(patchOf).join("") }),
    };
  } catch (error) {
    if (!isFinding(error)) throw error;
    return { ok: false, diagnostics: error.diagnostics, messageCount: 0, changedFiles: [] };
  }
}
