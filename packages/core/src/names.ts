/** The namespace of the ready catalog, `import { Lng } from "lngkit"`. */
export const DEFAULT_NAMESPACE = "translation";

/** A namespace names files, so it holds nothing that a path could misread. */
export function isNamespace(name: string): boolean {
  return /^[\w-]+$/.test(name) && name !== "__proto__";
}

/** Whether a catalog may have a member of this name: the others would break keys, or hide `text` and `rich`. */
export function isMemberName(name: string, atRoot: boolean): boolean {
  return !/^$|^\$|^__proto__$|[.:]/.test(name) && !(atRoot && /^(text|rich|then)$/.test(name));
}
