import type { KeyedMessage } from "@lngkit/core";
import { Archive } from "./archive.ts";
import { claimSlots, type Claims } from "./claims.ts";
import type { Messages } from "./key-file.ts";
import type { StoredNamespace } from "./registry.ts";
import { sameMessage } from "./translation.ts";

/** A namespace on its way from what is stored to what the code says. */
export interface Draft {
  stored: StoredNamespace;
  /** The messages in the code. */
  messages: Messages;
  /** The keys that are new or edited, with their present messages. */
  arrived: Messages;
  /** The keys that are gone or edited, with their old messages. */
  departed: Messages;
  archive: Archive;
  claims: Claims;
  /** The keys that carry on where a departed one left off: its inline text after an edit, or its new name. */
  successors: Map<string, { draft: Draft; key: string }>;
}

export function draftOf(stored: StoredNamespace, inCode: KeyedMessage[]): Draft {
  const registered = stored.keys.messages;
  const messages = new Map<string, KeyedMessage>();
  inCode.forEach((keyed) => messages.set(keyed.key, keyed));
  const arrived = without(messages, registered);
  const isUnchanged = arrived.size === 0 && messages.size === registered.size;
  return {
    stored,
    messages,
    arrived,
    departed: isUnchanged ? new Map() : without(registered, messages),
    archive: new Archive(stored.archive.content),
    claims: claimSlots(registered, arrived, stored.archive.content.history),
    successors: new Map(),
  };
}

function without(messages: Messages, others: Messages): Messages {
  const rest: [string, Pick<KeyedMessage, "message" | "files">][] = [];
  messages.forEach((entry, key) => {
    const other = others.get(key);
    if (!other || !sameMessage(other.message, entry.message)) rest.push([key, entry]);
  });
  // Sorted, so that no choice among them depends on the order of the input.
  return new Map(rest.sort(([a], [b]) => (a < b ? -1 : 1)));
}
