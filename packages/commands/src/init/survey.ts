import { listFiles } from "@lngkit/extractor";
import { CONFIG_FILE, type Config } from "@lngkit/project";
import { findLocales, type ExistingLocales } from "./existing-locales.ts";
import { packageManagerOf, type PackageManager } from "./package-manager.ts";
import { mostFitting, packagesOf, workspaceGlobs, type Package } from "./packages.ts";
import { ProjectFiles } from "./project-files.ts";

type Tool = "Nx" | "Vite" | "React" | "Vue" | "Svelte" | "TypeScript" | "i18next";

/** What a project is made of, before anything is written. */
export interface Survey {
  files: ProjectFiles;
  hasConfig: boolean;
  packageManager: PackageManager;
  root: Package;
  /** The package that gets the catalog, and that the next steps speak of. */
  home: Package;
  uses: Record<Tool, boolean>;
  locales: ExistingLocales | undefined;
  /** The first source that declares a catalog. */
  catalog: string | undefined;
  startsManager: boolean;
}

export function survey(config: Config): Survey {
  const files = new ProjectFiles(config.root);
  const { sources, projects, folders } = listFiles(config, { within: ".", extensions: [".vue", ".svelte"] });
  const packages = packagesOf(files, projects, sources);
  const home = mostFitting(files, packages);
  const dependsOn = (name: string): boolean => packages.some(({ dependencies }) => name in dependencies);
  const hasSource = (pattern: RegExp): boolean => sources.some((file) => pattern.test(file));
  const users = usersOfLngkit(files, sources);
  return {
    files,
    hasConfig: files.has(CONFIG_FILE),
    packageManager: packageManagerOf(files),
    root: packages[0],
    home,
    uses: {
      Nx: files.has("nx.json"),
      Vite: !!home.viteConfig || "vite" in home.dependencies,
      React: dependsOn("react"),
      Vue: dependsOn("vue") || hasSource(/\.vue$/),
      Svelte: dependsOn("svelte") || hasSource(/\.svelte$/),
      TypeScript: isTypeScript(files, home),
      i18next: ["i18next", "react-i18next", "next-i18next", "i18next-vue"].some(dependsOn),
    },
    locales: findLocales(files, folders),
    catalog: users.find(({ code }) => /\bcatalog(\s*[(<]|\s+as\s)/.test(code))?.file,
    startsManager: users.some(({ code }) => /\b(manager\.start|startFromConfig)\(/.test(code)),
  };
}

export function detectedIn({ files, packageManager, uses }: Survey): string[] {
  const tools = Object.entries(uses).flatMap(([tool, isUsed]) => (isUsed ? tool : []));
  return [workspaceGlobs(files).length > 0 ? `${packageManager} workspaces` : packageManager, ...tools];
}

/** The readers that the project's components need. */
export function readersFor({ uses }: Survey): string[] {
  return [uses.Vue ? "lngkit/vue" : [], uses.Svelte ? "lngkit/svelte" : []].flat();
}

/** A JavaScript project may well have `typescript` for its linter, so its sources have the first word. */
function isTypeScript(files: ProjectFiles, { folder, sources, dependencies }: Package): boolean {
  if (files.has(`${folder}/tsconfig.json`)) return true;
  const code = sources.filter((file) => !/\.(config\.\w+|d\.[cm]?ts)$/.test(file));
  return code.length > 0 ? code.some((file) => /\.[cm]?tsx?$/.test(file)) : "typescript" in dependencies;
}

/** By text, not by extraction: an empty catalog has no message, and the readers are not configured yet. */
function usersOfLngkit(files: ProjectFiles, sources: string[]): { file: string; code: string }[] {
  return sources.flatMap((file) => {
    const text = files.text(file);
    return /["']lngkit(\/node)?["']/.test(text) ? { file, code: text.replace(/^[ \t]*(\/\/|\/?\*).*/gm, "") } : [];
  });
}
