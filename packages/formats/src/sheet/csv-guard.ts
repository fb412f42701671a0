// CSV has no types, so a spreadsheet runs `=1+1` and turns `007` into 7. An apostrophe in front keeps a cell text.

const FORMULA = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const CONSTANT =
  /^\s*(?:#[A-Z/\d]+[!?]?|true|false|wahr|falsch|vrai|faux|verdadero|verdadeiro|falso|vero|waar|onwaar|prawda|fałsz|истина|ложь)\s*$/i;
const MONTH =
  /^(?:jan|ene|gen|f[eé][bv]|m[aäe][aäeijrty]|mag|mrt|a[bpv]r|ju[iln]|giu|lug|a[gou][goû]|se[pt]|o[cktu]t|nov|d[eéi][cz]|янв|фев|ма[рйя]|апр|ию[нл]|авг|сен|окт|ноя|дек)/i;
/** `PM`, `kr`, `USD`, the `e` of `1e5`. */
const UNIT = /^(?:\p{L}{1,2}|[A-Z]{3})$/u;
const LONGEST_VALUE = 64;

export function guard(text: string): string {
  return needsGuard(text) ? `'${text}` : text;
}

/** Removes only an apostrophe that `guard` would have added: `'s morgens` keeps its own. */
export function unguard(text: string): string {
  return text.startsWith("'") && needsGuard(text) ? text.slice(1) : text;
}

/** It looks past apostrophes, so that `'=1` gets a second one and is told apart from a guarded `=1`. */
function needsGuard(text: string): boolean {
  const bare = text.replace(/^'+/, "");
  return FORMULA.test(bare) || (bare.length <= LONGEST_VALUE && (CONSTANT.test(bare) || mayBeNumber(bare)));
}

/** A number, amount, date or time, by the rules of whichever locale opens the file. */
function mayBeNumber(text: string): boolean {
  if (!/\p{Nd}/u.test(text) || /[{<]|'$/.test(text)) return false;
  return (text.match(/\p{L}+/gu) ?? []).every((word) => UNIT.test(word) || MONTH.test(word));
}
