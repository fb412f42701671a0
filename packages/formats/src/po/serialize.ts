import type { Exchange, Message, Unit } from "@lngkit/core";
import { formRowsOf, type FormCell, type FormRow } from "../form-rows.ts";
import { FormatError } from "../format-error.ts";
import { joinContext, KEYS_HEADER } from "./keyed-context.ts";
import { commentLines, markEntry } from "./marks.ts";
import { pluralFormsOf } from "./plural-indexes.ts";
import { pluralRuleOf, type PluralRule } from "./plural-rules.ts";
import { field } from "./strings.ts";

type Row = FormRow & FormCell;

/** Writes one language as a PO file. It holds no date, so the same messages give the same bytes. */
export function serialize({ sourceLanguage, languages, units }: Exchange): string {
  const [language] = languages;
  if (!language || languages.length > 1) throw new FormatError("A PO file holds one language. Export each on its own.");
  const rule = pluralRuleOf(language);
  const entries = units.flatMap((unit) => entriesFor(unit, language, rule));
  return `${[headerFor(language, sourceLanguage, rule), ...entries].join("\n\n")}\n`;
}

function headerFor(language: string, sourceLanguage: string | undefined, rule: PluralRule): string {
  const lines = [
    // `msgfmt --check` asks for these four, and a translator's tool fills them in.
    "Project-Id-Version: ",
    "PO-Revision-Date: ",
    "Last-Translator: ",
    "Language-Team: ",
    `Language: ${language.replaceAll("-", "_")}`,
    "MIME-Version: 1.0",
    "Content-Type: text/plain; charset=UTF-8",
    "Content-Transfer-Encoding: 8bit",
    `Plural-Forms: ${pluralFormsOf(rule)}`,
    ...(sourceLanguage ? [`X-Source-Language: ${sourceLanguage.replaceAll("-", "_")}`] : []),
    `${KEYS_HEADER}: msgctxt`,
  ];
  return `msgid ""\n${field("msgstr", `${lines.join("\n")}\n`)}`;
}

/** A gettext plural for the forms that have an index, and a single entry for each of the rest. */
function entriesFor(unit: Unit, language: string, { categories }: PluralRule): string[] {
  const rows = formRowsOf(unit).flatMap((row): Row[] => {
    const cell = row.cells.get(language);
    return cell ? [{ ...row, ...cell }] : [];
  });
  const indexed = categories.flatMap((category) => rows.filter((row) => row.form === category));
  if (unit.source?.ordinal || indexed.length < categories.length) return rows.map(singleEntry);
  return [pluralEntry(unit, indexed), ...rows.filter((row) => !indexed.includes(row)).map(singleEntry)];
}

function singleEntry(row: Row): string {
  const { key, form, message, files } = row;
  const hints = form === "text" ? [] : [`${message.ordinal ? "Ordinal" : "Plural"} form ${describe(row)}`];
  const [[msgid = ""], [msgstr = ""]] = markEntry([row.source], [row.text]);
  const head = headOf(key, message, files, [...hints, ...suggestionsOf(row, "")]);
  return [...head, field("msgid", msgid), field("msgstr", msgstr)].join("\n");
}

function pluralEntry({ key = "", source = {}, files = [] }: Unit, rows: Row[]): string {
  const sources = [source.one ?? source.other ?? "", source.other ?? ""];
  const hints = rows.flatMap((row, index) => [
    `[${index}] is the form ${describe(row)}`,
    ...(sources.includes(row.source) ? [] : [`[${index}] Source: ${JSON.stringify(row.source)}`]),
    ...suggestionsOf(row, `[${index}] `),
  ]);
  const texts = rows.map((row) => row.text);
  const [[msgid = "", msgidPlural = ""], msgstr] = markEntry(sources, texts);
  return [
    ...headOf(key, source, files, hints),
    field("msgid", msgid),
    field("msgid_plural", msgidPlural),
    ...msgstr.map((text, index) => field(`msgstr[${index}]`, text)),
  ].join("\n");
}

function headOf(key: string, { note, context }: Message, files: string[], hints: string[]): string[] {
  const comments = [...(note ? [note] : []), ...hints].flatMap(commentLines);
  return [
    ...comments.map((line) => `#. ${line}`.trimEnd()),
    ...files.flatMap(commentLines).map((file) => `#: ${file}`),
    field("msgctxt", joinContext(key, context)),
  ];
}

function describe({ form, example }: Row): string {
  return example === undefined ? `"${form}"` : `"${form}", for example ${example}`;
}

function suggestionsOf({ suggestions }: Row, prefix: string): string[] {
  return suggestions.map(({ source, text }) => {
    return `${prefix}Suggestion: ${JSON.stringify(text)}, made for ${JSON.stringify(source)}`;
  });
}
