import { FILE_START } from "@lngkit/core";
import { archiveChanges } from "./archive-file.ts";
import { Archive } from "./archive.ts";
import { claimSlots, readClaims } from "./claims.ts";
import { parseLanguageFile } from "./language-file.ts";
import type { FileChange, Registry } from "./registry.ts";
import { sameForms } from "./translation.ts";

/**
 * Archives, as suggestions, the translations that an interrupted write meant for files which have changed since.
 * They may have left another file or the archive already, and so exist nowhere else.
 */
export function rescue({ namespaces }: Registry, unwritten: FileChange[]): FileChange[] {
  const texts = new Map(unwritten.map(({ file, text }) => [file, text]));
  return namespaces.flatMap((stored) => {
    const archive = new Archive(stored.archive.content);
    const claims = claimSlots(stored.keys.messages, new Map(), []);
    for (const [language, current] of stored.languages) {
      const text = texts.get(current.file);
      if (text === undefined || language === stored.keys.header?.sourceLanguage) continue;
      const meant = parseLanguageFile(current.file, { value: JSON.parse(text), positionOf: () => FILE_START });
      const present = new Map(readClaims(current, claims).found.map(({ claim, translation }) => [claim, translation]));
      for (const { claim, translation } of readClaims(meant, claims).found) {
        if (sameForms(translation, present.get(claim) ?? {})) continue;
        archive.store({ key: claim.key, language, source: claim.source, translation, reason: "suggested" });
      }
    }
    return archiveChanges(stored.archive, archive);
  });
}
