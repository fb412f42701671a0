import { inlineKey, isInlineKey, type Message } from "@lngkit/core";
import { statedMessage, type Delivery } from "./delivery.ts";
import type { Draft } from "./draft.ts";
import { inlineEdits } from "./inline-edits.ts";
import type { Messages } from "./key-file.ts";
import type { Known } from "./message-index.ts";

/**
 * Places the units of inline texts that changed while they were with their first translator, and so left no history.
 * The id in the key shows that a unit is ours. Its successor is guessed among the texts that the file does not have.
 */
export function traceInlineTexts(
  draft: Draft,
  unmatched: Delivery[],
  matched: Known[],
): (Known & { delivery: Delivery })[] {
  const prefix = `${draft.stored.name}:`;
  const gone = unmatched.flatMap((delivery) => {
    const key = delivery.key?.startsWith(prefix) ? delivery.key.slice(prefix.length) : "";
    const readings = isInlineKey(key) ? [statedMessage(delivery, undefined), statedMessage(delivery, true)] : [];
    const message = readings.find((reading) => inlineKey(reading) === key);
    return message ? { key, message, delivery } : [];
  });
  if (gone.length === 0) return [];
  const inFile = new Set(matched.filter((known) => known.draft === draft).map(({ key }) => key));
  const absent = [...draft.messages]
    .filter(([key]) => isInlineKey(key) && !inFile.has(key))
    .map(([key, { message }]) => ({ key, message }));
  const edits = inlineEdits(inOneFile(gone), inOneFile(absent));
  return gone.map(({ key, message, delivery }) => ({ draft, key: edits.get(key) ?? key, message, delivery }));
}

/** Not every format says where a text was used. */
function inOneFile(texts: { key: string; message: Message }[]): Messages {
  const sorted = texts.toSorted((a, b) => (a.key < b.key ? -1 : 1));
  return new Map(sorted.map(({ key, message }) => [key, { message, files: [""] }]));
}
