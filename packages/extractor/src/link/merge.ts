import {
  canonicalMessage,
  compareText,
  formKey,
  identityOf,
  isInlineKey,
  isPlural,
  PLURAL_CATEGORIES,
  type KeyedMessage,
} from "@lngkit/core";
import { obtain } from "../obtain.ts";
import type { Findings, Occurrence, Place } from "./findings.ts";

/** Says where a place is, as `file:line`. */
export type Describe = (place: Place) => string;

/** Makes one message of all the places that state it, and reports keys that are in each other's way. */
export function merge(findings: Findings, describe: Describe): KeyedMessage[] {
  const namespaces = new Map<string, Map<string, Occurrence[]>>();
  for (const occurrence of findings.occurrences) {
    obtain(
      obtain(namespaces, occurrence.namespace, () => new Map()),
      occurrence.key,
      () => [],
    ).push(occurrence);
  }
  const conflict: Conflict = (place, other, cause, fix) => {
    findings.error("key-conflict", place, `${cause} at ${describe(other)}. ${fix}.`);
  };
  checkCase(
    [...findings.namespaces, ...[...namespaces.values()].flatMap((keys) => keys.values().next().value ?? [])],
    conflict,
  );
  return [...namespaces]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([, keys]) => {
      checkNeighbours(keys, conflict);
      return [...keys.keys()].sort().flatMap((key) => mergeKey(keys.get(key) ?? [], conflict));
    });
}

type Conflict = (place: Place, other: Place, cause: string, fix: string) => void;

function mergeKey(occurrences: Occurrence[], conflict: Conflict): KeyedMessage[] {
  const [first, ...others] = occurrences;
  if (!first) return [];
  if (others.length === 0) {
    return [
      { namespace: first.namespace, key: first.key, message: canonicalMessage(first.message), files: [first.file] },
    ];
  }
  const identity = identityOf(first.message);
  for (const other of others) {
    if (identityOf(other.message) !== identity) conflict(other, first, ...twoTexts(first.key));
  }
  const notes = new Set(occurrences.flatMap(({ message }) => message.note || []));
  const message = canonicalMessage({ ...first.message, note: [...notes].sort().join("\n") });
  const files = [...new Set(occurrences.map(({ file }) => file))].sort();
  return [{ namespace: first.namespace, key: first.key, message, files }];
}

function twoTexts(key: string): [cause: string, fix: string] {
  if (isInlineKey(key)) return ["This message has the same id as another", "Add a context to one of them"];
  return [`${key} has another text`, "Give both the same text, or rename one"];
}

function checkNeighbours(keys: Map<string, Occurrence[]>, conflict: Conflict): void {
  /** One message below each branch, and for each inline id. */
  const inside = new Map<string, Occurrence>();
  const members: Occurrence[] = [];
  for (const occurrences of keys.values()) {
    const occurrence = occurrences[0] as Occurrence;
    const { key } = occurrence;
    if (isInlineKey(key)) {
      // The runtime finds a message by its id alone, so another slug does not keep two messages apart.
      const namesake = obtain(inside, `.${key.slice(-8)}`, () => occurrence);
      if (namesake !== occurrence) conflict(occurrence, namesake, ...twoTexts(key));
    } else {
      members.push(occurrence);
      for (let dot = key.indexOf("."); dot > 0; dot = key.indexOf(".", dot + 1))
        obtain(inside, key.slice(0, dot), () => occurrence);
    }
  }
  for (const occurrence of members) {
    const { key } = occurrence;
    const below = inside.get(key);
    if (below) conflict(occurrence, below, `${key} is a message here, and a group of messages`, "Rename one");
    for (const slot of isPlural(occurrence.message) ? slotsOf(key) : []) {
      const other = keys.get(slot)?.[0] ?? inside.get(slot);
      if (other) conflict(other, occurrence, `${slot} is also a form of the plural ${key}`, "Rename one");
    }
    const twin = occurrence.message.ordinal ? keys.get(`${key}_ordinal`)?.[0] : undefined;
    if (twin && isPlural(twin.message))
      conflict(twin, occurrence, `${twin.key} has the same forms as the ordinal ${key}`, "Rename one");
  }
}

/** Every name that a plural takes in some language. */
function slotsOf(key: string): string[] {
  return PLURAL_CATEGORIES.flatMap((form) => [formKey(key, form), formKey(key, form, true)]);
}

function checkCase(declarations: (Place & { namespace: string })[], conflict: Conflict): void {
  const first = new Map<string, Place & { namespace: string }>();
  const reported = new Set<string>();
  for (const declaration of declarations) {
    const other = obtain(first, declaration.namespace.toLowerCase(), () => declaration);
    if (other.namespace === declaration.namespace || reported.has(declaration.namespace)) continue;
    reported.add(declaration.namespace);
    const cause = `On a disk that ignores case, the namespace "${declaration.namespace}" shares its files with "${other.namespace}"`;
    conflict(declaration, other, cause, "Rename one");
  }
}
