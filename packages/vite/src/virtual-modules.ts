import type { Translations } from "./translations.ts";

export const OPTIONS_ID = "\0virtual:lngkit";
export const LANGUAGE_PREFIX = `${OPTIONS_ID}/`;

/** It brings `{ language, json }`. */
export const TRANSLATIONS_EVENT = "lngkit:translations";
export const FIXED_EVENT = "lngkit:fixed";
/** From a page, once Vite has updated it. */
export const UPDATED_EVENT = "lngkit:updated";

/**
 * A browser remembers a failed import for as long as the page lives, so a further attempt needs another URL.
 * Only the bundler knows the first, and it has written it into the function that imports the chunk.
 */
const PROVIDER = String.raw`
const loads = new Map();
const failures = new Map();

function importChunk(language) {
  const chunk = chunks.get(language);
  const url = failures.has(language) && /\bimport\(\s*["'\x60]([^"'\x60?]+)/.exec(chunk)?.[1];
  return url ? import(/* @vite-ignore */ url + "?attempt=" + failures.get(language)) : chunk();
}

function loadChunk(language) {
  const loading = importChunk(language).then((chunk) => chunk.default);
  loads.set(language, loading);
  loading.catch(() => {
    failures.set(language, (failures.get(language) ?? 0) + 1);
    if (loads.get(language) === loading) loads.delete(language);
  });
  return loading;
}

const provider = {
  async load(language, namespace) {
    if (!chunks.has(language)) return undefined;
    const namespaces = await (loads.get(language) ?? loadChunk(language));
    return Object.hasOwn(namespaces, namespace) ? namespaces[namespace] : undefined;
  },
};`;

/** The manager is taken from where all copies of the runtime keep it, as the app may know the package by either name. */
const HOT_RELOAD = `
import.meta.hot?.on("${TRANSLATIONS_EVENT}", ({ language, json }) => {
  loads.set(language, Promise.resolve(JSON.parse(json)));
  globalThis[Symbol.for("lngkit")]?.manager?.reload().catch(console.error);
});
import.meta.hot?.on("vite:afterUpdate", () => import.meta.hot.send("${UPDATED_EVENT}"));
import.meta.hot?.on("${FIXED_EVENT}", () => {
  globalThis.document?.querySelectorAll("vite-error-overlay").forEach((overlay) => overlay.close());
});`;

export function optionsModule({ languages, sourceLanguage }: Translations, isHot: boolean): string {
  const chunks = languages.map((language) => `["${language}", () => import("virtual:lngkit/${language}")]`);
  return [
    `const chunks = new Map([${chunks.join(", ")}]);`,
    PROVIDER,
    `export const options = { languages: ${JSON.stringify(languages)}, sourceLanguage: "${sourceLanguage}", provider };`,
    isHot ? HOT_RELOAD : "",
  ].join("\n");
}

/** `JSON.parse` is quicker than a literal, and takes `__proto__` for a name like any other. */
export function languageModule(json: string): string {
  return `export default JSON.parse(${JSON.stringify(json)});`;
}
