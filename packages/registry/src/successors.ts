import { identityOf, isInlineKey } from "@lngkit/core";
import { Candidates } from "./candidates.ts";
import type { Counts } from "./counts.ts";
import type { Draft } from "./draft.ts";
import { inlineEdits } from "./inline-edits.ts";
import type { Messages } from "./key-file.ts";

/** Finds where each key that is gone went, and counts what happened to the messages. */
export function findSuccessors(drafts: Draft[], counts: Counts): void {
  if (drafts.some(({ departed }) => departed.size > 0)) findMoves(drafts);
  const moves = drafts.flatMap(({ successors }) => [...successors.values()]);
  for (const draft of drafts) {
    const { arrived, departed, messages, successors } = draft;
    const movedHere = new Set(moves.filter((move) => move.draft === draft).map(({ key }) => key));
    const added = only(arrived, (key) => !departed.has(key) && !movedHere.has(key));
    const removed = only(departed, (key) => !messages.has(key) && !successors.has(key));
    counts.moved += successors.size;
    counts.edited += departed.size - removed.size - successors.size;

    const edits = inlineEdits(only(removed, isInlineKey), only(added, isInlineKey));
    for (const [from, key] of edits) successors.set(from, { draft, key });
    counts.edited += edits.size;
    counts.added += added.size - edits.size;
    counts.removed += removed.size - edits.size;
  }
}

function findMoves(drafts: Draft[]): void {
  const gone = new Set(
    drafts.flatMap(({ departed }) => [...departed.values()].map(({ message }) => identityOf(message))),
  );
  const arrivals = new Candidates<{ draft: Draft; key: string }>();
  for (const draft of drafts) {
    for (const [key, { message }] of draft.arrived) {
      if (gone.has(identityOf(message))) arrivals.add(draft.stored.name, key, message, { draft, key });
    }
  }
  for (const { stored, departed, messages, successors } of drafts) {
    for (const [key, { message }] of departed) {
      const successor = messages.has(key) ? undefined : arrivals.take(stored.name, key, message);
      if (successor) successors.set(key, successor);
    }
  }
}

function only(messages: Messages, keep: (key: string) => boolean): Messages {
  return new Map([...messages].filter(([key]) => keep(key)));
}

/** Keeps what was offered for a key on offer under its successor. */
export function passOnSuggestions({ archive, successors }: Draft): void {
  for (const [from, { draft, key }] of successors) {
    for (const entry of archive.entries.of(from)) {
      if (entry.reason !== "edited" && entry.reason !== "suggested") continue;
      // A catalog key keeps its old translations, to know them if they come back.
      if (isInlineKey(from)) archive.entries.remove(from, (other) => other === entry);
      draft.archive.store({ ...entry, key, reason: isInlineKey(from) ? entry.reason : "suggested" });
    }
  }
}
