import { isMemberName, tokenize, type Message } from "@lngkit/core";
import { messageOf } from "./message.ts";
import type { DeclaredMessage } from "./message-types.ts";
import { createReader } from "./reader.ts";
import type { Namespace } from "./state.ts";
import type { Values } from "./template.ts";

/** Builds the property that shows a node of the tree: in a given language, or else the current one. */
type Member = (language: string | undefined) => PropertyDescriptor;

/** Walks and checks a group once. The result builds a view of it for any language. */
export function reflect(
  namespace: Namespace,
  group: unknown,
  path: string[] = [],
  ancestors: unknown[] = [],
): (language: string | undefined, hidden?: PropertyDescriptorMap) => object {
  const refuse = (at: string[], cause: string): never => {
    throw new Error(`Invalid catalog: ${[namespace.name, ...at].join(".")} ${cause}.`);
  };
  if (ancestors.includes(group)) refuse(path, "contains itself");
  const names = memberNames(group) ?? refuse(path, "is not a message, object, array or class");

  const members = names.map((name): [string, Member] => {
    const at = [...path, name];
    if (!isMemberName(name, path.length === 0)) refuse(at, "has a reserved name, or one with . : or a leading $");
    const node = (group as Record<string, string | DeclaredMessage | undefined>)[name];
    if (typeof node === "string") return [name, leaf(namespace, at.join("."), messageOf(node, false))];
    if (node?.$source !== undefined) return [name, leaf(namespace, at.join("."), messageOf(node.$source, node.rich))];
    const build = reflect(namespace, node, at, [...ancestors, group]);
    return [name, (language) => ({ value: build(language) })];
  });

  return (language, hidden) => {
    const view = Array.isArray(group) ? [] : {};
    for (const [name, member] of members) Object.defineProperty(view, name, { ...member(language), enumerable: true });
    return Object.freeze(Object.defineProperties(view, { ...hidden }));
  };
}

function leaf(namespace: Namespace, key: string, message: Message): Member {
  namespace.messages.set(key, message);
  const read = createReader(namespace, key, message);
  const takesValues =
    message.rich || message.text === undefined || tokenize(message.text).some((token) => typeof token !== "string");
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
    return names.length > 0 || /^class\b/.test(String(group)) ? names : undefined;
  }
  // Told by the length of the prototype chain, which holds for objects of another realm too.
  const isPlain = group && !Object.getPrototypeOf(Object.getPrototypeOf(group) ?? Object.prototype);
  return isPlain ? Object.keys(group) : undefined;
}
