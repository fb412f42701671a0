import { formsOf, isPlural, tagProblem, tokenize, type Diagnostic, type Form, type Message } from "@lngkit/core";
import { formatFlaw } from "./format-flaw.ts";
import { hasNamesakeIn, marksIn, marksOf, nameOf, type Mark } from "./marks.ts";
import { isForSingleNumber } from "./single-number.ts";
import type { Translation } from "./translation.ts";

/** Something wrong with the syntax of one translated form. */
export interface Flaw extends Pick<Diagnostic, "level" | "code"> {
  /** What follows "it", as in "lacks {{name}}". */
  cause: string;
  fix: string;
}

const COUNT = "{{count}}";

/** The one judge of placeholders, formats and tags, by which accept, import and check agree. */
export function flawsOf(
  translation: Translation,
  message: Message,
  language: string,
  rich = message.rich,
): (Flaw & { form: Form })[] {
  const known = marksOf(message, message.rich);
  const allowed = isPlural(message) ? [...known, ...marksIn(COUNT, false)] : known;
  return formsOf(translation).flatMap(([form, text]) => {
    if (text === "" || (known.length === 0 && !rich && !text.includes("{{"))) return [];
    const present = marksIn(text, rich);
    const isSingle = form !== "text" && isForSingleNumber(form, translation, language, message.ordinal);
    const flaws = [
      ...absent(present, allowed).map((mark) => unknown(mark, allowed)),
      ...strayBraces(text),
      ...absent(neededIn(form, message, isSingle), present).map((mark) => missing(mark, form, language)),
      ...present.flatMap((mark) => formatFlaw(mark, known) ?? []),
    ];
    const tags = flaws.some(({ code }) => code === "broken-tag") ? undefined : tagProblem(present);
    if (tags) flaws.push({ level: "error", code: "broken-tag", cause: "has tags that do not pair up", fix: tags });
    return flaws.map((flaw) => ({ ...flaw, form }));
  });
}

function neededIn(form: Form, message: Message, isSingle: boolean): Mark[] {
  const own = marksIn(message[form] ?? message.other ?? "", message.rich);
  if (form === "text") return own;
  if (isSingle) return own.filter((mark) => nameOf(mark) !== COUNT);
  // The source's form of this name may be for one number alone, and then says things that suit no other.
  const isInOwn = hasNamesakeIn(own);
  return marksIn(message.other ?? "", message.rich).filter((mark) => nameOf(mark) === COUNT || isInOwn(mark));
}

function absent(marks: Mark[], others: Mark[]): Mark[] {
  const isInOthers = hasNamesakeIn(others);
  return [...new Map(marks.filter((mark) => !isInOthers(mark)).map((mark) => [nameOf(mark), mark])).values()];
}

function unknown(mark: Mark, allowed: Mark[]): Flaw {
  const isTag = mark.kind !== "placeholder";
  const others = new Set(allowed.filter(({ kind }) => (kind !== "placeholder") === isTag).map(({ raw }) => raw));
  return {
    level: "error",
    code: isTag ? "broken-tag" : "unknown-placeholder",
    cause: `has ${mark.raw}, which the text lacks`,
    fix: others.size > 0 ? `Remove it, or write one of: ${[...others].join(" ")}` : "Remove it.",
  };
}

function missing(mark: Mark, form: Form, language: string): Flaw {
  const isCount = form !== "text" && nameOf(mark) === COUNT;
  return {
    level: "error",
    code: mark.kind === "placeholder" ? "missing-placeholder" : "broken-tag",
    cause: `lacks ${mark.raw}${form === "text" ? "" : ` in the form "${form}"`}`,
    fix: isCount ? `Add it: in ${language}, this form is for more than one number.` : "Add it, spelt as in the text.",
  };
}

/** Double braces that are no placeholder, such as `{{first name}}`, would be shown as they are. */
function strayBraces(text: string): Flaw[] {
  return tokenize(text).flatMap((token) => {
    const braces = typeof token === "string" && /\{\{[^{}]*\}\}/.exec(token)?.[0];
    if (!braces) return [];
    const cause = `has ${braces}, which is no placeholder`;
    return { level: "error", code: "unknown-placeholder", cause, fix: "Spell it as in the text, or remove it." };
  });
}
