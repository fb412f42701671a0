import fs from "node:fs";
import ExcelJS from "exceljs";
import JSZip from "jszip";
import { describe, expect, test } from "vitest";
import { csvRows } from "../src/sheet/csv-rows.ts";
import { csv, exchangeOf, textsOf, xlsx } from "./sheet-samples.ts";

const SAMPLES = new URL("../../../../shared/formats/csv/", import.meta.url);
const CLEAN = "key,source,de\nshop:Size,Size,Größe\n";
const EXPECTED = [["shop:Size", "Size", [{ language: "de", forms: { text: "Größe" } }]]];

const read = async (format, content, language?) => format.parse(Buffer.from(content), { file: "sheet", language });

describe("a CSV file as spreadsheets save it", () => {
  test.each([
    ["BOM", `\ufeff${CLEAN}`],
    ["semicolons", CLEAN.replaceAll(",", ";")],
    ["a space after each comma", CLEAN.replaceAll(",", ", ").replace("Größe", '"Größe"')],
    ["sep=;", `sep=;\r\n${CLEAN.replaceAll(",", ";")}`],
    ["UTF-16 with tabs", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
    ["a title and blank rows", `Our shop; all texts\n\n${CLEAN.replace("\n", "\n,,\n")}`],
    ["headers in another case and order", "DE ,Key,url, Source\nGröße,shop:Size,x,Size"],
  ])("%s", async (_, content) => {
    expect(textsOf(await read(csv, content))).toEqual(EXPECTED);
  });

  test.each([
    [Buffer.from(CLEAN, "latin1"), /code page/],
    ['key,de\na,"cut', /never closed/],
    ["key,de\na,one, two", /more cells than the header/],
    ["key,de,DE\na,b,c", /Two columns/],
    ["a,b\n1,2", /no header/],
  ])("%s is refused with its cause", async (content, cause) => {
    await expect(read(csv, content)).rejects.toThrow(cause);
  });

  test("a column called translation needs the language", async () => {
    const content = CLEAN.replace(",de", ",Translation");
    await expect(read(csv, content)).rejects.toThrow(/--language/);
    expect(textsOf(await read(csv, content, "de"))).toEqual(EXPECTED);
  });

  test("no cell of an export starts a formula", async () => {
    const text = Buffer.from(await csv.serialize(exchangeOf(["=1+1", "+1", "-a", "@a", "\ta"]))).toString();
    const cells = csvRows(text.slice(1)).flatMap((row) => [...row.cells.values()].map((cell) => cell.text));
    expect(cells.filter((cell) => /^[=+\-@\t]/.test(cell))).toEqual([]);
    expect(cells).toContain("'=1+1");
  });

  test.skipIf(!fs.existsSync(SAMPLES))("each public sample gives its table", () => {
    const names = fs.readdirSync(SAMPLES).filter((name) => name.endsWith(".csv"));
    expect(names.length).toBeGreaterThan(0);
    for (const name of names) {
      const [header, ...rows] = csvRows(fs.readFileSync(new URL(name, SAMPLES), "utf8"));
      const records = rows.map(({ cells }) =>
        Object.fromEntries([...header.cells].map(([column, { text }]) => [text, cells.get(column)?.text ?? ""])),
      );
      expect(records, name).toEqual(
        JSON.parse(fs.readFileSync(new URL(name.replace(".csv", ".json"), SAMPLES), "utf8")),
      );
    }
  });
});

describe("a workbook", () => {
  async function workbookWith(value) {
    const workbook = new ExcelJS.Workbook();
    workbook.addWorksheet("Read me").addRow(["Fill in the next sheet."]);
    workbook.addWorksheet("Texts").addRows([["Our shop"], [], ["Key", "Source", "DE "], ["shop:Size", "Size", value]]);
    return workbook.xlsx.writeBuffer();
  }

  async function withPart(change) {
    const zip = await JSZip.loadAsync(await workbookWith("Größe"));
    zip.file("xl/sharedStrings.xml", change(await zip.file("xl/sharedStrings.xml").async("string")));
    return zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE", compressionOptions: { level: 1 } });
  }

  test.each([
    ["Größe"],
    [{ richText: [{ text: "Grö" }, { text: "ße", font: { bold: true } }] }],
    [{ text: "Größe", hyperlink: "https://example.com" }],
    [{ formula: "A1", result: "Größe" }],
  ])("reads the cell %j", async (value) => {
    expect(textsOf(await read(xlsx, await workbookWith(value)))).toEqual(EXPECTED);
  });

  test("is exported with a frozen header and wrapped text cells", async () => {
    const workbook = await new ExcelJS.Workbook().xlsx.load(await xlsx.serialize(exchangeOf(["=1+1"])));
    const [sheet] = workbook.worksheets;
    expect(sheet.views[0]).toMatchObject({ state: "frozen", ySplit: 1 });
    expect(sheet.getCell("C2")).toMatchObject({ value: "=1+1", numFmt: "@", alignment: { wrapText: true } });
  });

  test("has rows that are tall enough for their text", async () => {
    const workbook = await new ExcelJS.Workbook().xlsx.load(
      await xlsx.serialize(exchangeOf(["One", "One\nTwo\nThree"])),
    );
    expect([2, 3].map((number) => workbook.worksheets[0].getRow(number).height)).toEqual([15, 45]);
  });

  test("with entities is refused", async () => {
    const file = await withPart((xml) =>
      xml.replace("<sst", '<!DOCTYPE sst [<!ENTITY a "b">]><sst').replace("Größe", "&a;"),
    );
    await expect(read(xlsx, file)).rejects.toThrow(/DOCTYPE|entit/i);
  });

  test("that unpacks past the limit is refused", async () => {
    const file = await withPart((xml) => xml.replace("</sst>", `${" ".repeat(130 * 2 ** 20)}</sst>`));
    await expect(read(xlsx, file)).rejects.toThrow(/128 MB when unpacked/);
  });

  test("that is none is refused", async () => {
    await expect(read(xlsx, CLEAN)).rejects.toThrow(/workbook/);
  });
});
