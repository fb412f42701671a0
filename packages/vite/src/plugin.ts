import fs from "node:fs";
import path from "node:path";
import { extract } from "@lngkit/commands/extract";
import { CONFIG_FILE, projectRoot } from "@lngkit/project";
import type { Plugin } from "vite";
import { DevSession } from "./dev-session.ts";
import { buildFailure, warningSummary } from "./reports.ts";
import { LANGUAGE_PREFIX, languageModule, OPTIONS_ID, optionsModule } from "./virtual-modules.ts";
import { Translations } from "./translations.ts";

export interface PluginOptions {
  /** The project's folder, from Vite's root. By default, the nearest with a `lngkit.config.json`, else that root. */
  cwd?: string;
}

/**
 * Serves `virtual:lngkit`, extracts on each save in the dev server, and checks the registry before a build.
 * @example export default defineConfig({ plugins: [lngkit()] });
 */
export function lngkit({ cwd }: PluginOptions = {}): Plugin {
  // By environment, since a restart makes the new server before it closes the old one.
  const sessions = new WeakMap<object, DevSession>();
  let root: string;

  return {
    name: "lngkit",
    configResolved(config) {
      root = cwd === undefined ? nearestProject(config.root) : projectRoot(path.resolve(config.root, cwd));
    },
    configureServer(server) {
      if (server.config.plugins.some(({ name }) => /^vitest(:|$)/.test(name))) return;
      const session = new DevSession(server, root);
      for (const environment of Object.values(server.environments)) sessions.set(environment, session);
    },
    async buildStart() {
      if (this.environment.mode !== "build") return;
      const result = await extract({ cwd: root, check: true });
      const warnings = warningSummary(result.diagnostics);
      if (warnings) this.warn(warnings);
      if (!result.ok) this.error(buildFailure(result, root));
    },
    resolveId: {
      filter: { id: /^\0?virtual:lngkit(\/[\w-]+)?(\?|$)/ },
      handler: (id) => id.replace(/^\0?([^?]*).*/, "\0$1"),
    },
    load: {
      filter: { id: /^\0virtual:lngkit(\/[\w-]+)?$/ },
      async handler(id) {
        const isBuild = this.environment.mode === "build";
        const session = sessions.get(this.environment);
        await session?.extracted;
        const translations = new Translations(root, !isBuild || this.environment.config.mode !== "production");
        const language = id.slice(LANGUAGE_PREFIX.length);
        const code =
          id === OPTIONS_ID ? optionsModule(translations, !isBuild) : languageModule(translations.jsonOf(language));
        session?.noteServed(id, code);
        if (isBuild) for (const file of translations.filesRead) this.addWatchFile(file);
        return code;
      },
    },
    async closeBundle() {
      await sessions.get(this.environment)?.close();
    },
  };
}

function nearestProject(start: string): string {
  for (let folder = path.resolve(start); ; folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, CONFIG_FILE))) return folder;
    if (folder === path.dirname(folder)) return path.resolve(start);
  }
}
