import { isMemberName, isPlural, tokenize, type Message } from "@lngkit/core";
import { message, messageOf } from "./message.ts";
import type { DeclaredMessage } from "./message-types.ts";
import { createReader } from "./reader.ts";
import type { Namespace } from "./state.ts";
import type { Values } from "./template.ts";

/** Builds the property that shows a node of the tree: in a given language, or else the current one. */
type Member = (language: string | undefined) => PropertyDescriptor;

/** Builds a frozen view of a group, with any further properties. */
type Build = (language: string | undefined, properties?: PropertyDescriptorMap) => object;

/** Walks and checks a group once, for views in any language. */
export function reflect(namespace: Namespace, group: unknown, path: string[] = [], ancestors: unknown[] = []): Build {
  const refuse = (cause: string): never => {
    throw new Error(`"${[namespace.name, ...path].join(".")}" ${cause}.`);
  };
  if (ancestors.includes(group)) refuse("contains itself");
  const names = memberNames(group) ?? refuse("is not a message or a group");

  const members = names.map((name): [string, Member] => {
    if (!isMemberName(name, !path[0])) refuse(`may not have a member "${name}"`);
    const at = [...path, name];
    const node = (group as Record<string, string | DeclaredMessage | undefined>)[name];
    const declared = typeof node === "string" ? message(node) : node;
    if (declared?.$source !== undefined)
      return [name, leaf(namespace, at.join("."), messageOf(declared.$source, declared.rich))];
    const build = reflect(namespace, node, at, [...ancestors, group]);
    return [name, (language) => ({ value: build(language) })];
  });

  return (language, properties = {}) => {
    const view = Array.isArray(group) ? [] : {};
    for (const [name, member] of members) properties[name] = { ...member(language), enumerable: true };
    return Object.freeze(Object.defineProperties(view, properties));
  };
}

function leaf(namespace: Namespace, key: string, message: Message): Member {
  namespace.messages.set(key, message);
  const read = createReader(namespace, key, message);
  const takesValues =
    message.rich || isPlural(message) || tokenize(message.text ?? "").some((token) => typeof token !== "string");
  return (language) =>
    takesValues ? { value: (values?: Values) => read(language, values) } : { get: () => read(language) };
}

/** The names in a plain object, an array or a class, and nothing for any other value. */
function memberNames(group: unknown): string[] | undefined {
  if (Array.isArray(group)) return Object.keys([...(group as unknown[])]);
  if (typeof group === "function") {
    // `for...in` also finds the static fields of parent classes.
    const names: string[] = [];
    for (const name in group) names.push(name);
    return names[0] || /^class\b/.test(`${group}`) ? names : undefined;
  }
  // Told by the length of the prototype chain, which holds for objects of another realm too.
  const isPlain = group && !Object.getPrototypeOf(Object.getPrototypeOf(group) ?? Object.prototype);
  return isPlain ? Object.keys(group) : undefined;
}
