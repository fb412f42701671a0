import type { LanguageStore } from "./manager-types.ts";

/**
 * Remembers the user's language in `localStorage`. Where that is absent, blocked or full, nothing is remembered.
 * @example manager.start({ languages, provider, store: browserStore() })
 */
export function browserStore(key = "lng"): LanguageStore {
  return {
    get: () => quietly(() => localStorage.getItem(key)),
    set: (language) => quietly(() => localStorage.setItem(key, language)),
  };
}

function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
