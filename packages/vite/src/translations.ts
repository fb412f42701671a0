import fs from "node:fs";
import path from "node:path";
import { invalidFile, isNamespace, PSEUDO_LANGUAGES } from "@lngkit/core";
import { loadConfig, localesFolderOf, readJsonFile, type Config } from "@lngkit/project";
import { localesFolders, normalFolder, readFolder } from "@lngkit/registry";

/** What a project has to serve, as it is on disk now. */
export class Translations {
  readonly sourceLanguage: string;
  readonly languages: string[];
  /** Absolute paths. */
  readonly filesRead: string[] = [];
  readonly #config: Config;
  readonly #folders: ReturnType<typeof readFolder>[];

  constructor(root: string, withPseudoLanguages: boolean) {
    const config = (this.#config = loadConfig(root));
    this.#folders = localesFolders(config).map((folder) => readFolder(root, folder));
    const found = this.#folders.flatMap(({ languages }) => [...languages.keys()]).sort();
    const real = (config.languages ?? found).filter((language) => !PSEUDO_LANGUAGES.includes(language));
    const pseudo = PSEUDO_LANGUAGES.filter((language) => withPseudoLanguages && found.includes(language));
    this.sourceLanguage = config.sourceLanguage;
    this.languages = [...new Set([config.sourceLanguage, ...real, ...pseudo])];
  }

  /** A language's resources by namespace, without its gaps. */
  jsonOf(language: string): string {
    const namespaces = this.#filesOf(language).map(([namespace, file]) => [namespace, this.#read(file)]);
    return JSON.stringify(Object.fromEntries(namespaces));
  }

  #filesOf(language: string): [namespace: string, file: string][] {
    return this.#folders.flatMap((folder) => {
      const spelling = folder.languages.get(language);
      if (!spelling) return [];
      const names = fs.readdirSync(path.resolve(this.#config.root, folder.path, spelling)).sort();
      return names
        .map((name) => /^(.*)\.json$/.exec(name)?.[1] ?? "")
        .filter((name) => isNamespace(name) && normalFolder(localesFolderOf(this.#config, name)) === folder.path)
        .map((name): [string, string] => [name, `${folder.path}/${spelling}/${name}.json`]);
    });
  }

  #read(file: string): unknown {
    const json = readJsonFile(this.#config.root, file);
    if (!json) return undefined;
    this.filesRead.push(path.resolve(this.#config.root, file));
    if (typeof json.value === "object" && json.value && !Array.isArray(json.value)) return withoutGaps(json.value);
    throw invalidFile(file, "The file must hold a JSON object of translations.");
  }
}

/** An array becomes an object, so that its texts keep their indexes. */
function withoutGaps(node: unknown): unknown {
  if (typeof node !== "object") return typeof node === "string" && node ? node : undefined;
  const members = Object.entries(node ?? {}).map(([name, member]) => [name, withoutGaps(member)]);
  const kept = members.filter(([, member]) => member !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}
