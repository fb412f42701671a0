import { tokenize, type Token } from "@lngkit/core";
import { NOT_XML } from "./xml-text.ts";

/** A piece of a text: plain characters, one that XML cannot hold, or a code that a translator must not edit. */
export type Piece =
  { kind: "text"; raw: string } | { kind: "character" | "alone" | "start" | "end"; raw: string; id: string };

/** Splits a source and its translation. The same code has the same id in both, and no id repeats in either. */
export function piecesOf(source: string, target: string, rich: boolean | undefined): [Piece[], Piece[]] {
  const ids = new Map<string, string[]>();
  let lastId = 0;
  const split = (text: string): Piece[] => {
    const seen = new Map<string, number>();
    return splitText(text, rich, (code) => {
      const occurrence = seen.get(code) ?? 0;
      seen.set(code, occurrence + 1);
      const known = ids.get(code) ?? [];
      ids.set(code, known);
      return (known[occurrence] ??= String(++lastId));
    });
  };
  return [split(source), split(target)];
}

function splitText(text: string, rich: boolean | undefined, idOf: (code: string) => string): Piece[] {
  const tokens = tokenize(text, rich);
  const ends = pairTags(tokens);
  const open: { id: string; endsAt: number }[] = [];
  return tokens.flatMap((token, index): Piece | Piece[] => {
    const raw = rawOf(token);
    if (typeof token === "string" || NOT_XML.test(raw)) {
      return raw
        .split(NOT_XML)
        .map((part, at) => (at % 2 ? { kind: "character", raw: part, id: idOf(part) } : { kind: "text", raw: part }));
    }
    const innermost = open.at(-1);
    if (innermost?.endsAt === index) {
      open.pop();
      return { kind: "end", raw, id: innermost.id };
    }
    const endsAt = ends.get(index);
    if (endsAt === undefined) return { kind: "alone", raw, id: idOf(raw) };
    const id = idOf(raw + rawOf(tokens[endsAt] ?? ""));
    open.push({ id, endsAt });
    return { kind: "start", raw, id };
  });
}

/** From the index of each opening tag to that of its closing tag. Only pairs that nest count; other tags stand alone. */
function pairTags(tokens: Token[]): Map<number, number> {
  const ends = new Map<number, number>();
  const open: { name: string; index: number }[] = [];
  tokens.forEach((token, index) => {
    if (typeof token === "string") return;
    if (token.kind === "open") open.push({ name: token.name, index });
    const innermost = open.at(-1);
    if (token.kind !== "close" || innermost?.name !== token.name) return;
    ends.set(innermost.index, index);
    open.pop();
  });
  return ends;
}

function rawOf(token: Token): string {
  return typeof token === "string" ? token : token.raw;
}
