import fs from "node:fs";
import { createProject } from "@lngkit/test-kit";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readJsonFile } from "../src/index.ts";
import { parseLenientJson } from "../src/lenient-json.ts";
import { parsePlainJson } from "../src/plain-json.ts";

const read = (content) => readJsonFile(createProject({ "a.json": content }).root, "a.json");

test.each([
  ["a byte-order mark", '\ufeff{"a": "ä"}'],
  ["UTF-16", Buffer.from('\ufeff{"a": "ä"}', "utf16le")],
  ["comments, CRLF and a trailing comma", '// "note\r\n{ /* a: */ "a": "ä",\r\n}'],
  ["a key repeated with the same value", '{"a": "ä", "a": "\\u00e4"}'],
])("reads a file with %s", (_, content) => {
  expect(read(content).value).toEqual({ a: "ä" });
});

test.each(["", " \n", "// nothing yet\n"])("reads %j as an empty object", (content) => {
  expect(read(content).value).toEqual({});
});

test.each([
  ['{\n"a": "x",\n"\\u0061": "y"\n}', /a.json:3: "a" is also on line 2/],
  ['{"a": [{"b": "\\\\",\n"b": ":"}]}', /a.json:2: "b" is also on line 1/],
  ['{\n<<<<<<< HEAD\n"a": "x"\n=======\n"a": "y"\n>>>>>>> b\n}', /a.json:2: .*merge conflict/],
  ['{\n"a": "x",\n"b": "cut of', /a.json:3: .*cut off/],
  ['{\n"a": "x",\n', /a.json:2: .*cut off/],
  ['{\n"a": "x"\n"b": "y"}', /a.json:3: A comma is missing/],
  ["{\n'a': 1}", /a.json:2: .*double quotes/],
  ['{\n\u00a0"a": 1}', /a.json:2: .*no-break space/],
  ['{"a": "src\\pages"}', /backslash/],
  [Buffer.from('{\n"a": "Größe"}', "latin1"), /a.json:2: .*code page/],
])("names the line and cause for %j", (content, message) => {
  expect(() => read(content)).toThrow(message);
});

test("refuses deep nesting, a huge file and a folder", () => {
  expect(read("[".repeat(256) + "]".repeat(256)).value).toHaveLength(1);
  expect(() => read("[".repeat(1e5) + "]".repeat(1e5))).toThrow(/256 levels/);
  const project = createProject({ "huge.json": "", "folder.json/a": "" });
  fs.truncateSync(project.path("huge.json"), 65 * 2 ** 20);
  expect(() => readJsonFile(project.root, "huge.json")).toThrow(/64 MiB/);
  expect(() => readJsonFile(project.root, "folder.json")).toThrow(/not a file/);
  expect(readJsonFile(project.root, "absent.json")).toBeUndefined();
});

test.each(['{"__proto__": {"a": 1}}', '{"__proto__": {"a": 1},}'])("keeps __proto__ as a member of %s", (content) => {
  const { value } = read(content);
  expect(Object.entries(value)).toEqual([["__proto__", { a: 1 }]]);
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
});

test("locates a member, or its nearest ancestor", () => {
  const file = read('{\n  "a": [\n    1,\n    2]}');
  expect(file.positionOf("a", 1)).toMatchObject({ line: 4, column: 5 });
  expect(file.positionOf("a", "absent")).toMatchObject({ line: 2, column: 3 });
});

test("both parsers read any clean file as JSON.parse does", () => {
  const property = fc.property(fc.json(), (text) => {
    expect(parsePlainJson(text)).toEqual({ value: JSON.parse(text) });
    expect(parseLenientJson(text, "a.json")).toEqual({ value: JSON.parse(text) });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
