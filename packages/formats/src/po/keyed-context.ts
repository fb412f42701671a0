// An entry's key is its msgctxt: that keeps equal texts apart, and no gettext tool drops it.
// The message's own context follows a second colon, which no key has: `shop:Open: a verb`.
import { mark, unmark } from "./marks.ts";

/** The header that tells an export from a file whose contexts only look like keys. */
export const KEYS_HEADER = "X-Lngkit-Keys";

export function joinContext(key: string, context: string | undefined): string {
  return mark(context ? `${key}: ${context}` : key);
}

export function splitContext(msgctxt: string | undefined): { key: string; context: string | undefined } | undefined {
  const [, key, context] = /^([\w-]+:[^:]+)(?:: (.*))?$/s.exec(msgctxt ?? "") ?? [];
  return key === undefined ? undefined : { key: unmark(key), context: context && unmark(context) };
}
