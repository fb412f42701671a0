import { formKey, isPlural, PLURAL_CATEGORIES, type Form, type Message } from "@lngkit/core";
import type { FormerMessage } from "./archive.ts";
import type { Messages } from "./key-file.ts";
import { isFlat, isText, type LanguageFile, type Leaf } from "./language-file.ts";
import type { Translation } from "./translation.ts";

/** The message that the values under a key are taken to translate. */
export interface Claim {
  key: string;
  source: Message;
  /** In the key file, in the code alone, or in the archive's history alone. */
  standing: "registered" | "new" | "former";
}

/** The slots that lngkit owns. Every other value in a language file is foreign. */
export type Claims = Map<string, { claim: Claim; form: Form }>;

export function claimSlots(registered: Messages, arrived: Messages, history: FormerMessage[]): Claims {
  const claims: Claims = new Map();
  function add(claim: Claim): void {
    const { key, source } = claim;
    if (isPlural(source)) PLURAL_CATEGORIES.forEach((form) => own(formKey(key, form, source.ordinal), claim, form));
    else own(key, claim, "text");
  }
  function own(slot: string, claim: Claim, form: Form): void {
    if (!claims.has(slot)) claims.set(slot, { claim, form });
  }
  registered.forEach(({ message }, key) => add({ key, source: message, standing: "registered" }));
  arrived.forEach(({ message }, key) => add({ key, source: message, standing: "new" }));
  // The message that a key held when it was removed is its latest.
  for (const latest of [true, false]) {
    for (const { key, source, reason } of history) {
      if ((reason === "removed") === latest) add({ key, source, standing: "former" });
    }
  }
  return claims;
}

export interface Found {
  claim: Claim;
  translation: Translation;
  leaf: Leaf;
}

export interface Reading {
  found: Found[];
  /** Values written flat that a nested one hides, as it does in i18next. */
  hidden: Found[];
  foreign: Leaf[];
}

/** Sorts the values of a language file by the message that they translate. */
export function readClaims({ leaves }: LanguageFile, claims: Claims): Reading {
  const found = new Map<Claim, Found>();
  const hidden: Found[] = [];
  const foreign: Leaf[] = [];
  for (const leaf of leaves) {
    const owner = claims.get(leaf.slot);
    if (!owner || !isText(leaf.value)) {
      foreign.push(leaf);
      continue;
    }
    if (!leaf.value) continue;
    const { claim, form } = owner;
    let item = found.get(claim);
    if (!item) found.set(claim, (item = { claim, translation: {}, leaf }));
    const rival = item.translation[form];
    if (rival === undefined || !isFlat(leaf)) item.translation[form] = leaf.value;
    if (rival !== undefined && rival !== leaf.value) {
      hidden.push({ claim, leaf, translation: { [form]: isFlat(leaf) ? leaf.value : rival } });
    }
  }
  return { found: [...found.values()], hidden, foreign };
}
