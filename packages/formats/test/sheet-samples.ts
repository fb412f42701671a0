import type { Exchange } from "@lngkit/core";
import { BUILT_IN_FORMATS } from "@lngkit/formats";

export const [csv, xlsx] = ["csv", "xlsx"].map((name) => BUILT_IN_FORMATS.find((format) => format.name === name)!) as [
  (typeof BUILT_IN_FORMATS)[number],
  (typeof BUILT_IN_FORMATS)[number],
];

// prettier-ignore
export const AWKWARD = [
  "=1+1", "-5 °C", "+49 30", "@home", "＝1", " =1", "007", "1/2", "1,5", "1.50", "1e5", "50%", "$5", "(5)", "12:30", "5 PM",
  "May 5", "2024-01-02", "1,000", "TRUE", "true", "#N/A", "'", "''", "'s morgens", "'=1", "'007", "'quoted'", '"', '"a" b',
  "_x000D_", "_x005F_x000D_", "_x000D_x000A_", "_x41_", "a\rb", "a\r\nb", "a\nb", "\na\n", "a\n\n b ", "a\tb", "\ta\nb\tc",
  "\0\x01\x0b\x1f\x7f\x85", "a\u2028b\u2029c", " a ", " ", "a  b", "\u00a0", "\ud800", "\udc00a", "😀", "\ufeffa", "\uffff",
  "[U+000D]", "[not used]", " [not used] ", "a;=1", "a,b", "<b>&amp;</b>", "https://example.com", "__proto__", "sep=;",
];

/** Each text is a source and its own translation. */
export function exchangeOf(texts: string[]): Exchange {
  const units = texts.map((text, index) => ({
    key: `app:K${index}`,
    source: { text },
    translations: [{ language: "de", forms: { text } }],
  }));
  return { sourceLanguage: "en", languages: ["de"], units };
}

export function textsOf({ units }: Exchange) {
  return units.map(({ key, source, translations }) => [key, source?.text, translations]);
}
