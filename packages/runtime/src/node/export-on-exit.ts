import { exportLanguage, namespacesToExport, nest, shownTexts, suppliersOf, untranslatedTexts } from "../export.ts";
import { sourceLanguageOf } from "../languages.ts";
import { ask, keep, track } from "../loading.ts";
import { flatten, type Texts } from "../provider.ts";
import { report, state, type Namespace } from "../state.ts";
import { absolutePath, languageFile } from "./file-provider.ts";
import { readLanguageFile } from "./language-file.ts";
import { writeAtomically } from "./write-atomically.ts";

/**
 * When the process exits, writes the current language's export to `<folder>/<language>/<namespace>.json`.
 * A translation that is already there stays. Returns the function that calls it off.
 */
export function exportOnExit(folder: string | URL): () => void {
  const root = absolutePath(folder);
  // Nothing can be awaited at exit, so what an asynchronous provider has is fetched ahead.
  const prefetch = (): void => void track(exportLanguage(state.language).catch(report));
  const write = (): void => {
    for (const namespace of namespacesToExport()) {
      try {
        writeNamespace(root, namespace, state.language);
      } catch (error) {
        if (state.session.onError) report(error);
        else console.error(`Could not export ${namespace.name}: ${(error as Error).message}`);
        process.exitCode ||= 1;
      }
    }
  };
  if (state.session.loaded.size > 0) prefetch();
  state.listeners.add(prefetch);
  process.once("exit", write);
  return () => {
    state.listeners.delete(prefetch);
    process.off("exit", write);
  };
}

function writeNamespace(root: string, namespace: Namespace, language: string): void {
  for (const supplier of suppliersOf(namespace, language)) loadAtOnce(namespace, supplier);
  const file = languageFile(root, language, namespace.name);
  const present = flatten(readLanguageFile(file));
  const texts = merge(present, namespace, language);
  if (Object.entries(texts).every(([key, text]) => (present[key] ?? "") === text)) return;
  writeAtomically(file, `${JSON.stringify(nest(texts), null, 2)}\n`);
}

/** Covers a `process.exit()` that comes before the prefetch has ended, for providers that answer synchronously. */
function loadAtOnce(namespace: Namespace, language: string): void {
  if (state.session.provided[`${language}/${namespace.name}`]) return;
  const answers = ask(namespace, language).map((answer) => (answer instanceof Promise ? undefined : answer));
  keep(namespace, language, answers);
}

/** A text in the file gives way only if it is no translation: it is the source text, or in the source language. */
function merge(present: Texts, namespace: Namespace, language: string): Texts {
  const untranslated = untranslatedTexts(namespace, language);
  const isSource = language === sourceLanguageOf(namespace);
  const merged = Object.assign(Object.create(null) as Texts, present);
  for (const [key, text] of Object.entries(shownTexts(namespace, language))) {
    if (isSource || !present[key] || present[key] === untranslated[key]) merged[key] = text;
  }
  return merged;
}
