import type { Diagnostic } from "@lngkit/core";
import { placeOf, type Leaf } from "./language-file.ts";
import type { Sheet } from "./sheet.ts";

/** A warning for each translation that is served although it may have been made for an earlier text. */
export function unconfirmedIn({ draft, language, file, translations }: Sheet): Diagnostic[] {
  const doubtful = new Map<string, Leaf | undefined>();
  for (const [key, translation] of translations) {
    const source = draft.archive.mentions(key) && draft.messages.get(key)?.message;
    if (source && draft.archive.isUnconfirmed({ key, language, source, translation })) doubtful.set(key, undefined);
  }
  if (doubtful.size === 0) return [];
  for (const leaf of file.leaves) {
    const key = draft.claims.get(leaf.slot)?.claim.key;
    if (key !== undefined && doubtful.has(key)) doubtful.set(key, doubtful.get(key) ?? leaf);
  }
  return [...doubtful].map(([key, leaf]) => {
    const source = draft.messages.get(key)?.message;
    const message =
      `The text of "${key}" was edited, and this translation may be for an earlier one. ` +
      `If it fits ${JSON.stringify(source?.text ?? source?.other)}, run: lng accept ${key} --language ${language}`;
    return { level: "warning", code: "unconfirmed-translation", ...placeOf(file, leaf), message };
  });
}
