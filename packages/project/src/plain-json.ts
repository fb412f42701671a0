export const MAX_JSON_DEPTH = 256;

/**
 * The quick way to read a clean file. It gives `undefined` for any other, also for one with a repeated key,
 * of which `JSON.parse` would silently keep the last value.
 */
export function parsePlainJson(text: string): { value: unknown } | undefined {
  const written = countWrittenMembers(text);
  if (written === undefined) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return countMembers(value) === written ? { value } : undefined;
  } catch {
    return undefined;
  }
}

/** Counts the colons outside strings, and gives up on text that is nested too deeply. */
function countWrittenMembers(text: string): number | undefined {
  let members = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === ":") members++;
    else if (character === "}" || character === "]") depth--;
    else if ((character === "{" || character === "[") && ++depth > MAX_JSON_DEPTH) return undefined;
  }
  return members;
}

function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); quote !== -1; quote = text.indexOf('"', quote + 1)) {
    let backslashes = 0;
    while (text[quote - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return quote;
  }
  return text.length;
}

function countMembers(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  let members = 0;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) members += countMembers(value[index]);
  } else {
    // `Object.values` is several times slower on an object with thousands of members.
    for (const name in value) members += 1 + countMembers((value as Record<string, unknown>)[name]);
  }
  return members;
}
