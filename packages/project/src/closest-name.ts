/** The known name that a misspelt one most likely means, if any is near. */
export function closestName(written: string, known: readonly string[]): string | undefined {
  const plain = simplify(written);
  let closest: string | undefined;
  let limit = Math.max(2, Math.floor(plain.length / 3)) + 1;
  for (const name of known) {
    const other = simplify(name);
    const distance = Math.abs(plain.length - other.length) < limit ? editDistance(plain, other) : limit;
    if (distance < limit) [closest, limit] = [name, distance];
  }
  const sharesStart = (name: string): boolean => simplify(name).startsWith(plain.slice(0, 5));
  return closest ?? (plain.length >= 4 ? known.find(sharesStart) : undefined);
}

function simplify(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[b.length]!;
}
