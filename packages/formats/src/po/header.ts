import { normalizeLanguage } from "@lngkit/core";
import { FormatError } from "../format-error.ts";
import type { Entry } from "./entries.ts";

const MODIFIER_SCRIPTS = new Map([
  ["latin", "Latn"],
  ["cyrillic", "Cyrl"],
  ["devanagari", "Deva"],
  ["arabic", "Arab"],
]);

export interface Header {
  /** By name in lower case. */
  fields: Map<string, string>;
  line: number;
}

export function isHeader({ msgctxt, msgid }: Entry): boolean {
  return msgctxt === undefined && msgid === "";
}

export function headerOf(entries: Entry[]): Header {
  const [header, second] = entries.filter(isHeader);
  if (second) throw new FormatError("The file has a second header. Join PO files with msgcat.", second.line);
  const fields = new Map<string, string>();
  for (const line of header?.msgstr[0]?.split("\n") ?? []) {
    const colon = line.indexOf(":");
    if (colon > 0) fields.set(line.slice(0, colon).trim().toLowerCase(), line.slice(colon + 1).trim());
  }
  return { fields, line: header?.line ?? 1 };
}

export function languageOf({ fields, line }: Header): string {
  const locale = fields.get("language");
  const language = tagOf(locale);
  if (language) return language;
  const cause = locale
    ? `The header's Language, "${locale.slice(0, 40)}", is no language tag`
    : "The header names no Language";
  throw new FormatError(`${cause}. Name the language with --language.`, line);
}

/** The tag for a locale of gettext: `pt_BR.UTF-8` is `pt-BR`, and `sr_RS@latin` is `sr-Latn-RS`. */
export function tagOf(locale = ""): string | undefined {
  const [name = "", modifier = ""] = locale.toLowerCase().split("@", 2);
  const [base, ...rest] = name.replace(/\..*/, "").split(/[-_]/, 12);
  const script = MODIFIER_SCRIPTS.get(modifier) ?? (modifier.length === 4 && modifier !== "euro" ? modifier : "");
  const variant = !script && /^[a-z]{5,8}$/.test(modifier) ? modifier : "";
  return normalizeLanguage([base, script, ...rest, variant].filter(Boolean).join("-"));
}
