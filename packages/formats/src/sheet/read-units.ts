import { normalizeLanguage, type Exchange, type Unit, type UnitTranslation } from "@lngkit/core";
import { FormatError } from "../format-error.ts";
import { fromCellText, NOT_USED } from "./cell-text.ts";
import { findHeader, HEADER_ROWS, type Header } from "./header.ts";
import type { Row, Table } from "./table.ts";

interface Sheet extends Table {
  header: Header;
}

/** Makes a unit of each row below a header. A worksheet without one, such as a page of instructions, is passed over. */
export function readUnits(tables: Table[], language: string | undefined): Exchange {
  const wanted = language === undefined ? undefined : (normalizeLanguage(language) ?? language);
  const sheets = tables.flatMap((table): Sheet[] => {
    const header = findHeader(table.rows, wanted);
    return header ? [{ ...table, header }] : [];
  });
  if (sheets.length === 0) throw noHeader(tables);

  const present = new Set(sheets.flatMap(({ header }) => [...header.languages.values()]));
  const languages = new Set<string>();
  const units = sheets.flatMap((sheet) => {
    const { header, rows } = sheet;
    if (header.repeated) throw fault(sheet, header.row, `Two columns are headed "${header.repeated}". Remove one.`);
    const columns = languageColumns(sheet, wanted, present);
    if (columns.size === 0) return [];
    for (const each of columns.values()) languages.add(each);
    return rows.flatMap((row) => (row.number > header.row.number && unitOf(sheet, row, columns)) || []);
  });
  if (wanted && !languages.has(wanted)) {
    throw new FormatError(`No column is headed "${wanted}". The file has ${[...present].join(", ")}.`);
  }
  return { languages: [...languages], units };
}

function languageColumns(sheet: Sheet, wanted: string | undefined, present: Set<string>): Map<number, string> {
  const { languages, source, target, row } = sheet.header;
  if (wanted === undefined) {
    if (target === undefined || languages.size > (source === undefined ? 1 : 0)) return languages;
    const name = row.cells.get(target)?.text.trim();
    throw fault(sheet, row, `The column "${name}" names no language. Head it with a tag, or pass --language.`);
  }
  const only =
    present.size === 1 && !present.has(wanted) && source !== undefined ? [...languages.keys()][0] : undefined;
  const column = [...languages].find(([, language]) => language === wanted)?.[0] ?? target ?? only;
  if (column === undefined) return new Map();
  // Without a source column, one of the other languages may be the source's, which only the project knows.
  return new Map([...(source === undefined ? languages : []), [column, wanted]]);
}

function unitOf(sheet: Sheet, row: Row, columns: Map<number, string>): Unit | undefined {
  const { header } = sheet;
  const read = (column: number | undefined): string => fromCellText(row.cells.get(column ?? -1)?.text ?? "");
  const translations: UnitTranslation[] = [];
  for (const [column, { text, state }] of row.cells) {
    if (column >= (header.row.width ?? Infinity) && text.trim()) {
      throw fault(sheet, row, "The row has more cells than the header. Put quotes around a text with the delimiter.");
    }
    const language = columns.get(column);
    if (!language || text.trim() === NOT_USED) continue;
    if (state === "failed") {
      throw fault(sheet, row, `The cell for ${language} is a formula without a result. Type the translation as text.`);
    }
    translations.push({ language, forms: { text: read(column) }, ...(state === "converted" && { fuzzy: true }) });
  }

  const [key, text, context, note] = [header.key, header.source, header.context, header.note].map(read);
  if (!key && !text && translations.length === 0) return undefined;
  const source = text && { text, ...(context && { context }), ...(note && { note }) };
  return { ...(key && { key }), ...(source && { source }), translations, line: row.number };
}

function fault({ name }: Table, row: Row, message: string): FormatError {
  return new FormatError(name === undefined ? message : `Worksheet "${name}": ${message}`, row.number);
}

function noHeader(tables: Table[]): FormatError {
  if (tables.every(({ rows }) => rows.length === 0)) return new FormatError("The file has no rows.");
  return new FormatError(
    `There is no header in the first ${HEADER_ROWS} rows. It needs a column "key" or "source", and one headed by a language tag such as "de".`,
  );
}
