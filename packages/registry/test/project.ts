import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { inlineKey, type KeyedMessage, type Message } from "@lngkit/core";
import type { Config } from "@lngkit/project";
import { onTestFinished } from "vitest";
import { acceptTranslations, updateRegistry } from "../src/index.ts";

/** Messages by key. A key may start with its namespace, as in `admin:Save`; the default is `shop`. */
export type Code = Record<string, string | Message>;

const messageOf = (text: string | Message) => (typeof text === "string" ? { text } : text);

export const keyOf = (text: string | Message) => inlineKey(messageOf(text));

export const inline = (...texts: (string | Message)[]): Code =>
  Object.fromEntries(texts.map((text) => [keyOf(text), text]));

export function keyed(code: Code): KeyedMessage[] {
  return Object.entries(code).map(([name, text]) => {
    const [key, namespace = "shop"] = name.split(":").reverse();
    return { namespace, key: key!, message: messageOf(text), files: ["src/lng.ts"] };
  });
}

export function createProject(settings: Partial<Config> = {}) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "lngkit-registry-"));
  onTestFinished(() => fs.rmSync(root, { recursive: true, force: true }));
  const config: Config = {
    root,
    sourceLanguage: "en",
    languages: ["en", "de"],
    locales: "locales",
    include: undefined,
    exclude: [],
    namespaces: new Map(),
    plugins: [],
    provider: { name: "files", options: {} },
    ...settings,
  };
  const at = (file: string) => path.resolve(root, "locales", file);
  const project = {
    config,
    at,
    extract: (code: Code, options = {}) => updateRegistry(config, keyed(code), options),
    accept: (keys: string[] = [], language?: string) => acceptTranslations(config, { keys, language }),
    text: (file: string) => fs.readFileSync(at(file), "utf8"),
    read: (file: string) => JSON.parse(project.text(file)),
    write(file: string, content: unknown) {
      fs.mkdirSync(path.dirname(at(file)), { recursive: true });
      fs.writeFileSync(at(file), typeof content === "string" ? content : `${JSON.stringify(content, null, 2)}\n`);
    },
    archived: (namespace = "shop") =>
      fs.existsSync(at(`${namespace}.archive.json`)) ? project.read(`${namespace}.archive.json`).entries : [],
    /** Every file and folder, with the content of the files. */
    snapshot() {
      const names = fs.readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
      const contentOf = (file: string) => (fs.statSync(file).isFile() ? fs.readFileSync(file, "utf8") : null);
      return Object.fromEntries(
        names.map((name) => [name.replaceAll(path.sep, "/"), contentOf(path.join(root, name))]),
      );
    },
  };
  return project;
}

export async function translatedProject(code: Code, german: object, settings: Partial<Config> = {}) {
  const project = createProject(settings);
  await project.extract(code);
  project.write("de/shop.json", german);
  return project;
}
