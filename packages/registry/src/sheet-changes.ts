import { formKey, FORMS, formsNeeded, isPlural, type Diagnostic } from "@lngkit/core";
import { jsonText } from "./file-format.ts";
import { isFlat, isText, placeOf, type Leaf } from "./language-file.ts";
import { isEmpty, rewriteTree } from "./language-tree.ts";
import type { FileChange } from "./registry.ts";
import type { Sheet } from "./sheet.ts";

type Slots = Map<string, string>;

/** Each slot of a language file with its text: the language's own forms, and any other that has a text. */
export function slotsOf({ draft, language, translations }: Sheet, isSource: boolean): Slots {
  const slots: Slots = new Map();
  draft.messages.forEach(({ message }, key) => {
    const texts = isSource ? message : translations.get(key);
    if (!isPlural(message)) {
      slots.set(key, texts?.text ?? "");
      return;
    }
    const needed = formsNeeded(message, language);
    for (const form of FORMS) {
      const text = texts?.[form] ?? (needed.includes(form) ? (isSource ? message.other : "") : undefined);
      if (text !== undefined) slots.set(formKey(key, form, message.ordinal), text);
    }
  });
  return slots;
}

export function sheetChanges(sheet: Sheet, slots: Slots): FileChange[] {
  const { file, json } = sheet.file;
  const { same, odd } = compare(sheet, slots);
  if (json ? holds(sheet, slots, same, odd) : slots.size === 0) return [];
  const removed = odd.filter((leaf) => sheet.draft.claims.has(leaf.slot) && (isFlat(leaf) || !slots.has(leaf.slot)));
  const written: Slots = new Map();
  slots.forEach((text, slot) => same.has(slot) || written.set(slot, text));
  const tree = rewriteTree(json?.value ?? {}, removed, written);
  return [{ file, text: isEmpty(tree) ? undefined : jsonText(tree) }];
}

/** Finds the slots that the file has just as they would be written, which are nearly all, and its other texts. */
function compare({ file }: Sheet, slots: Slots): { same: Set<string>; odd: Leaf[] } {
  const same = new Set<string>();
  const odd: Leaf[] = [];
  file.leaves.forEach((leaf) => {
    if (slots.get(leaf.slot) === leaf.value && !isFlat(leaf)) same.add(leaf.slot);
    else if (isText(leaf.value)) odd.push(leaf);
  });
  return { same, odd };
}

/** Compares by content. A left-out `""` is no change, except that a message gets its slots when it arrives. */
function holds({ draft }: Sheet, slots: Slots, same: Set<string>, odd: Leaf[]): boolean {
  const alike = new Set<string>();
  for (const { slot, value } of odd) {
    const text = slots.get(slot);
    if (text === undefined) {
      const key = draft.claims.get(slot)?.claim.key;
      if (key !== undefined && (value || draft.departed.has(key))) return false;
    } else if (text === (value ?? "")) alike.add(slot);
    else return false;
  }
  if (same.size === slots.size) return true;
  for (const [slot, text] of slots) {
    if (same.has(slot) || alike.has(slot)) continue;
    if (text || draft.arrived.has(draft.claims.get(slot)?.claim.key ?? slot)) return false;
  }
  return true;
}

/** The foreign values that writing the slots would overwrite. */
export function conflictsOf({ file, foreign }: Sheet, slots: Slots): Diagnostic[] {
  if (foreign.length === 0) return [];
  const branches = new Map<string, string>();
  for (const slot of slots.keys()) {
    for (let dot = slot.indexOf("."); dot >= 0; dot = slot.indexOf(".", dot + 1))
      branches.set(slot.slice(0, dot), slot);
  }
  const conflicts = new Map<string, Leaf>();
  for (const leaf of foreign) {
    const blocked = slotAbove(leaf, slots) ?? (isFlat(leaf) ? undefined : branches.get(leaf.slot));
    if (blocked !== undefined && !conflicts.has(blocked)) conflicts.set(blocked, leaf);
  }
  return [...conflicts].map(([slot, leaf]) => ({
    level: "error",
    code: "key-conflict",
    ...placeOf(file, leaf),
    message: slots.has(leaf.slot)
      ? `"${leaf.slot}" must be a string. Put the translation in quotes.`
      : `"${leaf.slot}", which lngkit never registered, is in the way of the key "${slot}". Rename one of them, or use another namespace.`,
  }));
}

function slotAbove({ parent, name }: Leaf, slots: Slots): string | undefined {
  const path: string[] = [];
  for (const member of [...parent, name].map(String)) {
    if (member.includes(".")) break;
    path.push(member);
    if (slots.has(path.join("."))) return path.join(".");
  }
  return undefined;
}
