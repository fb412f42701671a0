import { isPlural, type Message } from "@lngkit/core";
import type { Translated } from "./archive.ts";
import { flawsOf } from "./flaws.ts";
import { formatOf, hasNamesakeIn, marksOf, nameOf, type Mark } from "./marks.ts";

/** Why a translation cannot serve a message, or `undefined` if it can. It judges the syntax, and not the meaning. */
export function misfitOf({ source, translation, language }: Translated, message: Message): string | undefined {
  if (isPlural(message) !== (translation.text === undefined) || !source.ordinal !== !message.ordinal) {
    return "it has other plural forms";
  }
  const rich = !!source.rich || !!message.rich;
  // A translator may choose a format, but not keep one that the text has given up.
  const wanted = marksOf(message, message.rich);
  const givenUp = new Set(marksOf(source, rich).filter(hasNamesakeIn(wanted)).map(spellingOf));
  for (const mark of wanted) givenUp.delete(spellingOf(mark));
  const outdated = marksOf(translation, rich).find((mark) => givenUp.has(spellingOf(mark)));
  if (outdated) return `it has ${outdated.raw}, which the text now formats in another way`;
  const flaw = flawsOf(translation, message, language, rich).find(({ level }) => level === "error");
  return flaw && `it ${flaw.cause}`;
}

function spellingOf(mark: Mark): string {
  return nameOf(mark) + formatOf(mark);
}
