import { tokenize } from "@lngkit/core";

const PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
const ACCENTED = "áƀçðéƒĝĥíĵķļɱñóþǫŕšţúṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÓÞǪŔŠŢÚṼŴẊÝŽ";
const GROWTH = 0.4;

/** `%s`, `&amp;` and HTML mean nothing to lngkit, but an app may hand the text on to something that reads them. */
const FOREIGN_SYNTAX = /(%(?:\d+\$|\(\w+\))?[sdif]|&#?\w+;|<\/?[a-zA-Z][^<>]*>)/;

/** For `en-XA`: accents show what is not translatable, padding what is too tight, and brackets what is cut off. */
export function accented(text: string): string {
  const letters = mapWords(text, (words) => words.replace(/[a-z]/gi, (one) => ACCENTED[PLAIN.indexOf(one)] ?? one));
  const length = Math.max(0, Math.ceil(text.length * GROWTH) - "[]".length);
  // In short runs, so that a line can break as it would in a real language.
  const padding = " ~~~~~"
    .repeat(Math.ceil(length / 6))
    .slice(0, length)
    .replace(/ $/, "~");
  return `[${letters}${padding}]`;
}

/** For `ar-XB`: each word runs right to left, by Unicode's override, and stays readable to those who know the source. */
export function rightToLeft(text: string): string {
  const words = mapWords(text, (part) => part.replace(/\p{L}[\p{L}\p{M}]*/gu, "\u200f\u202e$&\u202c\u200f"));
  return words.startsWith("\u200f") ? words : `\u200f${words}`;
}

function mapWords(text: string, change: (words: string) => string): string {
  const aroundSyntax = (part: string): string[] =>
    part.split(FOREIGN_SYNTAX).map((piece, index) => (index % 2 === 0 ? change(piece) : piece));
  return tokenize(text, true)
    .flatMap((token) => (typeof token === "string" ? aroundSyntax(token) : token.raw))
    .join("");
}
