import { posix } from "node:path";
import type { Config } from "@lngkit/project";
import type { Step } from "./next-steps.ts";
import type { Survey } from "./survey.ts";

/** How this kind of app starts the manager. */
export function startStep(project: Survey, config: Config): Step {
  const { uses } = project;
  const languages = `languages: ${JSON.stringify(config.languages ?? [config.sourceLanguage]).replaceAll(",", ", ")}`;
  const options =
    config.sourceLanguage === "en" ? languages : `sourceLanguage: "${config.sourceLanguage}", ${languages}`;
  if (uses.i18next) {
    return {
      text: "After i18next.init has finished, share the instance (see node_modules/lngkit/docs/from-i18next.md):",
      code: [
        'import { manager } from "lngkit";',
        `await manager.start({ i18next, ${options}, language: i18next.resolvedLanguage });`,
      ],
    };
  }
  if (uses.Vite) return viteStart(project);
  if (uses.React || uses.Vue || uses.Svelte) {
    return {
      text: `Serve ${config.locales}/ as /locales, and start the manager before the app renders (see node_modules/lngkit/docs/providers.md):`,
      code: [
        'import { httpProvider, manager } from "lngkit";',
        `await manager.start({ ${options}, provider: httpProvider("/locales/{{language}}/{{namespace}}.json") });`,
      ],
    };
  }
  return {
    text: "Start the manager at the top of your program:",
    code: ['import { startFromConfig } from "lngkit/node";', "await startFromConfig();"],
  };
}

function viteStart({ files, home, uses }: Survey): Step {
  const scripts = files.text(`${home.folder}/index.html`).match(/<script\b[^>]*>/g) ?? [];
  const entry = scripts
    .filter((tag) => /\btype=["']?module/.test(tag))
    .map((tag) => posix.join(home.folder, /\bsrc=["']?([^"'\s>]+)/.exec(tag)?.[1] ?? "\0"))
    .find((file) => files.has(file));
  return {
    text: `Start the manager at the top of ${entry ?? "the app's entry"}:`,
    file: entry,
    code: [
      ...(uses.TypeScript ? ['/// <reference types="lngkit/vite/client" />'] : []),
      'import { browserStore, manager } from "lngkit";',
      'import { options } from "virtual:lngkit";',
      "await manager.start({ ...options, store: browserStore() });",
    ],
  };
}
