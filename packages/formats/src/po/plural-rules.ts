// The plural rules of Unicode CLDR 48 (Unicode License v3) for whole numbers, in the notation of gettext.
// They are pinned because `Intl` differs between hosts; a test holds them equal to the cldr-core package.
import { pluralCategories, type PluralCategory } from "@lngkit/core";

const MILLIONS = "n!=0 && n%1000000==0";
const ENDS_IN_1 = "n%10==1 && n%100!=11";
const ENDS_IN_2_TO_4 = "n%10>=2 && n%10<=4 && (n%100<12 || n%100>14)";

/** A language that is not here has `n!=1`, or else one form alone. */
const EXPRESSIONS: Record<string, string> = {
  "ak am as bho bn csw doi fa ff gu guw hi hy kab kn kok ln mg nso pa pcm si ti wa zu": "n>1",
  "ar ars": "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5",
  "be bs hr ru sh sr uk": `${ENDS_IN_1} ? 0 : ${ENDS_IN_2_TO_4} ? 1 : 2`,
  "blo cv ksh lag": "n==0 ? 0 : n==1 ? 1 : 2",
  br:
    `${ENDS_IN_1} && n%100!=71 && n%100!=91 ? 0 : n%10==2 && n%100!=12 && n%100!=72 && n%100!=92 ? 1 : ` +
    `(n%10==3 || n%10==4 || n%10==9) && n%100/10!=1 && n%100/10!=7 && n%100/10!=9 ? 2 : ${MILLIONS} ? 3 : 4`,
  "ca es it lld pt-PT scn vec": `n==1 ? 0 : ${MILLIONS} ? 1 : 2`,
  "ceb fil tl": "n%10==4 || n%10==6 || n%10==9",
  "cs sk": "n==1 ? 0 : n>=2 && n<=4 ? 1 : 2",
  cy: "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n==3 ? 3 : n==6 ? 4 : 5",
  "dsb hsb sl": "n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3",
  "fr pt": `n<=1 ? 0 : ${MILLIONS} ? 1 : 2`,
  ga: "n==1 ? 0 : n==2 ? 1 : n>=3 && n<=6 ? 2 : n>=7 && n<=10 ? 3 : 4",
  gd: "n==1 || n==11 ? 0 : n==2 || n==12 ? 1 : n>=3 && n<=19 ? 2 : 3",
  gv: "n%10==1 ? 0 : n%10==2 ? 1 : n%20==0 ? 2 : 3",
  "he iu naq sat se sma smi smj smn sms": "n==1 ? 0 : n==2 ? 1 : 2",
  "is mk": "n%10!=1 || n%100==11",
  kw:
    "n==0 ? 0 : n==1 ? 1 : n%20==2 || n%1000==0 && n%100000!=0 && (n%100000<=20000 || n%20000==0) || " +
    "n%1000000==100000 ? 2 : n%20==3 ? 3 : n%20==1 ? 4 : 5",
  lt: `${ENDS_IN_1} ? 0 : n%10>=2 && (n%100<11 || n%100>19) ? 1 : 2`,
  "lv prg": "n%10==0 || n%100>=11 && n%100<=19 ? 0 : n%10==1 ? 1 : 2",
  "mo ro": "n==1 ? 0 : n==0 || n%100>=1 && n%100<=19 ? 1 : 2",
  mt: "n==1 ? 0 : n==2 ? 1 : n==0 || n%100>=3 && n%100<=10 ? 2 : n%100>=11 && n%100<=19 ? 3 : 4",
  pl: `n==1 ? 0 : ${ENDS_IN_2_TO_4} ? 1 : 2`,
  sgs: `${ENDS_IN_1} ? 0 : n==2 ? 1 : n%10>=2 && (n%100<11 || n%100>19) ? 2 : 3`,
  shi: "n<=1 ? 0 : n<=10 ? 1 : 2",
  tzm: "n>=2 && (n<11 || n>99)",
};

const FRACTIONS: Record<string, PluralRule["fraction"]> = {
  "be pl ru uk": { category: "other", nearest: "few" },
  "cs gv lt sgs sk": { category: "many", nearest: "other" },
};

export interface PluralRule {
  /** The categories that whole numbers take, by index. */
  categories: PluralCategory[];
  expression: string;
  /** A category that only fractions take, and the one that reads best in its place. */
  fraction: { category: PluralCategory; nearest: PluralCategory } | undefined;
}

/** A language's plural rule as gettext sees it, which is for whole numbers alone. */
export function pluralRuleOf(language: string): PluralRule {
  const fraction = lookUp(FRACTIONS, language);
  const categories = pluralCategories(language).filter((category) => category !== fraction?.category);
  const expression = lookUp(EXPRESSIONS, language) ?? (categories.length > 1 ? "n!=1" : "0");
  return { categories, expression, fraction };
}

function lookUp<T>(table: Record<string, T>, language: string): T | undefined {
  const find = (tag: string): T | undefined =>
    Object.entries(table).find(([tags]) => tags.split(" ").includes(tag))?.[1];
  const subtags = language.split("-");
  return find(subtags.slice(0, 2).join("-")) ?? find(subtags[0] ?? language);
}
