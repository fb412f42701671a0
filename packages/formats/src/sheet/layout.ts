import type { Exchange } from "@lngkit/core";
import { formRowsOf, type FormRow } from "../form-rows.ts";
import { NOT_USED, toCellText } from "./cell-text.ts";
import { enforce } from "./limits.ts";

export interface Column {
  header: string;
  role: "key" | "source" | "translation" | "context" | "note" | "plural" | "files" | "suggestions";
  /** The language that its cells are written in. */
  language?: string;
  text(row: FormRow): string;
}

/** The columns and rows of an export, which CSV and XLSX share. */
export function layOut({ sourceLanguage, languages, units }: Exchange): { columns: Column[]; rows: FormRow[] } {
  const columns: Column[] = [
    column("key", (row) => row.key),
    { ...column("source", (row) => row.source), language: sourceLanguage },
    ...languages.map(translationColumn),
    column("context", (row) => row.message.context),
    column("note", (row) => row.message.note),
    ...languages.map((language) => column("plural", (row) => pluralHint(row, language), `plural (${language})`)),
    column("files", (row) => row.files.join("\n"), "used in"),
    ...languages.map((language) => column("suggestions", (row) => offers(row, language), `suggestions (${language})`)),
  ];
  const rows = units.flatMap(formRowsOf);
  enforce("rows", rows.length + 1);
  enforce("cells", (rows.length + 1) * columns.length);
  return { columns, rows };
}

function column(role: Column["role"], text: (row: FormRow) => string | undefined, header: string = role): Column {
  return { header, role, text: (row) => toCellText(text(row) ?? "") };
}

function translationColumn(language: string): Column {
  const text = (row: FormRow): string => {
    const cell = row.cells.get(language);
    return cell ? toCellText(cell.text) : NOT_USED;
  };
  return { header: language, role: "translation", language, text };
}

function pluralHint({ form, cells }: FormRow, language: string): string | undefined {
  const cell = cells.get(language);
  if (!cell || form === "text") return undefined;
  return cell.example === undefined ? form : `${form}, as for ${cell.example}`;
}

function offers({ cells }: FormRow, language: string): string | undefined {
  return cells
    .get(language)
    ?.suggestions.map(({ source, text }) => `${text}\n(for: ${source})`)
    .join("\n\n");
}
