import type { Place } from "./place.ts";

const VARYING = /\{\{…\}\}/g;
const ADDRESS = /^([a-z][a-z\d+.-]*:\/\/|mailto:|tel:|data:|www\.|\.{0,2}\/)\S*$|^\S+@\S+\.\w+$/;
const STYLE_OR_SCRIPT =
  /[{;]\s*[\w-]+\s*:[^;]*;|^\s*[\w-]+\s*:[^;]*;\s*$|=>|===|\b(var|calc|rgba?|hsla?|url|color-mix|[\w-]+-gradient|translate\w*)\(|\d(px|r?em)\b.*\d/;
const SQL = /^\s*(SELECT|INSERT|UPDATE|DELETE|CREATE|ALTER|DROP)\s.*\b(FROM|INTO|SET|TABLE|INDEX)\b/s;
const KEY_NAMES = /^(Enter|Escape|Tab|Backspace|Space|Shift|Control|Alt|Meta|Bearer)$/;

/** Whether a string reads like text for people. The less its place says, the more its wording has to. */
export function readsAsText(text: string, place: Place): boolean {
  const fixed = text.replace(VARYING, " ").trim();
  if (place === "code" || !/\p{L}/u.test(fixed) || ADDRESS.test(text.trim())) return false;
  if (place === "shown") return true;
  if (STYLE_OR_SCRIPT.test(fixed) || SQL.test(fixed)) return false;
  const tokens = fixed
    .replace(/<\/?[a-zA-Z][^<>]*>|%(\d\$)?[sdf]/g, " ")
    .split(/\s+/)
    .filter((token) => /\p{L}/u.test(token));
  const words = tokens.filter(isWord);
  if (place === "named" && /^\p{Lu}+\d+$/u.test(fixed)) return true;
  if (words.length === 0 || words.length < tokens.length / 2) return false;
  // A script without capitals, or any letter beyond ASCII, is rare in code.
  if (words.some((word) => /(?![a-zA-Z])\p{L}/u.test(word))) return true;
  const isCapitalised = /^\P{L}*\p{Lu}/u.test(tokens[0] ?? "");
  if (place === "named") return isCapitalised || (/\s/.test(text.trim()) && words.some(isPlainWord));
  if (!isCapitalised) return isLowerCaseProse(text.trim(), tokens, words.filter(isPlainWord));
  if (!words.some((word) => /\p{Ll}/u.test(word)) || KEY_NAMES.test(fixed)) return false;
  return place === "unknown" || /\s|[.!?…]$/.test(text.trim());
}

/** Unlike a list of class names: it is long, it has punctuation, or it follows a number, as in "3 files". */
function isLowerCaseProse(text: string, tokens: string[], plainWords: string[]): boolean {
  if (plainWords.length >= Math.max(3, tokens.length * 0.75)) return true;
  if (plainWords.length < tokens.length || !/\p{L}{2}/u.test(tokens.join(" "))) return false;
  return /^(\{\{…\}\}|%\S+|\d+) \p{L}{2}|\s.*[.!?…]$|^\(\p{L}+ .*\)$/u.test(text);
}

/** Letters with the punctuation of prose around them, unlike `camelCase`, `snake_case` or `a.b`. */
function isWord(token: string): boolean {
  const bare = token.replace(/^["'“‘«¿¡(]+|["'”’»).,:;!?…]+$/g, "");
  return (
    /^[\p{L}\p{M}]+([-'’/&，。、！？：][\p{L}\p{M}]*)*$/u.test(bare) && !/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}{2}/u.test(bare)
  );
}

function isPlainWord(word: string): boolean {
  return !/[-/]/.test(word);
}
