import { formsOf, isPlural, tokenize, type Message, type Placeholder, type Tag } from "@lngkit/core";
import type { Translated } from "./archive.ts";

type Mark = Placeholder | Tag;

/** Why a translation cannot serve a message, or `undefined` if it can. It judges the syntax, and not the meaning. */
export function misfitOf({ source, translation }: Translated, message: Message): string | undefined {
  if (isPlural(message) !== (translation.text === undefined) || !source.ordinal !== !message.ordinal) {
    return "it has other plural forms";
  }
  const rich = !!source.rich || !!message.rich;
  const wanted = marksOf(message, message.rich);
  const present = marksOf(translation, rich);
  // A plural is always given its count, and no language has to show it.
  const matters = (mark: Mark): boolean => !isPlural(message) || nameOf(mark) !== "{{count}}";
  const extra = absent(present.filter(matters), wanted, nameOf)[0];
  if (extra) return `it has ${extra.raw}, which the text lacks`;
  const missing = absent(wanted.filter(matters), present, nameOf)[0];
  if (missing) return `it lacks ${missing.raw}`;
  // A translator may choose a format, so only one that the text has given up counts against a translation.
  const givenUp = new Set(
    absent(marksOf(source, rich).filter(hasNamesakeIn(wanted)), wanted, spellingOf).map(spellingOf),
  );
  const outdated = present.find((mark) => givenUp.has(spellingOf(mark)));
  return outdated && `it has ${outdated.raw}, which the text now formats in another way`;
}

function marksOf(message: Message, rich: boolean | undefined): Mark[] {
  return formsOf(message).flatMap(([, text]) => tokenize(text, rich).filter((token) => typeof token !== "string"));
}

function absent(marks: Mark[], others: Mark[], labelOf: (mark: Mark) => string): Mark[] {
  const labels = new Set(others.map(labelOf));
  return marks.filter((mark) => !labels.has(labelOf(mark)));
}

function hasNamesakeIn(others: Mark[]): (mark: Mark) => boolean {
  return (mark) => others.some((other) => nameOf(other) === nameOf(mark));
}

function nameOf({ kind, name }: Mark): string {
  return kind === "placeholder" ? `{{${name}}}` : `${kind} ${name}`;
}

function spellingOf(mark: Mark): string {
  return nameOf(mark) + (mark.kind === "placeholder" ? (mark.format ?? "") : "");
}
