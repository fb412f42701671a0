import { CARDINAL_EXAMPLES, ORDINAL_EXAMPLES } from "./cldr-examples.ts";
import type { Form, Message } from "./message.ts";
import { formsNeeded, pluralCategories } from "./plural-forms.ts";

type Examples = Partial<Record<Form, string>>;

const known = new Map<string, Examples>();

/** A count for each form that a plural needs in a language. Only `zero` ever has 0, since it takes 0 from the others. */
export function formExamples(message: Message, language: string): Examples {
  const examples = categoryExamples(language.split("-")[0] ?? language, !!message.ordinal);
  return formsNeeded(message, language).includes("zero") ? { zero: "0", ...examples } : { ...examples };
}

function categoryExamples(base: string, ordinal: boolean): Examples {
  const name = `${base} ${ordinal}`;
  let examples = known.get(name);
  if (!examples) {
    const table = Object.entries(ordinal ? ORDINAL_EXAMPLES : CARDINAL_EXAMPLES);
    const counts = (table.find(([, languages]) => languages.split(/\s+/).includes(base))?.[0] ?? "1 2").split(" ");
    examples = Object.fromEntries(pluralCategories(base, ordinal).map((category, index) => [category, counts[index]]));
    known.set(name, examples);
  }
  return examples;
}
