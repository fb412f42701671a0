import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import fc from "fast-check";
import { expect, test } from "vitest";
import { fileProvider } from "../src/node/index.ts";
import { folderWith } from "./session.ts";

const clean = { Cart: { Url: "Größe // https://a.example/* */, }" } };
const json = JSON.stringify(clean, null, 2);
const read = (content) => fileProvider(folderWith({ "de/shop.json": content })).load("de", "shop");

test.each([
  ["a byte-order mark", `\ufeff${json}`],
  ["UTF-16", Buffer.from(`\ufeff${json}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(json, "utf16le").swap16()],
  ["CRLF", json.replaceAll("\n", "\r\n")],
  ["comments and trailing commas", `// "top"\r{ /* a */ "Cart": { "Url": "${clean.Cart.Url}", // b\n }, } // end`],
])("a file with %s reads as the clean one", (_, content) => expect(read(content)).toEqual(clean));

test("any JSON reads as JSON.parse reads it", () => {
  const root = folderWith({ "de/shop.json": {} });
  const property = fc.property(fc.jsonValue({ maxDepth: 4, stringUnit: "binary" }), (value) => {
    const text = JSON.stringify({ value }, null, 1);
    fs.writeFileSync(path.join(root, "de/shop.json"), text);
    expect(fileProvider(root).load("de", "shop")).toEqual(JSON.parse(text));
  });
  fc.assert(property, { seed: 7 });
});

test.each([
  ["a merge conflict", '{\n<<<<<<< HEAD\n"A": "a"\n}', /shop\.json:2: .*a name in double quotes is expected/],
  ["a missing comma", '{\n"A": "a"\n"B": "b"}', /shop\.json:3: .*a comma or }/],
  ["its end cut off", '{\n"A": {"B": "b"', /shop\.json:2: .*ends too early/],
  ["nothing in it", "", /shop\.json:1: .*ends too early/],
  ["text after its end", "{}\n{}", /shop\.json:2: .*the end of the file/],
  ["a list at the top", "[]", /shop\.json:1: .*JSON object/],
  ["a code page", Buffer.from(json, "latin1"), /shop\.json:3: .*Save it as UTF-8/],
  ["endless nesting", '{"a":'.repeat(100_000), /shop\.json:1: .*deeper than 100/],
])("a file with %s is refused with its name, line and cause", (_, content, expected) => {
  expect(() => read(content)).toThrow(expected);
});

test("a folder may be spelt pt_BR, a file may be absent, and the root may not", () => {
  const root = folderWith({ "pt_BR/shop.json": clean, "de/shop.json/inside": "" });
  const provider = fileProvider(pathToFileURL(root));
  expect(provider.load("pt-BR", "shop")).toEqual(clean);
  expect([provider.load("pt-BR", "other"), provider.load("fr", "shop")]).toEqual([undefined, undefined]);
  expect(() => provider.load("de", "shop")).toThrow("not a file");
  expect(() => fileProvider(path.join(root, "typo")).load("de", "shop")).toThrow("typo: The folder does not exist");
});

test.each([
  ["..", "outside"],
  ["de/../..", "outside"],
  ["de", "../../outside"],
  ["de", "..\\..\\outside"],
])("the language %s and namespace %s do not lead out of the folder", (language, namespace) => {
  const root = folderWith({ "outside.json": clean, "locales/de/shop.json": clean });
  expect(() => fileProvider(path.join(root, "locales")).load(language, namespace)).toThrow("is not a");
});
