import { compareText, PLURAL_CATEGORIES, type PluralCategory } from "@lngkit/core";
import { isBranch, type Leaf } from "./language-file.ts";

/** What changes in a branch, by member: its new text, the changes below it, or `null` to remove it. */
type Edits = Map<string, Edits | string | null>;
type Branch = Record<string, unknown>;

/** A copy of a language file's tree without some leaves, and with some slots set, nested. All else keeps its place and its order. */
export function rewriteTree(tree: object, removed: Leaf[], written: Map<string, string>): object {
  const edits: Edits = new Map();
  for (const { parent, name } of removed) editsAt(edits, parent.map(String)).set(String(name), null);
  for (const [slot, text] of written) {
    const names = slot.split(".");
    const last = names.pop() ?? slot;
    editsAt(edits, names).set(last, text);
  }
  return rewrite(tree, edits);
}

export function isEmpty(branch: object): boolean {
  return Object.keys(branch).length === 0;
}

function editsAt(root: Edits, names: string[]): Edits {
  let edits = root;
  for (const name of names) {
    let child = edits.get(name);
    if (!(child instanceof Map)) edits.set(name, (child = new Map()));
    edits = child;
  }
  return edits;
}

function rewrite(existing: object, edits: Edits): object {
  const added = [...edits.keys()].filter((name) => !Object.prototype.propertyIsEnumerable.call(existing, name));
  const kept = Object.keys(existing).filter((name) => edits.get(name) !== null);
  // With no prototype, `__proto__` is a name like any other.
  const members = Object.create(null) as Branch;
  interleave(kept, added).forEach((name) => {
    const edit = edits.get(name);
    const value = Object.hasOwn(existing, name) ? (existing as Branch)[name] : undefined;
    if (edit instanceof Map) {
      const branch = rewrite(isBranch(value) ? value : {}, edit);
      if (!isEmpty(branch)) members[name] = branch;
    } else members[name] = edit ?? value;
  });
  const staysArray = Array.isArray(existing) && Object.keys(members).every((name, index) => name === String(index));
  return staysArray ? Object.values(members) : members;
}

/** New members go where they sort, and not at the end, where the additions of two branches would collide. */
function interleave(kept: string[], added: string[]): string[] {
  if (added.length === 0) return kept;
  const waiting = added.map((name) => ({ name, rank: rankOf(name) })).sort((a, b) => compareText(b.rank, a.rank));
  const names: string[] = [];
  kept.forEach((name) => {
    for (let next = waiting.at(-1); next && next.rank < rankOf(name); next = waiting.at(-1)) {
      names.push(next.name);
      waiting.pop();
    }
    names.push(name);
  });
  return names.concat(waiting.reverse().map(({ name }) => name));
}

/** Sorts by name, with the forms of a plural in CLDR's order. */
function rankOf(name: string): string {
  const end = name.lastIndexOf("_");
  const index = end < 0 ? -1 : PLURAL_CATEGORIES.indexOf(name.slice(end + 1) as PluralCategory);
  return index < 0 ? name : `${name.slice(0, end)}\0${index}`;
}
