import path, { posix } from "node:path";
import { CONFIG_FILE, type Config } from "@lngkit/project";
import { GITATTRIBUTES, MERGE_RULE } from "./merge-rule.ts";
import { installCommand, LNG_COMMAND } from "./package-manager.ts";
import { startStep } from "./start-step.ts";
import { readersFor, type Survey } from "./survey.ts";

export interface Step {
  text: string;
  /** The file to edit, where it is known. */
  file?: string;
  /** Lines to add or commands to run. */
  code: string[];
}

interface LeftUndone {
  languagesIgnored: boolean;
  needsMergeRule: boolean;
}

const COMPONENTS_STEP: Step = {
  text: "In .vue and .svelte files, write the messages yourself (see node_modules/lngkit/docs/vue-and-svelte.md).",
  code: [],
};

/** What a person has left to do, in order. Set-up that is done already is left out. */
export function nextSteps(project: Survey, config: Config, undone: LeftUndone): Step[] {
  const mergeRule = {
    text: `Make ${GITATTRIBUTES} a plain UTF-8 file, so that git reads it, and add:`,
    code: [MERGE_RULE],
  };
  return [
    installStep(project),
    languagesStep(project, config, undone.languagesIgnored),
    readersStep(project, config),
    localesStep(project, config),
    undone.needsMergeRule ? mergeRule : undefined,
    viteStep(project),
    project.startsManager ? undefined : startStep(project, config),
    nxStep(project),
    ...workSteps(project, config),
  ].filter((step) => step !== undefined);
}

function installStep({ files, root, home, packageManager }: Survey): Step | undefined {
  const owner = files.has(`${home.folder}/package.json`) ? home : root;
  if ("lngkit" in owner.dependencies) return undefined;
  const range = root.dependencies.lngkit;
  // A path in the root's manifest would lead elsewhere from another folder.
  const absolute = (_: string, file: string): string => `file:${path.resolve(files.root, file)}`;
  const specifier =
    typeof range === "string" ? `lngkit@${range.replace(/^file:(.*)/, absolute)}` : "path/to/lngkit.tgz";
  return {
    text: `Make lngkit a dependency of ${owner === root ? "the project" : owner.name}:`,
    code: [installCommand(packageManager, specifier, owner.folder, files.has("pnpm-workspace.yaml"))],
  };
}

function languagesStep({ hasConfig, locales }: Survey, config: Config, isIgnored: boolean): Step | undefined {
  const { languages, sourceLanguage } = config;
  const step = (text: string): Step => ({ text, file: CONFIG_FILE, code: [] });
  if (isIgnored) return step(`Set the languages in ${CONFIG_FILE} yourself: the options do not change a config.`);
  if (!hasConfig && locales && !locales.languages.includes(sourceLanguage)) {
    return step(`Check "sourceLanguage" in ${CONFIG_FILE}: ${locales.folder}/ has no ${sourceLanguage}.`);
  }
  return languages?.every((tag) => tag === sourceLanguage)
    ? step(`Add the languages to translate into to "languages" in ${CONFIG_FILE}.`)
    : undefined;
}

function readersStep(project: Survey, { plugins }: Config): Step | undefined {
  const missing = readersFor(project).filter((reader) => !plugins.includes(reader));
  if (missing.length === 0) return undefined;
  return { text: `Add to "plugins" in ${CONFIG_FILE}:`, file: CONFIG_FILE, code: [`"${missing.join('", "')}"`] };
}

function localesStep({ locales }: Survey, config: Config): Step | undefined {
  if (!locales || locales.namespaces.length > 0) return undefined;
  const [from, to] = [`${locales.folder}/<language>.json`, `${config.locales}/<language>/<namespace>.json`];
  return { text: `To keep your translations, move each ${from} to ${to}, with the catalog's namespace.`, code: [] };
}

function viteStep({ files, home, uses }: Survey): Step | undefined {
  if (!uses.Vite || (home.viteConfig && files.text(home.viteConfig).includes("lngkit/vite"))) return undefined;
  const file = home.viteConfig ?? posix.join(home.folder, "vite.config.mjs");
  const [text, use] = home.viteConfig
    ? [`Add the plug-in to ${file}:`, "plugins: [lngkit()], // beside those that are there"]
    : [`Create ${file}:`, "export default { plugins: [lngkit()] };"];
  return { text, file, code: ['import { lngkit } from "lngkit/vite";', use] };
}

function nxStep({ files, uses }: Survey): Step | undefined {
  if (!uses.Nx || files.text("nx.json").includes("lngkit/nx")) return undefined;
  return {
    text: 'For cached scans, add to "plugins" in nx.json (see node_modules/lngkit/docs/nx.md):',
    file: "nx.json",
    code: ['"lngkit/nx"'],
  };
}

function workSteps({ packageManager, home, catalog, uses }: Survey, { locales }: Config): Step[] {
  const lng = LNG_COMMAND[packageManager];
  const write = {
    text: "Import Lng from the catalog's file, and show a message in a function:",
    code: ['Lng.text("Hello!")'],
  };
  const adopt = { text: "List the hard-coded text, and turn it into messages:", code: [`${lng} find`, `${lng} wrap`] };
  return [
    ...(catalog ? [] : [home.sources.length > 0 ? adopt : write]),
    ...(!catalog && (uses.Vue || uses.Svelte) ? [COMPONENTS_STEP] : []),
    {
      text: `Collect the messages, and translate the files in ${locales}/:`,
      code: [`${lng} extract`],
    },
    { text: "In CI:", code: [`${lng} extract --check`, `${lng} check`] },
  ];
}
