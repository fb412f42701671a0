import type { Message } from "@lngkit/core";
import type { Messages } from "./key-file.ts";
import { append } from "./multimap.ts";

const MIN_SIMILARITY = 0.5;
/** Bounds the comparisons for each text where a whole file is reworded. Keys sort by their first words. */
const MAX_NEIGHBOURS = 40;

interface Wording {
  key: string;
  pairs: Set<string>;
}

/**
 * Pairs inline messages that left a file with similar ones that came to it, as old key and new key.
 * It is a guess, which only ever leads to a suggestion.
 */
export function inlineEdits(removed: Messages, added: Messages): Map<string, string> {
  const edits = new Map<string, string>();
  if (removed.size === 0 || added.size === 0) return edits;
  const addedByFile = byFile(added);
  const guesses: { from: string; to: string; score: number }[] = [];
  for (const [file, olds] of byFile(removed)) {
    const news = addedByFile.get(file) ?? [];
    let position = 0;
    for (const old of olds) {
      while ((news[position]?.key ?? old.key) < old.key) position++;
      for (const next of news.slice(Math.max(0, position - MAX_NEIGHBOURS), position + MAX_NEIGHBOURS)) {
        const score = similarity(old.pairs, next.pairs);
        if (score >= MIN_SIMILARITY) guesses.push({ from: old.key, to: next.key, score });
      }
    }
  }
  const taken = new Set<string>();
  for (const { from, to } of guesses.sort((a, b) => b.score - a.score)) {
    if (edits.has(from) || taken.has(to)) continue;
    edits.set(from, to);
    taken.add(to);
  }
  return edits;
}

function byFile(messages: Messages): Map<string, Wording[]> {
  const wordings = new Map<string, Wording[]>();
  for (const [key, { message, files }] of messages) {
    const wording = { key, pairs: letterPairs(message) };
    for (const file of files) append(wordings, file, wording);
  }
  return wordings;
}

function letterPairs(message: Message): Set<string> {
  const text = ` ${message.text ?? message.other ?? ""} `.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  return new Set(Array.from({ length: text.length - 1 }, (_, index) => text.slice(index, index + 2)));
}

/** The Sørensen-Dice coefficient. */
function similarity(a: Set<string>, b: Set<string>): number {
  let shared = 0;
  for (const pair of a) if (b.has(pair)) shared++;
  return (2 * shared) / (a.size + b.size);
}
