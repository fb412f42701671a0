import { compareText, PLURAL_CATEGORIES, type PluralCategory } from "@lngkit/core";
import { isBranch, isText } from "./language-file.ts";

type Branch = Map<string, Branch | string>;
type Member = [name: string, value: unknown];

/**
 * A language file's tree with the wanted slots in it, nested, and without the other slots that lngkit owns.
 * All else keeps its place and its order.
 */
export function rewriteTree(tree: object, wanted: Map<string, string>, owns: (slot: string) => boolean): object {
  function rewrite(existing: object, branch: Branch | undefined, prefix: string): object {
    const fill = (name: string, node: Branch | string, value?: unknown): Member => [
      name,
      typeof node === "string" ? node : rewrite(isBranch(value) ? value : {}, node, `${prefix}${name}.`),
    ];
    const kept = Object.entries(existing).flatMap(([name, value]: Member): Member[] => {
      const node = branch?.get(name);
      if (node !== undefined) return [fill(name, node, value)];
      if (!isBranch(value)) return isText(value) && owns(prefix + name) ? [] : [[name, value]];
      const rest = rewrite(value, undefined, `${prefix}${name}.`);
      return isEmpty(rest) && !isEmpty(value) ? [] : [[name, rest]];
    });
    const added = [...(branch ?? [])].filter(([name]) => !Object.prototype.propertyIsEnumerable.call(existing, name));
    const members = Object.fromEntries(
      interleave(
        kept,
        added.map(([name, node]) => fill(name, node)),
      ),
    );
    const staysArray = Array.isArray(existing) && Object.keys(members).every((name, index) => name === String(index));
    return staysArray ? Object.values(members) : members;
  }
  return rewrite(tree, nest(wanted), "");
}

export function isEmpty(branch: object): boolean {
  return Object.keys(branch).length === 0;
}

function nest(slots: Map<string, string>): Branch {
  const root: Branch = new Map();
  for (const [slot, text] of slots) {
    const names = slot.split(".");
    const last = names.pop() ?? slot;
    let branch = root;
    for (const name of names) {
      let child = branch.get(name);
      if (typeof child !== "object") branch.set(name, (child = new Map()));
      branch = child;
    }
    branch.set(last, text);
  }
  return root;
}

/** New members go where they sort, and not at the end, where the additions of two branches would collide. */
function interleave(kept: Member[], added: Member[]): Member[] {
  if (added.length === 0) return kept;
  const waiting = added.map((member) => ({ member, rank: rankOf(member) })).sort((a, b) => compareText(b.rank, a.rank));
  const members: Member[] = [];
  for (const member of kept) {
    const rank = rankOf(member);
    for (let next = waiting.at(-1); next && next.rank < rank; next = waiting.at(-1)) {
      members.push(next.member);
      waiting.pop();
    }
    members.push(member);
  }
  return members.concat(waiting.reverse().map(({ member }) => member));
}

/** Sorts by name, with the forms of a plural in CLDR's order. */
function rankOf([name]: Member): string {
  const end = name.lastIndexOf("_");
  const index = end < 0 ? -1 : PLURAL_CATEGORIES.indexOf(name.slice(end + 1) as PluralCategory);
  return index < 0 ? name : `${name.slice(0, end)}\0${index}`;
}
