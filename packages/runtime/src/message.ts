import type { Message } from "@lngkit/core";
import type { DeclaredMessage, Source } from "./message-types.ts";

/**
 * A catalog member with plural forms, a context or a note.
 * @example message({ one: "{{count}} item", other: "{{count}} items" })
 */
export function message<const S extends Source>(source: S): DeclaredMessage<S, false> {
  return { $source: source, rich: false };
}

/**
 * A catalog member with tags, which reads as a function that returns an array of parts.
 * @example rich("Read the <link>terms</link>")
 */
export function rich<const S extends Source>(source: S): DeclaredMessage<S, true> {
  return { $source: source, rich: true };
}

export function messageOf(source: Source, rich: boolean): Message {
  return typeof source === "string" ? { text: source, rich } : { ...source, rich };
}
