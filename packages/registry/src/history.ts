import { isInlineKey } from "@lngkit/core";
import type { Draft } from "./draft.ts";
import { sameMessage } from "./translation.ts";

/**
 * Records the messages that keys no longer hold, so that a translation which arrives late is understood.
 * `translated` holds the departed keys that had a translation.
 */
export function recordHistory(draft: Draft, translated: ReadonlySet<string>): void {
  const { archive, arrived, departed, messages } = draft;
  for (const [key, { message: source }] of departed) {
    archive.served.remove(key, () => true);
    // An inline key never names another text, and drafts of a sentence would fill the history.
    if (isInlineKey(key) && !translated.has(key) && !hasMoved(draft, key)) continue;
    archive.history.remove(key, (former) => sameMessage(former.source, source));
    archive.history.add({ key, source, reason: messages.has(key) ? "edited" : "removed" });
  }
  for (const [key, { message }] of arrived) {
    archive.history.remove(key, ({ source }) => sameMessage(source, message));
    // A key that was removed and is back with another text has been edited in two steps.
    for (const former of archive.history.remove(key, ({ reason }) => reason === "removed")) {
      archive.history.add({ ...former, reason: "edited" });
    }
    const outdated = archive.entries.remove(
      key,
      ({ reason, source }) => reason === "removed" && !sameMessage(source, message),
    );
    for (const entry of outdated) archive.store({ ...entry, reason: "edited" });
  }
}

export function hasMoved({ successors, departed }: Draft, key: string): boolean {
  const successor = successors.get(key);
  const before = departed.get(key);
  const after = successor?.draft.messages.get(successor.key);
  return !!before && !!after && sameMessage(before.message, after.message);
}
