/** Matches any of the names as a whole word. */
export function namesPattern(names: Iterable<string>): RegExp {
  const escaped = [...names].map((name) => name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"));
  return new RegExp(`(?<![\\w$])(?:${escaped.join("|") || "(?!)"})(?![\\w$])`);
}
