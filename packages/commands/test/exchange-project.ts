import { inlineKey, type Message } from "@lngkit/core";
import { loadConfig } from "@lngkit/project";
import { updateRegistry } from "@lngkit/registry";
import { createProject } from "@lngkit/test-kit";
import { importFile, type ImportOptions } from "../src/import.ts";

/** Messages by `key` or `namespace:key`. A key that starts with `#` stands for the message's inline key. */
export type Texts = Record<string, string | Message>;

/** A project whose registry is on disk, and has been brought up to date with the given messages. */
export async function exchangeProject(texts: Texts, languages = ["de", "pl"]) {
  const project = createProject({ "lngkit.config.json": { languages } });
  function extract(now: Texts) {
    const messages = Object.entries(now).map(([name, text]) => {
      const [key = "", namespace = "shop"] = name.split(":").reverse();
      const message = typeof text === "string" ? { text } : text;
      return { namespace, key: key.startsWith("#") ? inlineKey(message) : key, message, files: ["src/lng.ts"] };
    });
    return updateRegistry(loadConfig(project.root), messages, {});
  }
  await extract(texts);
  return Object.assign(project, {
    extract,
    importCsv(lines: string[], options: Partial<ImportOptions> = {}) {
      project.write("in.csv", lines.join("\n"));
      return importFile({ cwd: project.root, file: "in.csv", ...options });
    },
    archived: () => (project.read("locales/shop.archive.json") as { entries: object[] }).entries,
  });
}
