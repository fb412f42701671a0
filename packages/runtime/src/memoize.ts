export const CACHE_LIMIT = 10_000;

/** Remembers results by key. It starts over when full, so that no input can grow it without bound. */
export function memoize<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= CACHE_LIMIT) results.clear();
      results.set(key, (result = compute(key)));
    }
    return result;
  };
}
