import { posix } from "node:path";
import { meter } from "./limits.ts";
import type { Row, Table } from "./table.ts";
import { damaged, openWorkbook, type ReadPart } from "./workbook-parts.ts";
import { cellOf, fromStoredText, numberFormat, type Shared, type StoredCell } from "./workbook-values.ts";

interface Relation {
  type: string;
  path: string;
}

type Meters = Record<"rows" | "cells" | "characters", (amount: number) => void>;

/**
 * The visible worksheets. ExcelJS is not used to read: it unpacks without a limit, and makes an object for each cell of a
 * merge or a range. This looks at nothing but the cells that are there.
 */
export async function readWorkbook(bytes: Uint8Array): Promise<Table[]> {
  const read = await openWorkbook(bytes);
  const main = pathOf(await readRelations(read, ""), "officeDocument");
  if (!main) throw damaged("it has no list of worksheets");
  const relations = await readRelations(read, main);
  const { sheets, from1904 } = await readSheetList(read, main);
  const strings = await readStrings(read, pathOf(relations, "sharedStrings"));
  const shared = { strings, formats: await readFormats(read, pathOf(relations, "styles")), from1904 };

  const meters = { rows: meter("rows"), cells: meter("cells"), characters: meter("characters") };
  const tables: Table[] = [];
  for (const { name, id } of sheets) {
    const relation = relations.get(id);
    if (!relation) throw damaged(`the worksheet "${name}" is missing`);
    if (relation.type === "worksheet") tables.push({ name, rows: await readRows(read, relation.path, shared, meters) });
  }
  return tables;
}

async function readRelations(read: ReadPart, part: string): Promise<Map<string, Relation>> {
  const folder = posix.dirname(part);
  const relations = new Map<string, Relation>();
  await read(posix.join(folder, "_rels", `${posix.basename(part)}.rels`), {
    open(name, { Id = "", Type = "", Target = "" }) {
      if (name !== "Relationship") return;
      relations.set(Id, { type: posix.basename(Type), path: posix.resolve("/", folder, Target).slice(1) });
    },
  });
  return relations;
}

function pathOf(relations: Map<string, Relation>, type: string): string | undefined {
  return [...relations.values()].find((relation) => relation.type === type)?.path;
}

async function readSheetList(
  read: ReadPart,
  path: string,
): Promise<{ sheets: { name: string; id: string }[]; from1904: boolean }> {
  const sheets: { name: string; id: string }[] = [];
  const count = meter("parts");
  let from1904 = false;
  await read(path, {
    open(name, attributes) {
      if (name === "workbookPr") from1904 ||= ["1", "true"].includes(attributes.date1904 ?? "");
      if (name !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      count(1);
      const id = Object.entries(attributes).find(([attribute]) => attribute.endsWith(":id"))?.[1] ?? "";
      sheets.push({ name: attributes.name ?? "", id });
    },
  });
  return { sheets, from1904 };
}

async function readStrings(read: ReadPart, path: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!path) return strings;
  const count = meter("cells");
  let runs = "";
  await read(path, {
    close(name, text, parent) {
      if (isRunOfText(name, parent)) runs += fromStoredText(text);
      if (name !== "si") return;
      count(1);
      strings.push(runs);
      runs = "";
    },
  });
  return strings;
}

/** `rPh` holds the reading that Japanese Excel keeps beside a text. */
function isRunOfText(name: string, parent: string | undefined): boolean {
  return name === "t" && parent !== "rPh";
}

async function readFormats(read: ReadPart, path: string | undefined): Promise<Shared["formats"]> {
  const formats: Shared["formats"] = [];
  if (!path) return formats;
  const codes = new Map<string, string | undefined>();
  await read(path, {
    open(name, { numFmtId = "0", formatCode }, parent) {
      if (name === "numFmt" && parent === "numFmts") codes.set(numFmtId, formatCode);
      if (name === "xf" && parent === "cellXfs") formats.push(numberFormat(Number(numFmtId), codes.get(numFmtId)));
    },
  });
  return formats;
}

async function readRows(read: ReadPart, path: string, shared: Shared, meters: Meters): Promise<Row[]> {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: new Map() };
  let column = -1;
  let stored: StoredCell = { type: undefined, style: 0, value: undefined, formula: false };
  await read(path, {
    open(name, { r, t, s }) {
      if (name === "row") {
        row = { number: Number(r) || row.number + 1, cells: new Map() };
        column = -1;
      } else if (name === "c") {
        column = r ? columnOf(r) : column + 1;
        stored = { type: t, style: Number(s ?? 0), value: undefined, formula: false };
      }
    },
    close(name, text, parent) {
      if (name === "v" || isRunOfText(name, parent)) stored.value = (stored.value ?? "") + fromStoredText(text);
      else if (name === "f") stored.formula = true;
      else if (name === "c") {
        const cell = cellOf(stored, shared);
        if (!cell) return;
        meters.cells(1);
        meters.characters(cell.text.length);
        row.cells.set(column, cell);
      } else if (name === "row" && row.cells.size > 0) {
        meters.rows(1);
        rows.push(row);
      }
    },
  });
  return rows;
}

/** `C7` is in column 2. */
function columnOf(address: string): number {
  const [letters = ""] = /^[A-Z]{1,3}(?![A-Z])/.exec(address.toUpperCase()) ?? [];
  if (!letters) throw damaged("a cell has no valid address");
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
