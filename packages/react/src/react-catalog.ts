import type { ReactNode } from "react";
import { fragmentOf, withReactTags } from "./rich-elements.ts";

type Read = (...parameters: unknown[]) => string | ReactNode[];

const copies = new WeakMap<object, { edition: number; copy: object }>();

/** One copy of a view for each edition of the translations, since React tells a change by identity. */
export function reactCatalog(view: object, edition: number): object {
  let known = copies.get(view);
  if (known?.edition !== edition) copies.set(view, (known = { edition, copy: copyOf(view, true) }));
  return known.copy;
}

/** Groups are copied too: a memoised component may be given only one of them. */
function copyOf(group: object, isRoot = false): object {
  const properties = Object.getOwnPropertyDescriptors(group);
  for (const [name, property] of Object.entries(properties)) {
    const value: unknown = property.value;
    if (name.startsWith("$")) continue;
    if (typeof value === "object") property.value = copyOf(value as object);
    else if (typeof value === "function") property.value = readerOf(value as Read, isRoot && !property.enumerable);
  }
  return Object.freeze(Object.defineProperties(Array.isArray(group) ? [] : {}, properties));
}

function readerOf(read: Read, isInline: boolean): (first?: object, second?: object) => ReactNode {
  return (first, second) => {
    const shown = isInline ? read(first, withReactTags(second)) : read(withReactTags(first));
    return typeof shown === "string" ? shown : fragmentOf(shown);
  };
}
