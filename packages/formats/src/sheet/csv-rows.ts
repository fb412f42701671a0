import { CsvError, parse, type Options } from "csv-parse/sync";
import { FormatError } from "../format-error.ts";
import { findHeader, HEADER_ROWS, type Header } from "./header.ts";
import { enforce, meter } from "./limits.ts";
import type { Cell, Row } from "./table.ts";

const DELIMITERS = [",", ";", "\t", "|"];
const HEAD_LENGTH = 65_536;

/** The cells of a CSV text, exactly as they are written. `language` helps to recognise the header, and so the delimiter. */
export function csvRows(text: string, language?: string): Row[] {
  const [declaration = "", declared] = /^"?sep=([^\r\n"])"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const body = text.slice(declaration.length);
  const delimiter = declared ?? DELIMITERS.find((each) => headerIn(body, each, language)) ?? ",";
  countCells(body, delimiter);
  return readRows(body, { delimiter, ltrim: isSpaced(body, delimiter, language) });
}

/** A file that was typed as `key, source, de` has that space in every row, where it is no part of the text. */
function isSpaced(text: string, delimiter: string, language: string | undefined): boolean {
  const [, ...names] = headerIn(text, delimiter, language)?.row.cells.values() ?? [];
  return delimiter !== "\t" && names.length > 0 && names.every((name) => name.text.startsWith(" "));
}

/** Counting delimiters would be misled by a title or by the commas of prose. */
function headerIn(text: string, delimiter: string, language: string | undefined): Header | undefined {
  const options = { delimiter, relax_quotes: true, skip_records_with_error: true };
  return findHeader(readRows(text.slice(0, HEAD_LENGTH), options).slice(0, HEADER_ROWS), language);
}

/** Before parsing, since the parser holds a whole row however wide it is. */
function countCells(text: string, delimiter: string): void {
  const count = meter("cells");
  for (let at = text.indexOf(delimiter); at >= 0; at = text.indexOf(delimiter, at + 1)) count(1);
}

function readRows(text: string, options: Options): Row[] {
  const rows: Row[] = [];
  try {
    parse(text, {
      ...options,
      record_delimiter: ["\r\n", "\n", "\r"],
      relax_column_count: true,
      skip_empty_lines: true,
      on_record: (record: string[], { records, empty_lines }) => {
        enforce("rows", records);
        const cells = new Map<number, Cell>();
        record.forEach((cell, column) => cell && cells.set(column, { text: cell }));
        if (cells.size > 0) rows.push({ number: records + empty_lines, cells, width: record.length });
        return null;
      },
    });
    return rows;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    // A quote inside a bare cell, as in `5" disk`, can mean only itself.
    if (error.code === "INVALID_OPENING_QUOTE") return readRows(text, { ...options, relax_quotes: true });
    const cause =
      error.code === "CSV_QUOTE_NOT_CLOSED"
        ? "A quoted cell is never closed. The file may be cut off."
        : "A quoted cell goes on after its closing quote. Write a quote inside a cell twice.";
    throw new FormatError(cause, Number(error.records) + Number(error.empty_lines) + 1);
  }
}
