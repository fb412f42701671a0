import type { PluralCategory } from "@lngkit/core";
import { FormatError } from "../format-error.ts";
import { compilePlural } from "./plural-expression.ts";
import { pluralRuleOf, type PluralRule } from "./plural-rules.ts";

const MAX_FORMS = 20;
// Zero comes last, since files disagree most about it and a tie goes to the first.
const COUNTS = [...Array.from({ length: 200 }, (_, index) => index + 1), 1000, 100_000, 1_000_000, 0];

export interface PluralIndexes {
  /** The header's `nplurals`. */
  count: number;
  /** Which `msgstr[]` holds each category. A fraction's may be absent. */
  byCategory: Map<PluralCategory, number>;
  fraction: PluralRule["fraction"];
}

/** The value of `Plural-Forms` for a rule. */
export function pluralFormsOf({ categories, expression }: PluralRule): string {
  return `nplurals=${categories.length}; plural=(${expression});`;
}

/** Maps a file's indexes to a language's categories, by putting the same counts through both rules. */
export function pluralIndexes(pluralForms: string | undefined, language: string, line: number): PluralIndexes {
  const rule = pluralRuleOf(language);
  try {
    const { count, indexes } = evaluate(pluralForms);
    const own = compilePlural(rule.expression);
    const byCategory = new Map<PluralCategory, number>();
    for (const [position, category] of rule.categories.entries()) {
      const taken = indexes.filter((_, at) => own(COUNTS[at] ?? 0) === position);
      byCategory.set(category, category === "one" ? (taken[0] ?? 0) : commonest(taken));
    }
    // Transifex keeps the form for fractions at an index that no whole number reaches.
    const spare = Array.from({ length: count }, (_, index) => index).filter((index) => !indexes.includes(index));
    if (rule.fraction && spare.length === 1) byCategory.set(rule.fraction.category, spare[0] ?? 0);
    return { count, byCategory, fraction: rule.fraction };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const usual = `For ${language} it is usually "Plural-Forms: ${pluralFormsOf(rule)}".`;
    throw new FormatError(`The file's plurals need the header Plural-Forms, but ${error.message}. ${usual}`, line);
  }
}

function evaluate(pluralForms: string | undefined): { count: number; indexes: number[] } {
  if (!pluralForms) throw new SyntaxError("it is missing");
  const count = Number(/\bnplurals\s*=\s*(\d+)/i.exec(pluralForms)?.[1]);
  if (!(count >= 1 && count <= MAX_FORMS)) throw new SyntaxError(`its nplurals is not a number from 1 to ${MAX_FORMS}`);
  const indexOf = compilePlural(/\bplural\s*=([^;]*)/i.exec(pluralForms)?.[1] ?? "");
  const indexes = COUNTS.map((n) => {
    const index = indexOf(n);
    if (index >= 0 && index < count) return index;
    throw new SyntaxError(`it gives the index ${index} for ${n}, where nplurals is ${count}`);
  });
  return { count, indexes };
}

function commonest(indexes: number[]): number {
  const votes = (index: number): number => indexes.filter((each) => each === index).length;
  return [...new Set(indexes)].sort((a, b) => votes(b) - votes(a))[0] ?? 0;
}
