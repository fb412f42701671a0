import { messageId } from "./message-id.ts";
import type { Message } from "./message.ts";

const MAX_WORDS = 5;
const MAX_CHARACTERS = 32;

// Fixed ranges, where \p{L} and \p{Ll} would make keys depend on the Unicode version of the host.
const WORD =
  /[0-9A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u05bd\u05d0-\u05f2\u0620-\u0669\u066e-\u06d3\u06d5-\u0963\u0966-\u1fff\u3005\u3041-\u30fa\u30fc-\u9fff\uac00-\ud7a3\u{20000}-\u{3ffff}]+/gu;
const LOWER_CASE_INITIAL = /^[a-z\xe0-\u017f\u03ac-\u03ce\u0430-\u045f]/;

/** The key of a message that is written in place, such as `text.DiscardYourChanges-0k3v9x2a`. */
export function inlineKey(message: Message): string {
  return `text.${slugOf(message)}-${messageId(message)}`;
}

export function isInlineKey(key: string): boolean {
  return key.startsWith("text.");
}

function slugOf(message: Message): string {
  let text = (message.text ?? message.other ?? "").replace(/\{\{([^,{}]*)[^{}]*\}\}/g, " $1 ").replace(/['’]/g, "");
  if (message.rich) text = text.replace(/<[^<>]*>/g, " ");
  const words = (text.match(WORD) ?? []).slice(0, MAX_WORDS);
  const slug = words.map((word) => word.replace(LOWER_CASE_INITIAL, (initial) => initial.toUpperCase())).join("");
  return (slug.length > MAX_CHARACTERS ? Array.from(slug).slice(0, MAX_CHARACTERS).join("") : slug) || "Text";
}
