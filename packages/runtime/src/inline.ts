import { messageId, type Message } from "@lngkit/core";
import { CACHE_LIMIT, memoize } from "./memoize.ts";
import { messageOf } from "./message.ts";
import type { DeclaredMessage, Source } from "./message-types.ts";
import { createReader, type Reader } from "./reader.ts";
import type { Namespace } from "./state.ts";

const MAX_ALIKE = 64;

/** Finds the reader of an inline message by its texts, so that its id is computed once. */
export function inlineReaders(namespace: Namespace, rich: boolean): (source: Source | DeclaredMessage) => Reader {
  const create = (source: Source): Reader => {
    const message = messageOf(source, rich);
    const key = `text.${messageId(message)}`;
    if (namespace.messages.size < CACHE_LIMIT) namespace.messages.set(key, message);
    return createReader(namespace, key, message);
  };
  const byText = memoize(create);
  // A descriptor is a new object at each call, so it is compared with those that have its main text.
  const alikeTo = memoize<string | undefined, [Message, Reader][]>(() => []);

  return (given) => {
    const source = ((given as DeclaredMessage | undefined)?.$source ?? given ?? "") as Source;
    if (typeof source === "string") return byText(source);
    const alike = alikeTo(source.text ?? source.other);
    for (const known of alike) if (isSame(known[0], source)) return known[1];
    const reader = create(source);
    if (alike.push([{ ...source }, reader]) > MAX_ALIKE) alike.shift();
    return reader;
  };
}

/** Spelt out, because a loop over the names takes several times as long as the read. */
function isSame(a: Message, b: Message): boolean {
  return (
    a.context === b.context &&
    a.ordinal === b.ordinal &&
    a.zero === b.zero &&
    a.one === b.one &&
    a.two === b.two &&
    a.few === b.few &&
    a.many === b.many &&
    a.other === b.other
  );
}
