import fs from "node:fs";
import path from "node:path";
import { FILE_START, DiagnosticError, type Diagnostic } from "@lngkit/core";
import { CONFIG_FILE, loadConfig } from "@lngkit/project";
import { firstCatalog } from "./init/first-catalog.ts";
import { firstConfig, type LanguageOptions } from "./init/first-config.ts";
import { GITATTRIBUTES, mergeRuleFor } from "./init/merge-rule.ts";
import { nextSteps, type Step } from "./init/next-steps.ts";
import { detectedIn, survey } from "./init/survey.ts";

export { GITATTRIBUTES, MERGE_RULE } from "./init/merge-rule.ts";

export interface InitOptions extends LanguageOptions {
  cwd?: string;
}

export interface InitResult {
  ok: boolean;
  diagnostics: Diagnostic[];
  /** The package manager, then the tools and frameworks. */
  detected: string[];
  changedFiles: string[];
  /** The config and the catalog, where the project had them already. */
  keptFiles: string[];
  steps: Step[];
}

/** Sets a project up. It adds what is missing and replaces nothing, so a second run changes nothing. */
export async function init({ cwd = ".", ...options }: InitOptions = {}): Promise<InitResult> {
  const before = loadConfig(cwd);
  const project = survey(before);
  const config = await firstConfig(project, options);
  const catalog = project.catalog ? undefined : firstCatalog(project);
  const mergeRule = mergeRuleFor(before.root);

  const additions: [file: string, text: string | undefined][] = [
    [CONFIG_FILE, config],
    [catalog?.file ?? "", catalog?.text],
    [GITATTRIBUTES, mergeRule.addition],
  ];
  const changedFiles = additions.flatMap(([file, text]) => (text ? add(before.root, file, text) : []));
  const languagesIgnored = project.hasConfig && (options.languages ?? options.sourceLanguage) !== undefined;
  return {
    ok: true,
    diagnostics: [],
    detected: detectedIn(project),
    changedFiles,
    keptFiles: [project.hasConfig ? CONFIG_FILE : [], project.catalog ?? []].flat(),
    steps: nextSteps(project, loadConfig(cwd), { languagesIgnored, needsMergeRule: mergeRule.isUnusable }),
  };
}

function add(root: string, file: string, text: string): string {
  try {
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    fs.writeFileSync(path.join(root, file), text, { flag: file === GITATTRIBUTES ? "a" : "wx" });
    return file;
  } catch (error) {
    const message = `The file cannot be written (${(error as NodeJS.ErrnoException).code}). Check its folder, and run lng init again.`;
    throw new DiagnosticError({ level: "error", code: "write-failed", file, ...FILE_START, message });
  }
}
