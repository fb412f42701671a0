import { FILE_START } from "@lngkit/core";
import { planAcceptance } from "../src/accept.ts";
import { parseArchiveFile } from "../src/archive-file.ts";
import { parseKeyFile } from "../src/key-file.ts";
import { parseLanguageFile } from "../src/language-file.ts";
import { reconcile } from "../src/reconcile.ts";
import type { Plan, Registry } from "../src/registry.ts";
import { keyed, type Code } from "./project.ts";

/** A registry whose files are texts in a map, for tests that make too many runs to wait for a disk. */
export function memoryProject(languages: string[], namespaces: string[]) {
  const files = new Map<string, string | undefined>();
  const read = (file: string) => JSON.parse(files.get(file) ?? "{}");
  const parsed = <Result>(parse: (file: string, json) => Result, file: string) =>
    parse(file, files.get(file) && { value: read(file), positionOf: () => FILE_START });
  const registry = (): Registry => ({
    sourceLanguage: languages[0],
    languages,
    namespaces: namespaces.map((name) => ({
      name,
      inUse: true,
      keys: parsed(parseKeyFile, `${name}.keys.json`),
      archive: parsed(parseArchiveFile, `${name}.archive.json`),
      languages: new Map(languages.map((tag) => [tag, parsed(parseLanguageFile, `${tag}/${name}.json`)])),
    })),
  });
  function commit<Result extends Plan>(plan: Result) {
    for (const { file, text } of plan.changes) files.set(file, text);
    return plan;
  }
  return {
    read,
    write: (file: string, content: object) => files.set(file, JSON.stringify(content)),
    archived: (namespace: string) => read(`${namespace}.archive.json`).entries ?? [],
    extract: (code: Code) => commit(reconcile(registry(), keyed(code))),
    accept: (keys: string[], language?: string) => commit(planAcceptance(registry(), { keys, language })),
  };
}
