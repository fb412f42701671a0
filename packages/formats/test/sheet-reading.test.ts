import fs from "node:fs";
import ExcelJS from "exceljs";
import JSZip from "jszip";
import { expect, test } from "vitest";
import { csvRows } from "../src/sheet/csv-rows.ts";
import { csv, exchangeOf, textsOf, xlsx } from "./sheet-samples.ts";

const SAMPLES = new URL("../../../../shared/formats/csv/", import.meta.url);
const read = async (content: string | Buffer, language?: string) =>
  csv.parse(Buffer.from(content), { file: "de.csv", language });

async function readEdited(edit: (xml: string) => string) {
  const zip = await JSZip.loadAsync(await xlsx.serialize(exchangeOf(["Save"])));
  const part = "xl/worksheets/sheet1.xml";
  zip.file(part, edit(await zip.file(part)!.async("string")));
  return xlsx.parse(await zip.generateAsync({ type: "uint8array" }), { file: "de.xlsx" });
}

test.each([
  "key;source;de\r\nA;Size;Größe\r\n",
  "\ufeffsep=;\nkey;source;de\nA;Size;Größe",
  "Shop, in German\n\n Key \tSOURCE\tDE \n\t\t\nA\tSize\tGröße",
  "id,no,url,key,source,de,new\n1,1,x,A,Size,Größe,yes",
  Buffer.from("\ufeffkey\tsource\tde\r\nA\tSize\tGröße", "utf16le"),
])("a sheet reads the same however it was saved: %#", async (content) => {
  expect(textsOf(await read(content))).toEqual([["A", "Size", [{ language: "de", forms: { text: "Größe" } }]]]);
});

test("columns are found by name", async () => {
  expect((await read("key,en,pt_BR\nA,a,b")).languages).toEqual(["en", "pt-BR"]);
  expect((await read("source,Translation\na,b", "de")).languages).toEqual(["de"]);
  expect((await read("key,source,de,fr\nA,a,b,c", "fr")).languages).toEqual(["fr"]);
});

test.each([
  [Buffer.from("key,de\nA,Größe", "latin1"), /Windows-1252/],
  ['key,de\nA,"cut', /never closed/],
  ["key,de\nA,Ja, bitte", /more cells than the header/],
  ["key,de,DE\nA,a,b", /Two columns/],
  ["source,target\na,b", /--language/],
  [`key,de\n${",".repeat(5_000_001)}`, /5,000,000 cells/],
])("a refusal names its cause: %#", async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test.skipIf(!fs.existsSync(SAMPLES))("CSV from other programs is split into the right cells", () => {
  const text = (name: string) => fs.readFileSync(new URL(name, SAMPLES), "utf8");
  for (const name of fs.readdirSync(SAMPLES).filter((each) => each.endsWith(".csv"))) {
    const [header, ...rows] = csvRows(text(name));
    const records = rows.map(({ cells }) =>
      Object.fromEntries([...header!.cells].map(([column, cell]) => [cell.text, cells.get(column)?.text ?? ""])),
    );
    expect(records).toEqual(JSON.parse(text(name.replace(".csv", ".json"))));
  }
});

test("cells of any type are read, and one that lost its wording is doubtful", async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet("Read me").addRow(["Thank you"]);
  workbook.addWorksheet("Texts").addRows([
    ["key", "de"],
    ["A", { richText: [{ text: "a " }, { text: "b", font: { bold: true } }] }],
    ["B", { text: "link", hyperlink: "https://example.com" }],
    ["C", { formula: 'LOWER("X")', result: "x" }],
    ["D", 404],
    ["E", new Date("2024-01-02")],
  ]);
  const { units } = await xlsx.parse(new Uint8Array(await workbook.xlsx.writeBuffer()), { file: "de.xlsx" });
  expect(units.map(({ translations }) => translations[0]?.forms.text)).toEqual([
    "a b",
    "link",
    "x",
    "404",
    "2024-01-02",
  ]);
  expect(units.filter(({ translations }) => translations[0]?.fuzzy).map(({ key }) => key)).toEqual(["E"]);
});

test("far rows and vast merges cost nothing, and entities are refused", async () => {
  const merge = '</sheetData><mergeCells><mergeCell ref="A3:XFD1048576"/></mergeCells>';
  const far = await readEdited((xml) => xml.replace('<row r="2"', '<row r="999999999"').replace("</sheetData>", merge));
  expect(far.units.map(({ line }) => line)).toEqual([999_999_999]);
  const doctype = '<!DOCTYPE worksheet [<!ENTITY a "b">]><worksheet';
  await expect(readEdited((xml) => xml.replace("<worksheet", doctype))).rejects.toThrow(/DOCTYPE/);
}, 60_000);
