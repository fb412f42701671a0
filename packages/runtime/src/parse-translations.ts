import { decodeText, invalidFile, positionAt } from "@lngkit/core";

const MAX_DEPTH = 100;

/** Whitespace, a comment, a string, a number, a keyword or a punctuation mark. */
const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids raw control characters in a string.
  /\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/|("[^"\\\0-\x1f]*(?:\\(?:["\\/bfnrt]|u[\da-fA-F]{4})[^"\\\0-\x1f]*)*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|[{}[\]:,])/y;

/** Parses a language file as people save it. Errors name `file`, a path or a URL. */
export function parseTranslations(bytes: Uint8Array, file: string): object {
  const value = parse(decodeText(bytes, file), file);
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value;
  throw invalidFile(file, "The file must hold a JSON object of translations.");
}

/** JSON with comments and trailing commas. `JSON.parse` takes neither, and does not always say where it stopped. */
function parse(text: string, file: string): unknown {
  let start = 0;
  let end = 0;
  let token = "";

  function fail(cause: string): never {
    throw invalidFile(file, `The file is not valid JSON: ${cause}. Mend it.`, positionAt(text, start));
  }
  function expected(what: string): never {
    return fail(start === text.length ? "it ends too early" : `${what} is expected here`);
  }
  function advance(): string {
    const passed = token;
    let match: RegExpExecArray | null;
    do {
      TOKEN.lastIndex = start = end;
      match = TOKEN.exec(text);
      end += match?.[0].length ?? 0;
    } while (match && !match[1]);
    token = match?.[1] ?? "";
    return passed;
  }
  function list<Item>(close: string, item: () => Item): Item[] {
    const items: Item[] = [];
    for (advance(); token !== close;) {
      items.push(item());
      if (token === ",") advance();
      else if (token !== close) expected(`a comma or ${close}`);
    }
    advance();
    return items;
  }
  function member(depth: number): [string, unknown] {
    if (!token.startsWith('"')) expected("a name in double quotes");
    const name = JSON.parse(advance()) as string;
    if (token !== ":") expected("a colon");
    advance();
    return [name, value(depth)];
  }
  function value(depth: number): unknown {
    if (depth > MAX_DEPTH) fail(`it is nested deeper than ${MAX_DEPTH} levels`);
    if (token === "{") return Object.fromEntries(list("}", () => member(depth + 1)));
    if (token === "[") return list("]", () => value(depth + 1));
    return /^["\w-]/.test(token) ? JSON.parse(advance()) : expected("a value");
  }

  advance();
  const result = value(0);
  if (start < text.length) expected("the end of the file");
  return result;
}
