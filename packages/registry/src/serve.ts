import type { Translated } from "./archive.ts";
import type { Sheet } from "./sheet.ts";
import { sameForms } from "./translation.ts";

/** Serves a translation. Its rivals stay in the archive, but are no longer suggested. */
export function serve({ draft: { archive }, translations }: Sheet, served: Translated): void {
  const { key, language, source, translation } = served;
  const present = translations.get(key);
  const rivals: Translated[] = [
    ...archive.entries.remove(key, (entry) => entry.language === language && entry.reason === "suggested"),
    ...archive.served.of(key).filter((other) => other.language === language),
    ...(present ? [{ key, language, source, translation: present }] : []),
  ];
  for (const rival of rivals) {
    if (!sameForms(rival.translation, translation)) archive.store({ ...rival, reason: "replaced" });
  }
  translations.set(key, translation);
  archive.serve(served);
}
