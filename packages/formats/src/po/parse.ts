import { formKey, type Exchange, type Message, type ParseOptions, type Unit, type UnitTranslation } from "@lngkit/core";
import { FormatError } from "../format-error.ts";
import { decodePo } from "./charset.ts";
import { entriesOf, type Entry } from "./entries.ts";
import { headerOf, isHeader, languageOf, tagOf } from "./header.ts";
import { KEYS_HEADER, splitContext } from "./keyed-context.ts";
import { unmark } from "./marks.ts";
import { pluralIndexes, type PluralIndexes } from "./plural-indexes.ts";

type Forms = UnitTranslation["forms"];

/** Reads a PO file, be it an export or another program's. */
export function parse(bytes: Uint8Array, options: ParseOptions): Exchange {
  const all = entriesOf(decodePo(bytes));
  if (all.length === 0) throw new FormatError("The file has no entries. Check that it is the right file.");
  const header = headerOf(all);
  const language = options.language ?? languageOf(header);
  const exported = header.fields.has(KEYS_HEADER.toLowerCase());
  const entries = all.filter((entry) => !isHeader(entry));
  const keys = new Set(entries.map(({ msgctxt }) => splitContext(msgctxt)?.key));
  let indexes: PluralIndexes | undefined;

  function formsOf(entry: Entry, key: string | undefined): Forms {
    if (entry.msgidPlural === undefined) return { text: entry.msgstr[0] ?? "" };
    if (!entry.msgstr.some(Boolean)) return {};
    indexes ??= pluralIndexes(header.fields.get("plural-forms"), language, header.line);
    const forms = pluralsOf(entry, indexes);
    const { fraction } = indexes;
    // An export has an entry of its own for fractions, and there a gap stays a gap.
    if (fraction && !(key && (exported || keys.has(formKey(key, fraction.category))))) {
      forms[fraction.category] ||= forms[fraction.nearest] ?? "";
    }
    return forms;
  }

  const units = entries.map((written): Unit => {
    const keyed = splitContext(written.msgctxt);
    const entry = keyed ? unmarked(written) : written;
    const context = keyed && exported ? keyed.context : entry.msgctxt;
    return {
      ...(keyed && { key: keyed.key }),
      source: { ...sourceOf(entry, !!keyed), ...(context !== undefined && { context }) },
      translations: [{ language, forms: formsOf(entry, keyed?.key), ...(entry.fuzzy && { fuzzy: true }) }],
      line: entry.line,
    };
  });
  const sourceLanguage = tagOf(header.fields.get("x-source-language"));
  return { ...(sourceLanguage && { sourceLanguage }), languages: [language], units };
}

function unmarked(entry: Entry): Entry {
  const { msgid, msgidPlural, msgstr } = entry;
  return {
    ...entry,
    msgid: unmark(msgid),
    msgidPlural: msgidPlural && unmark(msgidPlural),
    msgstr: msgstr.map(unmark),
  };
}

function sourceOf({ msgid, msgidPlural }: Entry, keyed: boolean): Message {
  if (msgidPlural === undefined) return { text: msgid };
  // An export repeats `other` where the source has no `one`.
  return keyed && msgid === msgidPlural ? { other: msgidPlural } : { one: msgid, other: msgidPlural };
}

function pluralsOf({ msgstr, line }: Entry, { count, byCategory }: PluralIndexes): Forms {
  if (msgstr.slice(count).some(Boolean)) {
    const cause = `The entry has ${msgstr.length} plural forms, but the header's Plural-Forms has nplurals=${count}.`;
    throw new FormatError(`${cause} Correct one of them.`, line);
  }
  return Object.fromEntries([...byCategory].map(([category, index]) => [category, msgstr[index] ?? ""]));
}
